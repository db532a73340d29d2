package org.hoverplan.sight;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;

/**
 * Works out a sky map. One clearance for a column answers all its heights. Positions below the
 * user, and those that a raised part may hide, are traced as single links.
 */
final class SkyTracer {
  private final LineOfSight sight;
  private final Terrain terrain;
  private final Point3 user;
  private final Grid grid;

  /** The heights from the lowest up, and where each stood in the caller's order. */
  private final double[] heightsM;

  private final int[] order;

  /** For each height in the caller's order, a bit for each cell. */
  private final long[][] clear;

  SkyTracer(LineOfSight sight, Point3 user, Grid grid, double[] givenM) {
    this.sight = sight;
    this.terrain = sight.city().terrain();
    this.user = user;
    this.grid = grid;
    order =
        IntStream.range(0, givenM.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> givenM[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    heightsM = IntStream.of(order).mapToDouble(i -> givenM[i]).toArray();
    clear = new long[givenM.length][(grid.size() + Long.SIZE - 1) / Long.SIZE];
  }

  long[][] trace() {
    if (heightsM.length == 0 || !sight.isClear(user, user)) {
      return clear;
    }
    double leastRiseM = terrain.lowestM() + heightsM[0] - user.z();
    ShadowHeights shadowHeights = new ShadowHeights(sight.blocks(), user, grid, leastRiseM);
    boolean plain =
        terrain.lowestM() == terrain.highestM()
            && leastRiseM >= 0
            && shadowHeights.doubtfulBelowM.length == 0;
    long[] firstClearAt = new long[heightsM.length + 1];
    for (int word = 0; word < clear[0].length; word++) {
      int end = Math.min(grid.size(), (word + 1) * Long.SIZE);
      int first = 0;
      for (int cell = word * Long.SIZE; cell < end; cell++) {
        first =
            plain
                ? firstFrom(user.z() + shadowHeights.blockedBelowM[cell] - terrain.lowestM(), first)
                : traceColumn(cell, shadowHeights);
        firstClearAt[first] |= 1L << cell;
      }
      long bits = 0;
      for (int height = 0; height < heightsM.length; height++) {
        bits |= firstClearAt[height];
        firstClearAt[height] = 0;
        clear[order[height]][word] |= bits;
      }
    }
    return clear;
  }

  /** The index of the first height that is at least this one. Neighbours make good guesses. */
  private int firstFrom(double heightM, int guess) {
    int index = guess;
    while (index < heightsM.length && heightsM[index] < heightM) {
      index++;
    }
    while (index > 0 && heightsM[index - 1] >= heightM) {
      index--;
    }
    return index;
  }

  /** Traces the doubtful heights, and returns the index from which all are clear. */
  private int traceColumn(int cell, ShadowHeights shadowHeights) {
    double x = grid.x(cell % grid.columns());
    double y = grid.y(cell / grid.columns());
    double groundZ = terrain.elevationAt(x, y);
    double lowestZ = Math.max(groundZ + heightsM[0], user.z() + shadowHeights.blockedBelowM[cell]);
    double highestZ = groundZ + heightsM[heightsM.length - 1];
    double clearZ =
        GroundProfile.clearanceZ(
            terrain, user.x(), user.y(), user.z(), x - user.x(), y - user.y(), lowestZ, highestZ);
    double sureZ =
        shadowHeights.doubtfulBelowM.length == 0
            ? clearZ
            : Math.max(clearZ, user.z() + shadowHeights.doubtfulBelowM[cell]);
    int height = 0;
    for (; height < heightsM.length && groundZ + heightsM[height] < sureZ; height++) {
      double z = groundZ + heightsM[height];
      if ((z >= clearZ || z < user.z()) && sight.isClear(user.x(), user.y(), user.z(), x, y, z)) {
        clear[order[height]][cell / Long.SIZE] |= 1L << cell;
      }
    }
    return height;
  }
}
