package org.hoverplan.sight.internal.shadow;

import java.util.Arrays;
import org.hoverplan.city.Grid;
import org.hoverplan.sight.internal.solid.Prism;
import org.hoverplan.sight.internal.solid.ScanlineFill;

/**
 * For each cell of a grid, the height at which a drone over it comes out of the shadows. That one
 * number answers for all heights.
 */
final class ShadowHeights implements ShadowCasters.Screen {
  private final GridView view;
  private final ScanlineFill footprint;

  /** By cell: a link is blocked if it rises less than this. */
  private final double[] blockedBelowM;

  ShadowHeights(GridView view) {
    this.view = view;
    footprint = new ScanlineFill(view.grid);
    blockedBelowM = new double[view.grid.size()];
    Arrays.fill(blockedBelowM, -Double.MAX_VALUE);
  }

  @Override
  public void castWedge(ShadowWedge wedge) {
    double cellM = view.grid.cellM();
    double stepM = wedge.risePerX * cellM;
    double westM = wedge.risePerX * view.centres.minX();
    for (int row = wedge.firstRow; row < wedge.endRow; row++) {
      double y = view.y(row);
      wedge.cut(y);
      if (wedge.from < wedge.to) {
        raise(row, wedge.from, wedge.to, westM + wedge.risePerY * y + wedge.from * stepM, stepM);
      }
    }
  }

  @Override
  public void castRoof(Prism prism) {
    footprint.addFootprint(prism);
    footprint.fill((row, from, to) -> raise(row, from, to, prism.topZ - view.eye.z(), 0));
  }

  private void raise(int row, int from, int to, double firstRiseM, double stepM) {
    int start = row * view.grid.columns();
    double riseM = firstRiseM;
    for (int cell = start + from; cell < start + to; cell++, riseM += stepM) {
      if (riseM > blockedBelowM[cell]) {
        blockedBelowM[cell] = riseM;
      }
    }
  }

  /** The blocked cells at each of some heights above the ground, which come lowest first. */
  CellBits[] blockedAt(double[] heightsM, TerrainPatch ground) {
    Grid grid = view.grid;
    CellBits[] blocked = new CellBits[heightsM.length];
    Arrays.setAll(blocked, height -> new CellBits(grid));
    // A cell has n heights blocked if its shadow ends above limit n and no higher than limit n + 1.
    double[] limitsM = new double[heightsM.length + 2];
    limitsM[0] = Double.NEGATIVE_INFINITY;
    System.arraycopy(heightsM, 0, limitsM, 1, heightsM.length);
    limitsM[heightsM.length + 1] = Double.POSITIVE_INFINITY;
    double[] rowM = new double[grid.columns()];
    long[] cellsByCount = new long[heightsM.length + 1];
    for (int row = 0; row < grid.rows(); row++) {
      heightsAboveGround(row, ground, rowM);
      for (int from = 0; from < rowM.length; from += Long.SIZE) {
        sortByCount(rowM, from, Math.min(rowM.length, from + Long.SIZE), limitsM, cellsByCount);
        long cells = 0;
        for (int count = heightsM.length; count > 0; count--) {
          cells |= cellsByCount[count];
          cellsByCount[count] = 0;
          blocked[count - 1].setWord(row, from / Long.SIZE, cells);
        }
      }
    }
    return blocked;
  }

  private void heightsAboveGround(int row, TerrainPatch ground, double[] rowM) {
    System.arraycopy(blockedBelowM, row * rowM.length, rowM, 0, rowM.length);
    if (ground.isLevel()) {
      double groundM = ground.riseM(0, 0);
      for (int column = 0; column < rowM.length; column++) {
        rowM[column] -= groundM;
      }
    } else {
      ground.subtractFrom(row, rowM);
    }
  }

  /** Neighbours mostly have the same count of blocked heights, so cells are sorted in runs. */
  private static void sortByCount(
      double[] rowM, int from, int to, double[] limitsM, long[] cellsByCount) {
    int count = 0;
    for (int column = from; column < to; ) {
      while (rowM[column] > limitsM[count + 1]) {
        count++;
      }
      while (rowM[column] <= limitsM[count]) {
        count--;
      }
      double lowM = limitsM[count];
      double highM = limitsM[count + 1];
      long run = -1L << column;
      do {
        column++;
      } while (column < to && rowM[column] > lowM && rowM[column] <= highM);
      cellsByCount[count] |= run & (-1L >>> -column);
    }
  }
}
