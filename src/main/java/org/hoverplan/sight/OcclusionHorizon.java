package org.hoverplan.sight;

import java.util.Arrays;

/**
 * A lower bound on the skyline around an eye, by direction, after the occlusion horizons of Downs,
 * Möller and Séquin. It only proves things to be hidden, so its coarseness costs time and never
 * changes an answer. Coordinates are metres east of, north of and above the eye.
 */
final class OcclusionHorizon {
  private static final int SECTORS = 512;
  private static final int MASK = SECTORS - 1;

  /** All of a sector is hidden up to this slope, beyond the distance below. */
  private final double[] slope = new double[SECTORS];

  private final double[] beyondM = new double[SECTORS];
  private final double leastSlope;

  /**
   * Edges that follow on from each other can close a sector together. This is where the last ended.
   */
  private double runX = Double.NaN;

  private double runY;

  /** The lowest slope and the greatest distance of those edges since they entered that sector. */
  private double runSlope;

  private double runFarthestM;

  /** All that is below the least slope counts as hidden. */
  OcclusionHorizon(double leastSlope) {
    this.leastSlope = leastSlope;
    Arrays.fill(slope, leastSlope);
  }

  /** Sectors are numbered anticlockwise. Opposite directions are half of them apart. */
  private static int sector(double x, double y) {
    double east = x / (Math.abs(x) + Math.abs(y));
    return (int) ((y >= 0 ? 1 - east : 3 + east) * (SECTORS / 4)) & MASK;
  }

  /** Whether all of a box is hidden, up to a rise. */
  boolean hidesBox(double west, double south, double east, double north, double riseM) {
    double gapX = west > 0 ? west : east < 0 ? east : 0;
    double gapY = south > 0 ? south : north < 0 ? north : 0;
    double nearestM = length(gapX, gapY);
    if (nearestM == 0) {
      return false;
    }
    double steepest =
        riseM / (riseM > 0 ? nearestM : length(Math.max(-west, east), Math.max(-south, north)));
    if (steepest < leastSlope) {
      return true;
    }
    // The two corners that bound the box as the eye sees it.
    int first =
        sector(
            gapY > 0 ? east : gapY < 0 ? west : gapX, gapX > 0 ? south : gapX < 0 ? north : gapY);
    int last =
        sector(
            gapY > 0 ? west : gapY < 0 ? east : gapX, gapX > 0 ? north : gapX < 0 ? south : gapY);
    return hides(first, last, steepest, nearestM);
  }

  /**
   * Adds an edge that runs clockwise round the eye and hides all that is under it.
   *
   * @return false if the edge was hidden already
   */
  boolean add(double ax, double ay, double aRiseM, double bx, double by, double bRiseM) {
    int first = sector(bx, by);
    int last = sector(ax, ay);
    double nearestM = distanceTo(ax, ay, bx, by);
    double farthestM = Math.sqrt(Math.max(ax * ax + ay * ay, bx * bx + by * by));
    double highM = Math.max(aRiseM, bRiseM);
    double lowM = Math.min(aRiseM, bRiseM);
    double steepest = highM / (highM > 0 ? nearestM : farthestM);
    double flattest = lowM / (lowM > 0 ? farthestM : nearestM);
    boolean shows = steepest >= leastSlope && !hides(first, last, steepest, nearestM);
    runSlope = ax == runX && ay == runY ? Math.min(runSlope, flattest) : Double.NEGATIVE_INFINITY;
    runFarthestM = Math.max(runFarthestM, farthestM);
    runX = bx;
    runY = by;
    if (first != last) {
      raise(last, runSlope, runFarthestM);
      for (int sector = (first + 1) & MASK; shows && sector != last; sector = (sector + 1) & MASK) {
        raise(sector, flattest, farthestM);
      }
      runSlope = flattest;
      runFarthestM = farthestM;
    }
    return shows;
  }

  /** Whether what is no nearer and no steeper than this is hidden, from one sector to another. */
  private boolean hides(int first, int last, double steepest, double nearestM) {
    for (int sector = first; ; sector = (sector + 1) & MASK) {
      if (slope[sector] < steepest || beyondM[sector] > nearestM) {
        return false;
      }
      if (sector == last) {
        return true;
      }
    }
  }

  private void raise(int sector, double flattest, double farthestM) {
    if (flattest > slope[sector]) {
      slope[sector] = flattest;
      beyondM[sector] = farthestM;
    }
  }

  private static double distanceTo(double ax, double ay, double bx, double by) {
    double dx = bx - ax;
    double dy = by - ay;
    double along = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy)));
    return length(ax + along * dx, ay + along * dy);
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
