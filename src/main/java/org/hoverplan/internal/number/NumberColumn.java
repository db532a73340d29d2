package org.hoverplan.internal.number;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.internal.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * How a column of numbers uses points and commas. Alone, "8.550" may be 8.55 or 8550. Beside "12.5"
 * it is the first, and beside "12,5" or "1.200.000" the second. Cells may have words around their
 * numbers, as in "2.500 ft AGL".
 *
 * <pre>{@code
 * NumberColumn column = NumberColumn.of(cells).orThousands(); // the safe side for this caller
 * column.doubt().ifPresent(doubt -> warn(file + ": in " + field + ", " + doubt));
 * double people = column.number("8.550"); // 8550, unless other cells show a decimal point
 * String length = column.plain("2.500 ft"); // "2500 ft", for Lengths.parseM
 * }</pre>
 *
 * <p>A column that stays ambiguous is read as {@link #orThousands} or {@link #orFractions} says.
 * With neither, a point is a decimal mark and a comma groups thousands. A reader passes each number
 * that its format types (JSON, DBF, Excel, SQLite) through {@link #typed}, so that it is never in
 * doubt. Angles have no thousands, and are read by {@link TypedAngles}.
 */
public final class NumberColumn {
  private static final Pattern NUMBER =
      Pattern.compile("[.,]?\\d++(?:[.,]\\d++|[' ]\\d{3}(?!\\d))*+(?:[eE][+-]?\\d++)?");
  private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int LONGEST_CELL = 100;

  /** What the cells show the decimal mark to be. */
  private enum Evidence {
    NONE,
    POINT,
    COMMA,
    BOTH;

    Evidence and(Evidence other) {
      return this == NONE || this == other ? other : other == NONE ? this : BOTH;
    }
  }

  /** How "8.550" and "8,550" are read where the evidence does not say. */
  private enum Fallback {
    DECIMAL_POINT,
    THOUSANDS,
    FRACTIONS
  }

  private final Evidence evidence;
  private final @Nullable String twoWayExample;
  private final boolean looksGrouped;
  private final Fallback fallback;

  private NumberColumn(
      Evidence evidence, @Nullable String twoWayExample, boolean looksGrouped, Fallback fallback) {
    this.evidence = evidence;
    this.twoWayExample = twoWayExample;
    this.looksGrouped = looksGrouped;
    this.fallback = fallback;
  }

  /** Judges the cells in one pass. Those with no number are passed over. */
  public static NumberColumn of(Iterable<String> cells) {
    Evidence evidence = Evidence.NONE;
    String example = null;
    boolean hasBareHundreds = false;
    boolean hasTrailingZero = false;
    for (String cell : cells) {
      Matcher numbers = NUMBER.matcher(cell.length() > LONGEST_CELL ? "" : TypedNumbers.tidy(cell));
      while (numbers.find()) {
        String number = numbers.group();
        if (TWO_WAYS.matcher(number).matches()) {
          example = example == null ? number : example;
          hasTrailingZero |= number.endsWith("0");
        } else {
          evidence = evidence.and(evidenceOf(number));
          hasBareHundreds |= number.length() == 3 && number.chars().allMatch(Character::isDigit);
        }
      }
    }
    // Whoever pads 8.55 to "8.550" would pad 950 too.
    boolean looksGrouped = hasBareHundreds && hasTrailingZero;
    return new NumberColumn(evidence, example, looksGrouped, Fallback.DECIMAL_POINT);
  }

  /** The text for a number that its format types: "8.125" gives "8.1250", and most stay as is. */
  public static String typed(String number) {
    int point = number.length() - 4;
    return point > 0 && number.charAt(point) == '.' && TWO_WAYS.matcher(number).matches()
        ? number + "0"
        : number;
  }

  /** Whether the cell, taken alone, has a number that can be read in two ways. */
  public static boolean readsTwoWays(String cell) {
    return (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
        && NUMBER
            .matcher(TypedNumbers.tidy(cell))
            .results()
            .anyMatch(number -> TWO_WAYS.matcher(number.group()).matches());
  }

  /**
   * The column in a file whose coordinates, say, have this decimal mark. That settles it unless its
   * own cells say otherwise, or suggest it as "950" beside "8.550" does.
   */
  public NumberColumn inFileWith(char decimalMark) {
    if (evidence != Evidence.NONE || twoWayExample == null) {
      return this;
    }
    return looksGrouped && twoWayExample.indexOf(decimalMark) >= 0
        ? orFractions()
        : new NumberColumn(
            decimalMark == ',' ? Evidence.COMMA : Evidence.POINT, twoWayExample, false, fallback);
  }

  /** Takes the larger reading if the column is ambiguous. */
  public NumberColumn orThousands() {
    return new NumberColumn(evidence, twoWayExample, looksGrouped, Fallback.THOUSANDS);
  }

  /** Takes the smaller reading if the column is ambiguous. */
  public NumberColumn orFractions() {
    return new NumberColumn(evidence, twoWayExample, looksGrouped, Fallback.FRACTIONS);
  }

  /** Whether some cell can be read in two ways, and the others do not tell which is meant. */
  public boolean isAmbiguous() {
    return twoWayExample != null && (evidence == Evidence.NONE || evidence == Evidence.BOTH);
  }

  /** If it is ambiguous, two sentences that say how it is read, and what to do about it. */
  public Optional<String> doubt() {
    return Optional.ofNullable(twoWayExample)
        .filter(example -> isAmbiguous())
        .map(
            example ->
                "'%s' may be %s or %s, and is read as %s. Write numbers with no mark between thousands, and not with three decimals."
                    .formatted(
                        example,
                        orFractions().plain(example),
                        orThousands().plain(example),
                        plain(example)));
  }

  /** The value of a cell that holds a number and nothing else; NaN for any other. */
  public double number(String cell) {
    return TypedNumbers.number(cell, decimalMarkIn(cell));
  }

  /** The cell with its numbers ungrouped and with decimal points, and its words as they were. */
  public String plain(String cell) {
    return NUMBER.matcher(TypedNumbers.tidy(cell)).replaceAll(this::plain);
  }

  private String plain(MatchResult found) {
    double value = number(found.group());
    return Double.isNaN(value) ? found.group() : Decimals.exact(value);
  }

  /** The decimal mark with which the cell is read: '.' or ','. */
  public char decimalMarkIn(String cell) {
    if (evidence == Evidence.POINT || evidence == Evidence.COMMA) {
      return evidence == Evidence.POINT ? '.' : ',';
    }
    boolean hasComma = cell.indexOf(',') >= 0;
    return switch (fallback) {
      case DECIMAL_POINT -> '.';
      case THOUSANDS -> hasComma ? '.' : ',';
      case FRACTIONS -> hasComma ? ',' : '.';
    };
  }

  /** Of a number that has one reading: its last mark is the decimal one, unless it repeats. */
  private static Evidence evidenceOf(String number) {
    int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last < 0 || Double.isNaN(TypedNumbers.number(number, '.'))) {
      return Evidence.NONE;
    }
    char mark = number.charAt(last);
    boolean repeats = number.indexOf(mark) < last;
    return (mark == '.') == repeats ? Evidence.COMMA : Evidence.POINT;
  }
}
