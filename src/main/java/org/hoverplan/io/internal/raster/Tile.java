package org.hoverplan.io.internal.raster;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Grid;

/** Some whole rows of a larger grid, as a grid of their own. Work by tiles bounds its memory. */
public record Tile(int firstRow, Grid grid) {
  /** From south to north, each of at least one row. */
  public static List<Tile> of(Grid whole, int mostCells) {
    int step = Math.max(1, mostCells / whole.columns());
    List<Tile> tiles = new ArrayList<>();
    for (int row = 0; row < whole.rows(); row += step) {
      double minY = whole.minY() + row * whole.cellM();
      int rows = Math.min(step, whole.rows() - row);
      tiles.add(new Tile(row, new Grid(whole.minX(), minY, whole.cellM(), whole.columns(), rows)));
    }
    return tiles;
  }
}
