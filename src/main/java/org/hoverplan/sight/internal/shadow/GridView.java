package org.hoverplan.sight.internal.shadow;

import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.sight.internal.solid.ScanlineFill;

/**
 * A grid as seen from an eye, which is the end that all links to its cells share. Here x and y are
 * metres east and north of the eye, and a rise is metres above it.
 */
final class GridView {
  final Point3 eye;
  final Grid grid;
  final double cellsPerM;

  /** The bounds of the cells' centres. */
  final Rect centres;

  /** The bounds of the links. */
  final Rect reach;

  GridView(Point3 eye, Grid grid) {
    this.eye = eye;
    this.grid = grid;
    cellsPerM = 1 / grid.cellM();
    centres =
        new Rect(
            grid.x(0) - eye.x(),
            grid.y(0) - eye.y(),
            grid.x(grid.columns() - 1) - eye.x(),
            grid.y(grid.rows() - 1) - eye.y());
    reach = centres.union(new Rect(0, 0, 0, 0));
  }

  double y(int row) {
    return centres.minY() + row * grid.cellM();
  }

  /** The first column whose centres are not west of x, or the number of columns. */
  int columnFrom(double x) {
    return ScanlineFill.ceilingWithin((x - centres.minX()) * cellsPerM, grid.columns());
  }

  /** The first row whose centres are not south of y, or the number of rows. */
  int rowFrom(double y) {
    return ScanlineFill.ceilingWithin((y - centres.minY()) * cellsPerM, grid.rows());
  }
}
