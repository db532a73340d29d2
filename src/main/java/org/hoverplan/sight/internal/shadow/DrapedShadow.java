package org.hoverplan.sight.internal.shadow;

import org.hoverplan.sight.internal.solid.Prism;
import org.hoverplan.sight.internal.solid.ScanlineFill;

/**
 * The blocked cells at one height above uneven ground. Along a row, the depth of the cells under a
 * shadow's plane is linear within each triangle of the terrain, so they are set in runs.
 */
final class DrapedShadow implements ShadowCasters.Screen {
  final CellBits blocked;

  private final GridView view;
  private final TerrainPatch ground;
  private final double heightM;
  private final ScanlineFill footprint;

  /** The plane that is being cast rises {@code planeM + risePerX * x + risePerY * y}. */
  private double planeM;

  private double risePerX;
  private double risePerY;

  DrapedShadow(GridView view, TerrainPatch ground, double heightM) {
    this.view = view;
    this.ground = ground;
    this.heightM = heightM;
    blocked = new CellBits(view.grid);
    footprint = new ScanlineFill(view.grid);
  }

  @Override
  public void castWedge(ShadowWedge wedge) {
    planeM = 0;
    risePerX = wedge.risePerX;
    risePerY = wedge.risePerY;
    for (int row = wedge.firstRow; row < wedge.endRow; ) {
      int end = Math.min(wedge.endRow, view.rowFrom(ground.ys[ground.squareOfRow[row] + 1]));
      castOnStrip(wedge, row, end);
      row = end;
    }
  }

  /** Takes rows of one row of squares. Most of a wedge is under the ground, and is left out. */
  private void castOnStrip(ShadowWedge wedge, int firstRow, int endRow) {
    wedge.cut(view.y(firstRow), view.y(endRow - 1));
    if (wedge.from >= wedge.to) {
      return;
    }
    int j = ground.squareOfRow[firstRow];
    int west = ground.squareOfColumn[wedge.from];
    int east = ground.squareOfColumn[wedge.to - 1];
    while (west <= east && !mayShade(west, j)) {
      west++;
    }
    if (west > east) {
      return;
    }
    while (!mayShade(east, j)) {
      east--;
    }
    int from = view.columnFrom(ground.xs[west]);
    int to = view.columnFrom(ground.xs[east + 1]);
    for (int row = firstRow; row < endRow; row++) {
      wedge.cut(view.y(row));
      castOnRow(row, Math.max(from, wedge.from), Math.min(to, wedge.to));
    }
  }

  private boolean mayShade(int i, int j) {
    return depthM(i, j) > 0
        || depthM(i + 1, j) > 0
        || depthM(i, j + 1) > 0
        || depthM(i + 1, j + 1) > 0;
  }

  /** How far under the plane a cell would be where two lines of the patch cross. */
  private double depthM(int i, int j) {
    return planeM
        + risePerX * ground.xs[i]
        + risePerY * ground.ys[j]
        - ground.riseM(i, j)
        - heightM;
  }

  @Override
  public void castRoof(Prism prism) {
    planeM = prism.topZ - view.eye.z();
    risePerX = 0;
    risePerY = 0;
    footprint.addFootprint(prism);
    footprint.fill(this::castOnRow);
  }

  private void castOnRow(int row, int from, int to) {
    int first = blocked.nextUnset(row, from, to);
    if (first >= to) {
      return;
    }
    int j = ground.squareOfRow[row];
    double north = ground.northInSquare[row];
    int i = ground.squareOfColumn[first];
    double southM = depthM(i, j);
    double westM = southM + north * (depthM(i, j + 1) - southM);
    int start = first;
    for (int last = ground.squareOfColumn[to - 1]; i <= last; i++) {
      double nextSouthM = depthM(i + 1, j);
      double nextNorthM = depthM(i + 1, j + 1);
      double diagonalM = southM + north * (nextNorthM - southM);
      double eastM = nextSouthM + north * (nextNorthM - nextSouthM);
      double diagonalX = ground.xs[i] + north * (ground.xs[i + 1] - ground.xs[i]);
      if ((westM > 0) != (diagonalM > 0)) {
        start = cross(row, start, to, ground.xs[i], westM, diagonalX, diagonalM);
      }
      if ((diagonalM > 0) != (eastM > 0)) {
        start = cross(row, start, to, diagonalX, diagonalM, ground.xs[i + 1], eastM);
      }
      southM = nextSouthM;
      westM = eastM;
    }
    if (westM > 0 && start < to) {
      blocked.set(row, start, to);
    }
  }

  /**
   * Ends the run since {@code start} where the depth passes 0, and returns where the next starts.
   */
  private int cross(
      int row, int start, int to, double westX, double westM, double eastX, double eastM) {
    int column = Math.min(to, view.columnFrom(westX + (eastX - westX) * westM / (westM - eastM)));
    if (westM > 0 && start < column) {
      blocked.set(row, start, column);
    }
    return Math.max(start, column);
  }
}
