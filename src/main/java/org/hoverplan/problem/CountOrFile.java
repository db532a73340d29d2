package org.hoverplan.problem;

import org.hoverplan.BadInputException;

/** The value of {@code users} or {@code drones}. */
public sealed interface CountOrFile {
  /** So many, drawn or placed by Hoverplan. */
  record Count(int count) implements CountOrFile {}

  /** Those of a file. */
  record File(String path) implements CountOrFile {}

  /** As few as will do. */
  record Auto() implements CountOrFile {}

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
