package org.hoverplan.sight.internal.trace;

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
      inRow(grid, row, rect.minX() - MARGIN_M, rect.maxX() + MARGIN_M, visitor);
    }
  }

  static void onSegment(
      Grid grid, double x0, double y0, double x1, double y1, IntConsumer visitor) {
    nearSegment(grid, x0, y0, x1, y1, MARGIN_M, visitor);
  }

  /** The cells that come within a margin of the segment, along either axis. */
  static void nearSegment(
      Grid grid, double x0, double y0, double x1, double y1, double marginM, IntConsumer visitor) {
    if (y0 > y1) {
      nearSegment(grid, x1, y1, x0, y0, marginM, visitor);
      return;
    }
    double slope = (x1 - x0) / (y1 - y0);
    int lastRow = row(grid, y1 + marginM);
    for (int row = row(grid, y0 - marginM); row <= lastRow; row++) {
      double south = grid.minY() + row * grid.cellM() - marginM;
      double north = south + grid.cellM() + 2 * marginM;
      double xa = south > y0 && south < y1 ? x0 + (south - y0) * slope : x0;
      double xb = north > y0 && north < y1 ? x0 + (north - y0) * slope : x1;
      inRow(grid, row, (x0 < x1 ? xa : xb) - marginM, (x0 < x1 ? xb : xa) + marginM, visitor);
    }
  }

  private static void inRow(Grid grid, int row, double west, double east, IntConsumer visitor) {
    int last = column(grid, east);
    for (int column = column(grid, west); column <= last; column++) {
      visitor.accept(row * grid.columns() + column);
    }
  }
}
