package org.hoverplan.io.internal;

import java.nio.file.Path;
import org.hoverplan.BadInputException;

/** The format version of scenario and plan files. A scenario that names none is format 1. */
public final class FileFormat {
  public static final String KEY = "format";
  public static final int CURRENT = 1;

  private FileFormat() {}

  public static void check(Path file, String format) {
    if (!format.matches("[1-9]\\d{0,8}(\\.0)?")) {
      throw new BadInputException(
          "%s: format '%s' is not a format version. This release writes %d."
              .formatted(file, format, CURRENT));
    }
    if (Double.parseDouble(format) > CURRENT) {
      throw new BadInputException(
          "%s has format %s, and this release reads up to format %d. Open it with a newer Hoverplan."
              .formatted(file, format, CURRENT));
    }
  }
}
