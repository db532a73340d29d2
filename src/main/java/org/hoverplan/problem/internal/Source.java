package org.hoverplan.problem.internal;

import org.hoverplan.BadInputException;

/** The value of {@code users} or {@code drones}. */
public sealed interface Source {
  /** So many, drawn or placed by Hoverplan. */
  record Count(int count) implements Source {}

  /** Those of a file. */
  record File(String path) implements Source {}

  /** As few as will do. */
  record Auto() implements Source {}

  static Source parse(String text, int min, int max) {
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
