package org.hoverplan.io.internal.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.internal.number.NumberColumn;

/**
 * The cells of one field of heights that read two ways, as "1.250" does. They are settled at the
 * end, by the field's other cells and by how tall a building can be.
 */
final class TwoWayHeights {
  /** So many cells with a point or a comma are enough to show which is the decimal mark. */
  private static final int MOST_WITNESSES = 1000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Cell(double[] row, String text, double unitM) {
    double metres(NumberColumn column) {
      return Lengths.parseM(column.plain(text), unitM);
    }
  }

  private final int index;
  private final List<Cell> cells = new ArrayList<>();
  private final List<String> witnesses = new ArrayList<>();

  /** {@code index} is the field's place in each row. */
  TwoWayHeights(int index) {
    this.index = index;
  }

  /** A cell's height in metres for now, or NaN. {@link #settle} may change it in the row. */
  double read(double[] row, String text, double unitM) {
    double heightM = Lengths.parseM(text, unitM);
    int mark = Math.max(text.indexOf('.'), text.indexOf(','));
    if (mark < 0) {
      return heightM;
    }
    // The cheap test spares most cells a regular expression.
    if (isDigit(text, mark + 3) && !isDigit(text, mark + 4) && NumberColumn.readsTwoWays(text)) {
      cells.add(new Cell(row, text, unitM));
    } else if (witnesses.size() < MOST_WITNESSES) {
      witnesses.add(text);
    }
    // Such as "1,250.5", which has one reading.
    return Double.isNaN(heightM)
        ? Lengths.parseM(NumberColumn.of(List.of(text)).plain(text), unitM)
        : heightM;
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && Character.isDigit(text.charAt(at));
  }

  /**
   * Writes the cells' heights into their rows, and returns any doubt that is left.
   *
   * @param judgedUnitM what the rows' numbers will be multiplied by
   */
  Optional<String> settle(double judgedUnitM) {
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    NumberColumn judged =
        NumberColumn.of(Stream.concat(witnesses.stream(), cells.stream().map(Cell::text)).toList())
            .orThousands();
    double tallest = HeightRules.TALLEST_REAL_M / judgedUnitM;
    boolean threeDecimals =
        judged.isAmbiguous() && cells.stream().anyMatch(cell -> cell.metres(judged) > tallest);
    Optional<String> doubt = threeDecimals ? Optional.empty() : judged.doubt();
    for (Cell cell : cells) {
      double height = cell.metres(threeDecimals ? judged.orFractions() : judged);
      if (height > tallest) {
        NumberColumn alone = NumberColumn.of(List.of(cell.text())).orFractions();
        height = cell.metres(alone);
        doubt = doubt.or(alone::doubt);
      }
      cell.row()[index] = height >= 0 ? height : Double.NaN;
    }
    cells.clear();
    return doubt;
  }
}
