package org.hoverplan.sight;

import java.util.Arrays;
import org.hoverplan.city.Grid;

/**
 * Scan-line polygon fill by the non-zero winding rule: finds the cells whose centres a closed
 * outline winds round. Give the outline's edges in any order, then {@link #fill}; the object is
 * then ready for the next outline.
 */
final class ScanlineFill {
  /** Takes a run of cells of one row, from a cell index up to, not including, another. */
  @FunctionalInterface
  interface Runs {
    void accept(int fromCell, int toCell);
  }

  private final Grid grid;
  private final double cellsPerM;

  /** For each row, its crossings from the west: twice the column, plus 1 if the edge runs north. */
  private final int[][] crossings;

  private final int[] counts;
  private int firstRow = Integer.MAX_VALUE;
  private int endRow;

  ScanlineFill(Grid grid) {
    this.grid = grid;
    cellsPerM = 1 / grid.cellM();
    crossings = new int[grid.rows()][8];
    counts = new int[grid.rows()];
  }

  void addFootprint(Prism prism) {
    for (double[] ring : prism.rings) {
      for (int i = 0; i + 2 < ring.length; i += 2) {
        addEdge(ring[i], ring[i + 1], ring[i + 2], ring[i + 3]);
      }
    }
  }

  void addEdge(double x0, double y0, double x1, double y1) {
    double v0 = (y0 - grid.y(0)) * cellsPerM;
    double v1 = (y1 - grid.y(0)) * cellsPerM;
    int row0 = ceilingWithin(v0, grid.rows());
    int row1 = ceilingWithin(v1, grid.rows());
    if (row0 == row1) {
      return;
    }
    // One end may be all but infinitely far, so measure from the other.
    boolean fromStart = Math.abs(x0) + Math.abs(y0) < Math.abs(x1) + Math.abs(y1);
    double u = ((fromStart ? x0 : x1) - grid.x(0)) * cellsPerM;
    double v = fromStart ? v0 : v1;
    double slope = (x1 - x0) / (y1 - y0);
    int northward = row1 > row0 ? 1 : 0;
    int first = Math.min(row0, row1);
    int end = Math.max(row0, row1);
    int columns = grid.columns();
    // Counting in a double as well spares a slow conversion for each row.
    double rowsAway = first - v;
    for (int row = first; row < end; row++, rowsAway++) {
      insert(row, 2 * ceilingWithin(u + rowsAway * slope, columns) + northward);
    }
    firstRow = Math.min(firstRow, first);
    endRow = Math.max(endRow, end);
  }

  /** The least whole number from 0 to the limit that is not below the value, or the limit. */
  static int ceilingWithin(double value, int limit) {
    return limit - Math.max(0, Math.min(limit, (int) (limit - value)));
  }

  private void insert(int row, int crossing) {
    int at = counts[row]++;
    if (at == crossings[row].length) {
      crossings[row] = Arrays.copyOf(crossings[row], 2 * at);
    }
    int[] sorted = crossings[row];
    for (; at > 0 && sorted[at - 1] > crossing; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = crossing;
  }

  void fill(Runs runs) {
    for (int row = firstRow; row < endRow; row++) {
      int[] sorted = crossings[row];
      int rowStart = row * grid.columns();
      int winding = 0;
      int from = 0;
      for (int i = 0; i < counts[row]; i++) {
        int column = sorted[i] >> 1;
        from = winding == 0 ? column : from;
        winding += 2 * (sorted[i] & 1) - 1;
        if (winding == 0 && column > from) {
          runs.accept(rowStart + from, rowStart + column);
        }
      }
      counts[row] = 0;
    }
    firstRow = Integer.MAX_VALUE;
    endRow = 0;
  }
}
