package org.hoverplan.sight;

import java.util.function.IntConsumer;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;

/**
 * Which cells of a grid a shape meets: conservative rasterisation, which may add a cell that the
 * shape misses by under 0.01 mm and never leaves one out.
 */
final class CellOverlap {
  private static final double MARGIN_M = 1e-5;

  private CellOverlap() {}

  /** A grid with a spare cell all round the area, of larger cells if they would be too many. */
  static Grid around(Rect area, double cellM, double mostCells) {
    double width = area.width();
    double depth = area.depth();
    double fitM = Math.max(Math.sqrt(width * depth / mostCells), 4 * (width + depth) / mostCells);
    double sizeM = Math.max(cellM, fitM);
    return Grid.covering(area.grownBy(sizeM), sizeM);
  }

  /** The nearest column. */
  static int column(Grid grid, double x) {
    return Math.max(0, Math.min(grid.columns() - 1, (int) ((x - grid.minX()) / grid.cellM())));
  }

  /** The nearest row. */
  static int row(Grid grid, double y) {
    return Math.max(0, Math.min(grid.rows() - 1, (int) ((y - grid.minY()) / grid.cellM())));
  }

  static void inRect(Grid grid, Rect rect, IntConsumer visitor) {
    int lastRow = row(grid, rect.maxY() + MARGIN_M);
    for (int row = row(grid, rect.minY() - MARGIN_M); row <= lastRow; row++) {
      inRow(grid, row, rect.minX(), rect.maxX(), visitor);
    }
  }

  static void onSegment(
      Grid grid, double x0, double y0, double x1, double y1, IntConsumer visitor) {
    int lastRow = row(grid, Math.max(y0, y1) + MARGIN_M);
    for (int row = row(grid, Math.min(y0, y1) - MARGIN_M); row <= lastRow; row++) {
      double south = grid.minY() + row * grid.cellM() - MARGIN_M;
      double north = south + grid.cellM() + 2 * MARGIN_M;
      double xa = y0 == y1 ? x0 : x0 + (x1 - x0) * fraction((south - y0) / (y1 - y0));
      double xb = y0 == y1 ? x1 : x0 + (x1 - x0) * fraction((north - y0) / (y1 - y0));
      inRow(grid, row, Math.min(xa, xb), Math.max(xa, xb), visitor);
    }
  }

  private static void inRow(Grid grid, int row, double west, double east, IntConsumer visitor) {
    int last = column(grid, east + MARGIN_M);
    for (int column = column(grid, west - MARGIN_M); column <= last; column++) {
      visitor.accept(row * grid.columns() + column);
    }
  }

  private static double fraction(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
