package org.hoverplan.io.internal.text;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The names by which files and users give a unit of length. */
public final class LengthUnits {
  public static final double FOOT_M = 0.3048;

  private static final double US_SURVEY_FOOT_M = 1200.0 / 3937;

  private LengthUnits() {}

  /** The length of the unit in metres, if the name is known. */
  public static Optional<Double> metres(String unit) {
    String name =
        unit.strip()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^urn:adv:uom:|^#", "")
            .replaceAll("[ _()-]", "");
    return switch (name) {
      case "m",
          "metre",
          "metres",
          "meter",
          "meters",
          "urn:ogc:def:uom:ucum::m",
          "urn:ogc:def:uom:epsg::9001" ->
          Optional.of(1.0);
      case "ft", "foot", "feet", "'", "internationalfoot", "[fti]", "urn:ogc:def:uom:epsg::9002" ->
          Optional.of(FOOT_M);
      case "ussurveyfoot",
          "ussurveyfeet",
          "usfoot",
          "usfeet",
          "footus",
          "ftus",
          "usft",
          "[ftus]",
          "urn:ogc:def:uom:epsg::9003" ->
          Optional.of(US_SURVEY_FOOT_M);
      case "dm", "decimetre", "decimetres", "decimeter", "decimeters" -> Optional.of(0.1);
      case "cm", "centimetre", "centimetres", "centimeter", "centimeters" -> Optional.of(0.01);
      case "mm", "millimetre", "millimetres", "millimeter", "millimeters" -> Optional.of(0.001);
      default -> Optional.empty();
    };
  }

  /** The name of the nearest known unit, which {@link #metres} reads. */
  public static String name(double unitM) {
    return Stream.of("m", "feet", "US survey feet", "dm", "cm", "mm")
        .min(Comparator.comparingDouble(name -> Math.abs(metres(name).orElseThrow() - unitM)))
        .orElseThrow();
  }
}
