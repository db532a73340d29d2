package org.hoverplan.sight.internal.solid;

import java.util.Arrays;
import org.hoverplan.city.Grid;

/**
 * Scan-line polygon fill by the non-zero winding rule: finds the cells whose centres a closed
 * outline winds round. Give the outline's edges in any order, then {@link #fill}; the object is
 * then ready for the next outline.
 */
public final class ScanlineFill {
  /** Takes a run of cells of one row, from a column up to, not including, another. */
  @FunctionalInterface
  public interface Runs {
    void accept(int row, int from, int to);
  }

  private final Grid grid;
  private final double cellsPerM;
  private final int[] counts;

  /**
   * The nth crossing of each row from the west is in the nth array: twice the column, plus 1 if the
   * edge runs north. Most rows have two.
   */
  private int[][] crossings;

  private int lowestRow;
  private int rowLimit;
  private int firstRow = Integer.MAX_VALUE;
  private int endRow;

  public ScanlineFill(Grid grid) {
    this.grid = grid;
    cellsPerM = 1 / grid.cellM();
    rowLimit = grid.rows();
    crossings = new int[2][grid.rows()];
    counts = new int[grid.rows()];
  }

  /** Leaves out of the next outlines all rows but those from one up to, not including, another. */
  public void keepToRows(int from, int to) {
    lowestRow = from;
    rowLimit = to;
  }

  public void addFootprint(Prism prism) {
    for (double[] ring : prism.rings) {
      for (int i = 0; i + 2 < ring.length; i += 2) {
        addEdge(ring[i], ring[i + 1], ring[i + 2], ring[i + 3]);
      }
    }
  }

  public void addEdge(double x0, double y0, double x1, double y1) {
    double v0 = (y0 - grid.y(0)) * cellsPerM;
    double v1 = (y1 - grid.y(0)) * cellsPerM;
    int row0 = ceilingWithin(v0, grid.rows());
    int row1 = ceilingWithin(v1, grid.rows());
    int first = Math.max(lowestRow, Math.min(row0, row1));
    int end = Math.min(rowLimit, Math.max(row0, row1));
    if (first >= end) {
      return;
    }
    // One end may be all but infinitely far, so measure from the other.
    boolean fromStart = Math.abs(x0) + Math.abs(y0) < Math.abs(x1) + Math.abs(y1);
    double u = ((fromStart ? x0 : x1) - grid.x(0)) * cellsPerM;
    double v = fromStart ? v0 : v1;
    double slope = (x1 - x0) / (y1 - y0);
    int northward = row1 > row0 ? 1 : 0;
    int columns = grid.columns();
    int[] western = crossings[0];
    int[] second = crossings[1];
    // Counting in a double as well spares a slow conversion for each row.
    double rowsAway = first - v;
    for (int row = first; row < end; row++, rowsAway++) {
      int crossing = 2 * ceilingWithin(u + rowsAway * slope, columns) + northward;
      int count = counts[row]++;
      if (count == 0) {
        western[row] = crossing;
      } else if (count == 1) {
        second[row] = Math.max(western[row], crossing);
        western[row] = Math.min(western[row], crossing);
      } else {
        insert(row, count, crossing);
      }
    }
    firstRow = Math.min(firstRow, first);
    endRow = Math.max(endRow, end);
  }

  /** The least whole number from 0 to the limit that is not below the value, or the limit. */
  public static int ceilingWithin(double value, int limit) {
    return limit - Math.max(0, Math.min(limit, (int) (limit - value)));
  }

  private void insert(int row, int count, int crossing) {
    if (count == crossings.length) {
      crossings = Arrays.copyOf(crossings, count + 1);
      crossings[count] = new int[counts.length];
    }
    int at = count;
    for (; at > 0 && crossings[at - 1][row] > crossing; at--) {
      crossings[at][row] = crossings[at - 1][row];
    }
    crossings[at][row] = crossing;
  }

  public void fill(Runs runs) {
    int[] western = crossings[0];
    int[] second = crossings[1];
    for (int row = firstRow; row < endRow; row++) {
      if (counts[row] != 2) {
        fillByWinding(row, runs);
      } else if (western[row] >> 1 < second[row] >> 1) {
        runs.accept(row, western[row] >> 1, second[row] >> 1);
      }
      counts[row] = 0;
    }
    firstRow = Integer.MAX_VALUE;
    endRow = 0;
  }

  private void fillByWinding(int row, Runs runs) {
    int winding = 0;
    int from = 0;
    for (int i = 0; i < counts[row]; i++) {
      int column = crossings[i][row] >> 1;
      from = winding == 0 ? column : from;
      winding += 2 * (crossings[i][row] & 1) - 1;
      if (winding == 0 && column > from) {
        runs.accept(row, from, column);
      }
    }
  }
}
