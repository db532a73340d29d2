package org.hoverplan.sight;

import org.hoverplan.city.Grid;
import org.hoverplan.city.Terrain;

/**
 * The ground under a link. The ground is straight between the lines of its triangulation, which run
 * north, east and north-east, so those crossings are all that matter.
 */
final class GroundProfile {
  private GroundProfile() {}

  /** Whether any of the link is underground. Takes its low end, and the step to its high end. */
  static boolean blocks(
      Terrain terrain, double x, double y, double z, double dx, double dy, double dz) {
    double liftedZ = z + Solids.LEVEL_SKIN_M;
    if (liftedZ >= terrain.highestM()) {
      return false;
    }
    return liftedZ < terrain.elevationAt(x, y)
        || clearanceZ(terrain, x, y, z, dx, dy, z + dz, z + dz) > z + dz;
  }

  /**
   * The lowest z, from {@code lowestZ} up, at which the far end sees a start that is above ground.
   * The search stops once the answer is known to exceed {@code highestZ}.
   */
  static double clearanceZ(
      Terrain terrain,
      double x,
      double y,
      double z,
      double dx,
      double dy,
      double lowestZ,
      double highestZ) {
    double clearZ = Math.max(lowestZ, terrain.elevationAt(x + dx, y + dy) - Solids.LEVEL_SKIN_M);
    double summitM = terrain.highestM() - z;
    for (double t = nextBend(terrain, x, y, dx, dy, 0);
        t < 1 && clearZ <= highestZ && (clearZ < z || t * (clearZ - z) < summitM);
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
    if (terrain.lowestM() == terrain.highestM()) {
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
