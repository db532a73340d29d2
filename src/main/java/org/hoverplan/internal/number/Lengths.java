package org.hoverplan.internal.number;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lengths and their units, as maps, rasters and coordinate systems write them. */
public final class Lengths {
  public static final double FOOT_M = 0.3048;
  public static final double NAUTICAL_MILE_M = 1852;

  private static final double US_SURVEY_FOOT_M = 1200.0 / 3937;

  private static final String NUMBER = "([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[+-]?\\d+)?)";
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?:~|ca\\.?|approx\\.?|about)? ?(?:\\d+(?:[.,]\\d+)? ?- ?)?%s ?([a-z]*|')\\.?(?: ?%s ?(?:\"|''|in)?)?"
              .formatted(NUMBER, NUMBER));
  private static final Pattern THOUSANDS = Pattern.compile("[1-9],\\d{3}");
  private static final int LONGEST = 100;

  private Lengths() {}

  /** The length of the unit in metres, if the name is known. */
  public static Optional<Double> unitM(String unit) {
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

  /** The name of the nearest known unit, which {@link #unitM} reads. */
  public static String unitName(double unitM) {
    return Stream.of("m", "feet", "US survey feet", "dm", "cm", "mm")
        .min(Comparator.comparingDouble(name -> Math.abs(unitM(name).orElseThrow() - unitM)))
        .orElseThrow();
  }

  /**
   * Metres, from 12 m, 12m, 12,5, 40', 12'6", 40 ft, or the largest of 237;16. NaN if the text is
   * no length. A bare number counts in the given unit.
   */
  public static double parseM(String typed, double unitM) {
    if (typed.length() > LONGEST) {
      return Double.NaN;
    }
    if (isPlain(typed)) {
      return Double.parseDouble(typed) * unitM;
    }
    double largest = Double.NaN;
    for (String each : TypedNumbers.tidy(typed).toLowerCase(Locale.ROOT).split(";", -1)) {
      double metres = parseOneM(each.strip(), unitM);
      if (Double.isNaN(largest) || metres > largest) {
        largest = metres;
      }
    }
    return largest;
  }

  private static double parseOneM(String text, double bareUnitM) {
    Matcher length = LENGTH.matcher(text);
    if (!length.matches()) {
      return Double.NaN;
    }
    String unit = length.group(2);
    double unitM = unit.isEmpty() ? bareUnitM : unitM(unit).orElse(Double.NaN);
    String number = length.group(1);
    // In "1,250" the comma groups thousands of feet, but is a decimal comma in metres.
    boolean grouped = unitM < 1 && THOUSANDS.matcher(number).matches();
    double metres = Double.parseDouble(number.replace(",", grouped ? "" : ".")) * unitM;
    if (length.group(3) == null) {
      return metres;
    }
    double inches = Double.parseDouble(length.group(3).replace(',', '.'));
    return unitM == FOOT_M && !unit.isEmpty()
        ? metres + Math.abs(inches) * FOOT_M / 12
        : Double.NaN;
  }

  private static boolean isPlain(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' ? ++points > 1 : c < '0' || c > '9') {
        return false;
      }
    }
    return text.length() > points;
  }
}
