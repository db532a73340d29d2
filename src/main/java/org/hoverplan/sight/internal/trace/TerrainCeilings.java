package org.hoverplan.sight.internal.trace;

import java.util.Arrays;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;

/** A coarse raster of elevations that the ground near each cell stays under. */
public final class TerrainCeilings {
  private static final double CELL_M = 24;

  private final Grid grid;
  private final double cellsPerM;

  /** By cell: no ground within half a cell of it is higher. The outer cells go on for ever. */
  private final float[] ceilingZ;

  public TerrainCeilings(Terrain terrain) {
    Grid samples = terrain.grid();
    grid = Grid.covering(samples.bounds(), Math.max(CELL_M, samples.cellM() / 2));
    cellsPerM = 1 / grid.cellM();
    ceilingZ = new float[grid.size()];
    Arrays.fill(ceilingZ, Float.NEGATIVE_INFINITY);
    // A terrain sample affects the elevation as far as the neighbouring samples.
    double sideM = 2 * samples.cellM() + grid.cellM();
    for (int row = 0; row < samples.rows(); row++) {
      for (int column = 0; column < samples.columns(); column++) {
        float z = (float) terrain.sample(column, row);
        CellOverlap.inRect(
            grid,
            Rect.centred(samples.x(column), samples.y(row), sideM, sideM),
            cell -> ceilingZ[cell] = Math.max(ceilingZ[cell], z));
      }
    }
  }

  /** A fraction of a rising link past which it is surely above the ground. */
  double clearFrom(double x, double y, double z, double dx, double dy, double dz) {
    double cells = Math.max(Math.abs(dx), Math.abs(dy)) * cellsPerM;
    if (cells > 4.0 * (grid.columns() + grid.rows())) {
      return 1;
    }
    double step = 1 / Math.floor(cells + 1);
    double u = (x - grid.minX()) * cellsPerM;
    double v = (y - grid.minY()) * cellsPerM;
    for (double end = 1; end > step / 2; end -= step) {
      double middle = (end - step / 2) * cellsPerM;
      int column = Math.max(0, Math.min(grid.columns() - 1, (int) (u + middle * dx)));
      int row = Math.max(0, Math.min(grid.rows() - 1, (int) (v + middle * dy)));
      if (z + (end - step) * dz < ceilingZ[row * grid.columns() + column]) {
        return end;
      }
    }
    return 0;
  }
}
