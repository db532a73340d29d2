package org.hoverplan.problem.internal.coverage;

import java.util.BitSet;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.sight.GroundShadow;
import org.hoverplan.sight.LineOfSight;

/** The cells of a coverage map, each sorted into indoors, water or open ground. Immutable. */
public final class CoverageCells {
  private final LineOfSight sight;
  private final Grid grid;
  private final double userHeightM;
  private final BitSet indoors;
  private final boolean[] openGround;

  CoverageCells(LineOfSight sight, Grid grid, double userHeightM) {
    this.sight = sight;
    this.grid = grid;
    this.userHeightM = userHeightM;
    indoors = GroundShadow.indoorCells(sight, grid, userHeightM);
    openGround = new boolean[grid.size()];
    Ground ground = sight.city().ground();
    Parallel.forEach(
        grid.rows(),
        row -> {
          for (int column = 0; column < grid.columns(); column++) {
            int cell = row * grid.columns() + column;
            openGround[cell] =
                !indoors.get(cell) && !ground.isOpenWater(grid.x(column), grid.y(row));
          }
        });
  }

  public Grid grid() {
    return grid;
  }

  public boolean isIndoors(int cell) {
    return indoors.get(cell);
  }

  public boolean isWater(int cell) {
    return !openGround[cell] && !indoors.get(cell);
  }

  public boolean isOpenGround(int cell) {
    return openGround[cell];
  }

  /** The user that a cell stands for. */
  Point3 userAt(int column, int row) {
    return sight.city().pointAt(grid.x(column), grid.y(row), userHeightM);
  }

  GroundShadow shadowOf(Point3 transmitter) {
    return GroundShadow.of(sight, transmitter, grid, userHeightM);
  }
}
