package org.hoverplan.sight;

import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.sight.internal.shadow.CellBits;
import org.hoverplan.sight.internal.shadow.Viewshed;

/**
 * Which drone positions one user sees: the centres of a grid's cells, each at several heights above
 * the ground. An answer is that of {@link LineOfSight#isClear}. Immutable; it keeps one bit for a
 * position.
 */
public final class SkyMap {
  private final Grid grid;

  /** By height. */
  private final CellBits[] blocked;

  private SkyMap(Grid grid, CellBits[] blocked) {
    this.grid = grid;
    this.blocked = blocked;
  }

  /**
   * Works on the calling thread. The user may be outside the grid; one inside a building sees
   * nothing.
   *
   * @param heightsM heights above the ground, in any order; a height's index is its place here
   */
  public static SkyMap of(LineOfSight sight, Point3 user, Grid grid, double[] heightsM) {
    return new SkyMap(grid, Viewshed.blockedCells(sight, sight.tree(), user, grid, heightsM));
  }

  /** Whether the user sees the centre of the cell with this index, at one of the heights. */
  public boolean isClear(int cell, int heightIndex) {
    return !blocked[heightIndex].get(cell);
  }

  /** The number of cells in sight at one of the heights. */
  public int clearCount(int heightIndex) {
    return grid.size() - blocked[heightIndex].count();
  }

  /**
   * Adds 1 to the count of each cell that is in sight at one of the heights. The array has an
   * element for each cell of the grid.
   */
  public void addTo(int[] countOfCell, int heightIndex) {
    CellBits bits = blocked[heightIndex];
    int columns = grid.columns();
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = bits.nextUnset(row, 0, columns);
          column < columns;
          column = bits.nextUnset(row, column + 1, columns)) {
        countOfCell[row * columns + column]++;
      }
    }
  }
}
