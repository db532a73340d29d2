package org.hoverplan.io.internal.text;

import java.util.Locale;
import java.util.Optional;

/** The names by which files and users give a unit of length. */
public final class LengthUnits {
  public static final double FOOT_M = 0.3048;

  private LengthUnits() {}

  /** The length of the unit in metres, if the name is known. */
  public static Optional<Double> metres(String unit) {
    return switch (unit.strip().toLowerCase(Locale.ROOT)) {
      case "m", "metre", "metres", "meter", "meters" -> Optional.of(1.0);
      case "ft", "foot", "feet", "'" -> Optional.of(FOOT_M);
      case "cm" -> Optional.of(0.01);
      default -> Optional.empty();
    };
  }
}
