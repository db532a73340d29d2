package org.hoverplan.city;

import java.io.Serializable;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Decimals;

/**
 * Square cells over the local frame. Column 0 is the western one and row 0 the southern one; a cell
 * stands for the point at its centre, and its index is {@code row * columns + column}.
 */
public record Grid(double minX, double minY, double cellM, int columns, int rows)
    implements Serializable {
  private static final double MAX_CELLS = 400e6;

  /**
   * The fewest cells that cover the area, centred on it, so every centre lies inside it.
   *
   * @throws BadInputException if the cell has no width, or there would be over 400 million
   */
  public static Grid covering(Rect area, double cellM) {
    if (!(cellM > 0) || Double.isInfinite(cellM)) {
      throw new BadInputException("A cell must be more than 0 m wide, not " + cellM + ".");
    }
    double columns = Math.max(1, Math.ceil(area.width() / cellM - 1e-9));
    double rows = Math.max(1, Math.ceil(area.depth() / cellM - 1e-9));
    if (columns * rows > MAX_CELLS) {
      throw new BadInputException(
          "Cells of %s m make a grid of %s x %s, and the limit is %s cells. Take larger cells or a smaller area."
              .formatted(
                  Decimals.digits(cellM, 6),
                  Decimals.places(columns, 0),
                  Decimals.places(rows, 0),
                  Decimals.places(MAX_CELLS, 0)));
    }
    return new Grid(
        area.centreX() - columns * cellM / 2,
        area.centreY() - rows * cellM / 2,
        cellM,
        (int) columns,
        (int) rows);
  }

  /** The x of a column's centres. */
  public double x(int column) {
    return minX + (column + 0.5) * cellM;
  }

  /** The y of a row's centres. */
  public double y(int row) {
    return minY + (row + 0.5) * cellM;
  }

  /** The number of cells. */
  public int size() {
    return columns * rows;
  }

  /** The outer edges of the outer cells. */
  public Rect bounds() {
    return new Rect(minX, minY, minX + columns * cellM, minY + rows * cellM);
  }
}
