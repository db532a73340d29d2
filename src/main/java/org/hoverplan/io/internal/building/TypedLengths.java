package org.hoverplan.io.internal.building;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.io.internal.table.TypedNumbers;
import org.hoverplan.io.internal.text.LengthUnits;

/** Lengths as people type them: 12 m, 12m, 12,5, 40', 12'6", 40 ft, or the largest of 237;16. */
public final class TypedLengths {

  private static final String NUMBER = "([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[+-]?\\d+)?)";
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?:~|ca\\.?|approx\\.?|about)? ?(?:\\d+(?:[.,]\\d+)? ?- ?)?%s ?([a-z]*|')\\.?(?: ?%s ?(?:\"|''|in)?)?"
              .formatted(NUMBER, NUMBER));
  private static final Pattern THOUSANDS = Pattern.compile("[1-9],\\d{3}");
  private static final int LONGEST = 100;

  private TypedLengths() {}

  /** Metres, or NaN if the text is no length. A bare number counts in the given unit. */
  public static double metres(String typed, double unitM) {
    if (typed.length() > LONGEST) {
      return Double.NaN;
    }
    if (isPlain(typed)) {
      return Double.parseDouble(typed) * unitM;
    }
    double largest = Double.NaN;
    for (String each : TypedNumbers.tidy(typed).toLowerCase(Locale.ROOT).split(";", -1)) {
      double metres = one(each.strip(), unitM);
      if (Double.isNaN(largest) || metres > largest) {
        largest = metres;
      }
    }
    return largest;
  }

  private static double one(String text, double bareUnitM) {
    Matcher length = LENGTH.matcher(text);
    if (!length.matches()) {
      return Double.NaN;
    }
    String unit = length.group(2);
    double unitM = unit.isEmpty() ? bareUnitM : LengthUnits.metres(unit).orElse(Double.NaN);
    String number = length.group(1);
    // No building is 1.25 ft or 1,250 m tall.
    boolean grouped = unitM < 1 && THOUSANDS.matcher(number).matches();
    double metres = Double.parseDouble(number.replace(",", grouped ? "" : ".")) * unitM;
    if (length.group(3) == null) {
      return metres;
    }
    double inches = Double.parseDouble(length.group(3).replace(',', '.'));
    return unitM == LengthUnits.FOOT_M && !unit.isEmpty()
        ? metres + Math.abs(inches) * LengthUnits.FOOT_M / 12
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
