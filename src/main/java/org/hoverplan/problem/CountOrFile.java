package org.hoverplan.problem;

import org.hoverplan.BadInputException;
import org.hoverplan.internal.Door;

/** The value of {@code users} or {@code drones}. */
public sealed interface CountOrFile {
  /** So many, drawn or placed by Hoverplan. */
  record Count(int count) implements CountOrFile {
    @Override
    public String toString() {
      return Integer.toString(count);
    }
  }

  /** Those of a file. */
  record File(String path) implements CountOrFile {
    @Override
    public String toString() {
      return path;
    }
  }

  /** As few as will do. */
  record Auto() implements CountOrFile {
    @Override
    public String toString() {
      return "auto";
    }
  }

  /** Not offered: reads "auto", a count from {@code min} to {@code max}, or else a path. */
  @Door
  static CountOrFile parse(String text, int min, int max) {
    if (text.equalsIgnoreCase("auto")) {
      return new Auto();
    }
    if (!text.matches("[-+]?[\\d.,]+([eE]\\d+)?") || text.matches("\\.+")) {
      return new File(text);
    }
    double count = text.matches("\\d+(\\.0)?([eE]\\d)?") ? Double.parseDouble(text) : -1;
    if (count < min || count > max) {
      throw new BadInputException(
          "'%s' is not a whole number from %d to %d, or a file.".formatted(text, min, max));
    }
    return new Count((int) count);
  }
}
