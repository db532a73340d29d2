package org.hoverplan.sight;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;

/** Prisms in square blocks, for visiting them roughly from near to far. */
final class NearToFarIndex {
  private static final double BLOCK_M = 48;

  private final Prism[] prisms;
  private final Grid grid;
  private final CellLists lists;

  /** For each prism, the first and last column and the first and last row that it meets. */
  private final int[] spans;

  NearToFarIndex(List<Prism> solids) {
    prisms = solids.stream().sorted(Comparator.comparingDouble(p -> -p.topZ)).toArray(Prism[]::new);
    grid = CellOverlap.around(Prism.boundsOf(solids), BLOCK_M, 4096 + 16.0 * prisms.length);
    lists =
        new CellLists(
            grid.size(),
            prisms.length,
            (i, cells) -> CellOverlap.inRect(grid, prisms[i].bounds, cells));
    spans = new int[4 * prisms.length];
    for (int i = 0; i < prisms.length; i++) {
      spans[4 * i] = CellOverlap.column(grid, prisms[i].bounds.minX());
      spans[4 * i + 1] = CellOverlap.column(grid, prisms[i].bounds.maxX());
      spans[4 * i + 2] = CellOverlap.row(grid, prisms[i].bounds.minY());
      spans[4 * i + 3] = CellOverlap.row(grid, prisms[i].bounds.maxY());
    }
  }

  /** Visits once each prism that meets the reach, ring by ring around a point within it. */
  void outwardsFrom(double x, double y, Rect reach, Consumer<Prism> visitor) {
    int column = CellOverlap.column(grid, x);
    int row = CellOverlap.row(grid, y);
    int west = CellOverlap.column(grid, reach.minX());
    int east = CellOverlap.column(grid, reach.maxX());
    int south = CellOverlap.row(grid, reach.minY());
    int north = CellOverlap.row(grid, reach.maxY());
    int rings =
        Math.max(Math.max(column - west, east - column), Math.max(row - south, north - row));
    for (int ring = 0; ring <= rings; ring++) {
      for (int r = Math.max(south, row - ring); r <= Math.min(north, row + ring); r++) {
        int step = Math.abs(r - row) == ring ? 1 : 2 * ring;
        for (int c = column - ring; c <= Math.min(east, column + ring); c += step) {
          if (c >= west) {
            visitBlock(c, r, column, row, visitor);
          }
        }
      }
    }
  }

  /** A prism is visited in the one of its blocks that is nearest to the centre. */
  private void visitBlock(
      int column, int row, int centreColumn, int centreRow, Consumer<Prism> visitor) {
    int block = row * grid.columns() + column;
    for (int i = lists.start[block]; i < lists.start[block + 1]; i++) {
      int at = 4 * lists.items[i];
      if (column == Math.max(spans[at], Math.min(spans[at + 1], centreColumn))
          && row == Math.max(spans[at + 2], Math.min(spans[at + 3], centreRow))) {
        visitor.accept(prisms[lists.items[i]]);
      }
    }
  }
}
