package org.hoverplan.internal.number;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people type them. Other text gives NaN. */
public final class TypedNumbers {
  /**
   * A regular expression for a number with a decimal point, no grouping and perhaps an exponent.
   */
  static final String DECIMAL = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";

  private static final Pattern PLAIN = Pattern.compile(DECIMAL);
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])(?:\\d{2,3}\\1){0,8}\\d{3}(?:(?!\\1)[.,]\\d*)?");
  private static final Pattern THOUSANDS_OR_FRACTION =
      Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private TypedNumbers() {}

  /**
   * A number whose thousands may be grouped. "1,500" is read by the decimal mark of the row, which
   * is '.' or ','.
   */
  public static double number(String typed, char decimalMark) {
    if (decimalMark == '.' && PLAIN.matcher(typed).matches()) {
      return finite(typed);
    }
    String text = tidy(typed);
    Matcher grouped = GROUPED.matcher(text);
    boolean fraction =
        THOUSANDS_OR_FRACTION.matcher(text).matches() && text.indexOf(decimalMark) >= 0;
    if (grouped.matches() && !fraction) {
      text = text.replace(grouped.group(1), "");
    }
    text = text.replace(',', '.');
    return PLAIN.matcher(text).matches() ? finite(text) : Double.NaN;
  }

  /** The plain numbers of a list such as "139.7,35.6"; none if any item is not a number. */
  public static double[] list(String text, String separator) {
    try {
      return Arrays.stream(text.split(separator, -1)).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException e) {
      return new double[0];
    }
  }

  /** Plain digits, signs and spaces, less the apostrophe with which a spreadsheet marks text. */
  public static String tidy(String typed) {
    String text =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .replace('\u2212', '-')
            .replace('\u2013', '-')
            .replace('\u2019', '\'')
            .replace('\u2032', '\'')
            .replace('\u201d', '"')
            .strip();
    return text.startsWith("'") ? text.substring(1) : text;
  }

  private static double finite(String plain) {
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
