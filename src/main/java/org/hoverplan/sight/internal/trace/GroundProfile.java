package org.hoverplan.sight.internal.trace;

import org.hoverplan.city.Grid;
import org.hoverplan.city.Terrain;
import org.hoverplan.sight.internal.solid.Solids;

/**
 * The ground under a link. The ground is straight between the lines of its triangulation, which run
 * north, east and north-east, so those crossings are all that matter.
 */
public final class GroundProfile {
  /** A sample index beyond any grid, yet small enough that adding to it cannot overflow. */
  private static final int FAR = 1 << 29;

  private GroundProfile() {}

  /**
   * Whether any of the link is underground. Takes its low end, and the step to its high end.
   *
   * @param end the link is known to be above the ground past this fraction of it
   */
  public static boolean blocks(
      Terrain terrain, double x, double y, double z, double dx, double dy, double dz, double end) {
    double liftedZ = z + Solids.LEVEL_SKIN_M;
    if (liftedZ >= terrain.highestM()) {
      return false;
    }
    if (liftedZ < terrain.elevationAt(x, y)
        || (end == 1 && liftedZ + dz < terrain.elevationAt(x + dx, y + dy))) {
      return true;
    }
    Grid grid = terrain.grid();
    double perM = 1 / grid.cellM();
    double u = (x - grid.x(0)) * perM;
    double v = (y - grid.y(0)) * perM;
    double du = dx * perM;
    double dv = dy * perM;

    return passesUnder(terrain, 0, 1, u, du, v, dv, liftedZ, dz, end)
        || passesUnder(terrain, 1, 0, v, dv, u, du, liftedZ, dz, end)
        || passesUnder(terrain, 1, 1, u - v, du - dv, v, dv, liftedZ, dz, end);
  }

  /**
   * Whether a link is underground where it crosses one of the lines that run {@code east} columns
   * and {@code north} rows from sample to sample.
   *
   * @param across where the link starts, counted in such lines; {@code acrossStep} leads to its end
   * @param along the same along them, counted in samples
   */
  private static boolean passesUnder(
      Terrain terrain,
      int east,
      int north,
      double across,
      double acrossStep,
      double along,
      double alongStep,
      double z,
      double dz,
      double end) {
    int lastColumn = terrain.grid().columns() - 1;
    int lastRow = terrain.grid().rows() - 1;
    double atEnd = across + end * acrossStep;
    int first = Math.max(-east * north * lastRow, (int) Math.ceil(Math.min(across, atEnd)));
    int last =
        Math.min(north == 0 ? lastRow : lastColumn, (int) Math.floor(Math.max(across, atEnd)));
    double perLine = 1 / acrossStep;
    for (int line = first; line <= last && acrossStep != 0; line++) {
      double t = (line - across) * perLine;
      double place = along + t * alongStep;
      double whole = Math.floor(place);
      int sample = Math.max(-FAR, Math.min(FAR, (int) whole));
      int column = north * line + east * sample;
      int row = north == 0 ? line : sample;
      double before = terrain.sample(within(column, lastColumn), within(row, lastRow));
      double after =
          terrain.sample(within(column + east, lastColumn), within(row + north, lastRow));
      if (z + t * dz < before + (place - whole) * (after - before)) {
        return true;
      }
    }
    return false;
  }

  private static int within(int index, int last) {
    return Math.max(0, Math.min(last, index));
  }

  /**
   * The lowest z, from {@code lowestZ} up, at which the far end sees a start that is above ground.
   */
  static double clearanceZ(
      Terrain terrain, double x, double y, double z, double dx, double dy, double lowestZ) {
    double clearZ = Math.max(lowestZ, terrain.elevationAt(x + dx, y + dy) - Solids.LEVEL_SKIN_M);
    double summitM = terrain.highestM() - z;
    for (double t = nextBend(terrain, x, y, dx, dy, 0);
        t < 1 && (clearZ < z || t * (clearZ - z) < summitM);
        t = nextBend(terrain, x, y, dx, dy, t)) {
      double riseM = terrain.elevationAt(x + t * dx, y + t * dy) - Solids.LEVEL_SKIN_M - z;
      if (riseM > t * (clearZ - z)) {
        clearZ = z + riseM / t;
      }
    }
    return clearZ;
  }

  /** The first fraction of the link after {@code t} at which the ground may bend, or 1. */
  static double nextBend(Terrain terrain, double x, double y, double dx, double dy, double t) {
    if (terrain.isLevel()) {
      return 1;
    }
    Grid grid = terrain.grid();
    double perM = 1 / grid.cellM();
    double u = (x - grid.x(0)) * perM;
    double v = (y - grid.y(0)) * perM;
    double north = nextLine(u, dx * perM, t, 0, grid.columns() - 1);
    double east = nextLine(v, dy * perM, t, 0, grid.rows() - 1);
    double diagonal = nextLine(u - v, (dx - dy) * perM, t, 1 - grid.rows(), grid.columns() - 1);
    return Math.min(Math.min(north, east), Math.min(diagonal, 1));
  }

  /** When {@code start + t * step} next is a whole number from {@code first} to {@code last}. */
  private static double nextLine(double start, double step, double t, int first, int last) {
    double now = start + t * step;
    double line =
        step > 0
            ? Math.max(first, Math.floor(now + 1e-7) + 1)
            : Math.min(last, Math.ceil(now - 1e-7) - 1);
    return step == 0 || line < first || line > last
        ? 1
        : Math.max((line - start) / step, Math.nextUp(t));
  }
}
