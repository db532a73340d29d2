package org.hoverplan.sight.internal.trace;

import java.util.Arrays;
import java.util.List;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.sight.internal.solid.Prism;

/**
 * A coarse raster of heights that everything near each cell stays under. It proves the upper part
 * of a link clear, so that only the rest needs tracing. It never shows that a link is blocked.
 */
public final class CeilingRaster {
  /** Cells are from this to twice this wide, unless they would be too many. */
  private static final double LEAST_CELL_M = 12;

  private static final int CELLS_ACROSS_TERRAIN = 1000;

  /** The cells added on each side of the terrain. A link that goes beyond them is not proved. */
  private static final int MARGIN = 32;

  /** A step is under two cells long, so it stays within one cell of its middle after rounding. */
  private static final double STEPS_PER_CELL = 0.505;

  /** A place is a long with a row in its upper half and a column in its lower, in fixed point. */
  private static final int PLACE_BITS = 20;

  private static final double LEVELS_PER_M = 1024;

  private final Grid grid;
  private final double cellsPerM;

  /** By cell: a level above all that is in it and its eight neighbours. */
  private final int[] ceilings;

  private CeilingRaster(Grid grid, int[] ceilings) {
    this.grid = grid;
    this.ceilings = ceilings;
    cellsPerM = 1 / grid.cellM();
  }

  /**
   * The ceilings of the ground alone. A cell is a power of two times as wide as the terrain's
   * squares and in line with them, so the ground in it is highest at a corner or at a sample.
   */
  public static CeilingRaster over(Terrain terrain) {
    Grid samples = terrain.grid();
    double widthM = (samples.columns() - 1) * samples.cellM();
    double depthM = (samples.rows() - 1) * samples.cellM();
    double leastM = Math.max(LEAST_CELL_M, Math.max(widthM, depthM) / CELLS_ACROSS_TERRAIN);
    double cellM = Math.scalb(samples.cellM(), Math.getExponent(leastM / samples.cellM()) + 1);
    Grid inner =
        new Grid(
            samples.x(0),
            samples.y(0),
            cellM,
            (int) (widthM / cellM) + 1,
            (int) (depthM / cellM) + 1);
    int[] levels = new int[inner.size()];
    Arrays.fill(levels, Integer.MIN_VALUE);
    double spacingM = Math.min(cellM, samples.cellM());
    for (int row = 0; row <= Math.round(depthM / spacingM); row++) {
      for (int column = 0; column <= Math.round(widthM / spacingM); column++) {
        double x = inner.minX() + column * spacingM;
        double y = inner.minY() + row * spacingM;
        raise(inner, levels, new Rect(x, y, x, y), terrain.elevationAt(x, y));
      }
    }
    return withMargin(inner, levels);
  }

  /** Beyond the terrain the ground keeps the elevation of the nearest edge. */
  private static CeilingRaster withMargin(Grid inner, int[] levels) {
    Grid grid =
        new Grid(
            inner.minX() - MARGIN * inner.cellM(),
            inner.minY() - MARGIN * inner.cellM(),
            inner.cellM(),
            inner.columns() + 2 * MARGIN,
            inner.rows() + 2 * MARGIN);
    int[] ceilings = new int[grid.size()];
    for (int row = 0; row < grid.rows(); row++) {
      int nearest = CellOverlap.row(inner, grid.y(row)) * inner.columns();
      for (int column = 0; column < grid.columns(); column++) {
        ceilings[row * grid.columns() + column] =
            levels[nearest + CellOverlap.column(inner, grid.x(column))];
      }
    }
    return new CeilingRaster(grid, ceilings);
  }

  /** A copy whose ceilings are above these solids too. */
  public CeilingRaster with(List<Prism> solids) {
    int[] levels = ceilings.clone();
    solids.forEach(prism -> raise(grid, levels, prism.bounds, prism.topZ));
    return new CeilingRaster(grid, levels);
  }

  private static void raise(Grid grid, int[] levels, Rect place, double z) {
    int level = (int) (z * LEVELS_PER_M + 2);
    CellOverlap.inRect(
        grid, place.grownBy(grid.cellM()), cell -> levels[cell] = Math.max(levels[cell], level));
  }

  /**
   * The fraction of a link from which it is surely above everything as far as {@code upTo}: {@code
   * from} if that holds all the way, and {@code upTo} if it holds nowhere. Takes the link's low end
   * and the step to its high end.
   */
  public double clearFrom(
      double x, double y, double z, double dx, double dy, double dz, double from, double upTo) {
    double u = (x + upTo * dx - grid.minX()) * cellsPerM;
    double v = (y + upTo * dy - grid.minY()) * cellsPerM;
    double span = upTo - from;
    double du = span * dx * cellsPerM;
    double dv = span * dy * cellsPerM;
    if (isOff(u, v) || isOff(u - du, v - dv) || (Math.abs(z) + dz) * LEVELS_PER_M > 1 << 30) {
      return upTo;
    }
    int steps =
        1 + Math.max((int) (Math.abs(du) * STEPS_PER_CELL), (int) (Math.abs(dv) * STEPS_PER_CELL));
    double share = 1.0 / steps;
    long stride = place(share * du, share * dv);
    long drop = (long) (share * span * dz * LEVELS_PER_M) + 1;
    // From the high end down: the middle of each step, and a level below all of that step.
    long middle = place(u - 0.5 * share * du, v - 0.5 * share * dv);
    long level = (long) ((z + upTo * dz) * LEVELS_PER_M) - 1 - drop;
    int columns = grid.columns();
    for (long passed = 0; passed != steps; passed++) {
      int row = (int) (middle >> (Integer.SIZE + PLACE_BITS));
      if (level < ceilings[row * columns + ((int) middle >> PLACE_BITS)]) {
        return upTo - passed * share * span;
      }
      middle -= stride;
      level -= drop;
    }
    return from;
  }

  private boolean isOff(double u, double v) {
    return !(u > 1 && v > 1 && u < grid.columns() - 1 && v < grid.rows() - 1);
  }

  private static long place(double u, double v) {
    return ((long) (v * (1 << PLACE_BITS)) << Integer.SIZE) + (long) (u * (1 << PLACE_BITS));
  }
}
