package org.hoverplan.sight;

import java.util.BitSet;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.sight.internal.shadow.CellBits;
import org.hoverplan.sight.internal.shadow.Viewshed;
import org.hoverplan.sight.internal.solid.Prism;
import org.hoverplan.sight.internal.solid.ScanlineFill;

/**
 * Which cells of a grid see a drone, for users at one height above the ground. A cell's answer is
 * that of {@link LineOfSight#isClear} at its centre. Immutable.
 */
public final class GroundShadow {

  private final Grid grid;
  private final CellBits blocked;

  private GroundShadow(Grid grid, CellBits blocked) {
    this.grid = grid;
    this.blocked = blocked;
  }

  /**
   * The shadow of a drone, which may be outside the grid. A drone inside a building sees no cell.
   * Works on the calling thread.
   *
   * @param userHeightM the users' height above the ground at each cell's centre
   */
  public static GroundShadow of(LineOfSight sight, Point3 drone, Grid grid, double userHeightM) {
    return new GroundShadow(
        grid, Viewshed.blockedCells(sight, sight.tree(), drone, grid, userHeightM)[0]);
  }

  /** The cells, by index, where a user at this height above the ground is inside a building. */
  public static BitSet indoorCells(LineOfSight sight, Grid grid, double userHeightM) {
    Terrain terrain = sight.city().terrain();
    BitSet indoors = new BitSet(grid.size());
    ScanlineFill scanlines = new ScanlineFill(grid);
    for (Prism prism : sight.tree().near(grid.bounds())) {
      scanlines.addFootprint(prism);
      scanlines.fill(
          (row, from, to) -> {
            for (int column = from; column < to; column++) {
              double z = terrain.elevationAt(grid.x(column), grid.y(row)) + userHeightM;
              if (z > prism.baseZ && z < prism.topZ) {
                indoors.set(row * grid.columns() + column);
              }
            }
          });
    }
    return indoors;
  }

  /** The grid that the shadow was cast on. */
  public Grid grid() {
    return grid;
  }

  /** Whether a cell of the grid sees the drone. Column 0 is the western one, row 0 the southern. */
  public boolean isClear(int column, int row) {
    return !blocked.get(column, row);
  }

  /** Whether the cell with this index in the grid sees the drone. An indoor cell does not. */
  public boolean isClear(int cell) {
    return !blocked.get(cell);
  }

  /** The number of cells that see the drone. */
  public int clearCount() {
    return grid.size() - blocked.count();
  }
}
