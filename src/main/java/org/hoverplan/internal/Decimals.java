package org.hoverplan.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text: a decimal point, no exponent, the same in every locale and JDK. */
public final class Decimals {
  private Decimals() {}

  /** At most this many decimal places, with no trailing zeros. */
  public static String places(double value, int places) {
    // Away from a tie, doubles round as the exact expansion does, and much sooner.
    double scaled = value * Math.pow(10, places);
    if (places >= 0 && Math.abs(scaled) < 1e9 && Math.abs(scaled - Math.rint(scaled)) < 0.499) {
      return plain(BigDecimal.valueOf(Math.round(scaled), places));
    }
    return Double.isFinite(value)
        ? plain(new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN))
        : String.valueOf(value);
  }

  /** At most this many significant digits. */
  public static String digits(double value, int digits) {
    return Double.isFinite(value)
        ? plain(new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)))
        : String.valueOf(value);
  }

  /** The fewest digits, from 15 up, that read back as the same double. */
  public static String exact(double value) {
    for (int digits = 15; digits < 17; digits++) {
      String text = digits(value, digits);
      if (Double.parseDouble(text) == value) {
        return text;
      }
    }
    return digits(value, 17);
  }

  /** A bit rate for people to read, such as "12.5 Mbit/s". */
  public static String bitRate(double bps) {
    String[] prefixes = {"", "k", "M", "G"};
    int step = 0;
    double value = bps;
    while (Math.abs(value) >= 1000 && step < prefixes.length - 1) {
      value /= 1000;
      step++;
    }
    return digits(value, 4) + " " + prefixes[step] + "bit/s";
  }

  /** A share from 0 to 1 for people to read, such as "12.5%". */
  public static String percent(double share) {
    return places(100 * share, 1) + "%";
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
