package org.hoverplan.internal.number;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Latitudes and longitudes as people and GPS units write them. Other text gives NaN. */
public final class TypedAngles {
  private static final int LONGEST = 60;
  private static final String PART = "(\\d++(?:[.,]\\d++)?+)";
  private static final Pattern PARTS =
      Pattern.compile(
          "%1$s(?:(?: ?[°OD:-] ?| )(?:%1$s(?:(?: ?['M:-] ?| )(?:%1$s ?(?:\"|'')?)?)?)?)?"
              .formatted(PART));
  private static final Pattern SIGNED = Pattern.compile("([NSEW+-]?) ?(.*?) ?([NSEW]?)");

  /** NMEA's ddmm.mmm and aviation's ddmmss, with three digits of degrees for a longitude. */
  private static final Pattern PACKED = Pattern.compile("(\\d\\d)(\\d\\d)?([.,]\\d+)?");

  private TypedAngles() {}

  /**
   * Degrees, from 35.5, 35,5, 35.5 N, 35°30'00"N, N 35 30.000, 35:30:00, 3530.000N or 353000N.
   *
   * @param hemispheres the letters that it may carry: "NS", "EW", or "NSEW" for either
   */
  public static double degrees(String typed, String hemispheres) {
    double plain =
        typed.contains(" ")
            ? Double.NaN
            : TypedNumbers.number(typed, typed.contains(",") ? ',' : '.');
    if (!Double.isNaN(plain) || typed.length() > LONGEST) {
      return plain;
    }
    Matcher signed = SIGNED.matcher(tidy(typed));
    String sign = signed.matches() ? signed.group(1) + signed.group(3) : "?";
    if (sign.length() > 1 || !(hemispheres + "+-").contains(sign)) {
      return Double.NaN;
    }
    double size =
        size(
            sign.matches("[NSEW]")
                ? unpacked(signed.group(2), sign.matches("[NS]") ? 2 : 3)
                : signed.group(2));
    return sign.matches("[SW-]") ? -size : size;
  }

  /** Whether the text is an angle that carries one of these letters. */
  public static boolean isMarked(String typed, String hemispheres) {
    return !Double.isNaN(degrees(typed, hemispheres)) && Double.isNaN(degrees(typed, ""));
  }

  /** In "35d30m10s" the last letter is seconds, not south. */
  private static String tidy(String typed) {
    return TypedNumbers.tidy(typed)
        .replaceAll("(m ?[\\d.,]+)s", "$1\"")
        .replaceAll("\\s+", " ")
        .toUpperCase(Locale.ROOT);
  }

  private static String unpacked(String text, int degreeDigits) {
    Matcher rest =
        PACKED.matcher(text).region(Math.min(degreeDigits, text.length()), text.length());
    if (!rest.matches() || !text.substring(0, degreeDigits).matches("\\d+")) {
      return text;
    }
    String seconds = rest.group(2) == null ? "" : " " + rest.group(2);
    return text.substring(0, degreeDigits)
        + " "
        + rest.group(1)
        + seconds
        + Objects.toString(rest.group(3), "");
  }

  /** Only the last of degrees, minutes and seconds may have a fraction. */
  private static double size(String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double size = 0;
    boolean hadFraction = false;
    for (int part = 0; part < 3 && parts.group(part + 1) != null; part++) {
      double value = Double.parseDouble(parts.group(part + 1).replace(',', '.'));
      if (hadFraction || (part == 1 && value >= 60) || (part == 2 && value > 60)) {
        return Double.NaN;
      }
      hadFraction = value != Math.rint(value);
      size += value / Math.pow(60, part);
    }
    return size;
  }
}
