package org.hoverplan.sight.internal.shadow;

import java.util.Arrays;

/**
 * A lower bound on the skyline around an eye, by direction, after the occlusion horizons of Downs,
 * Möller and Séquin. It only proves things to be hidden, so its coarseness costs time and never
 * changes an answer. Coordinates are metres east of, north of and above the eye.
 *
 * <p>Distance here is |x| + |y|, a slope is a rise over that, and nearness is 1 over it. Along a
 * straight edge both are then linear within a sector, so its sides bound them.
 */
final class OcclusionHorizon {
  private static final int SECTORS = 512;
  private static final int MASK = SECTORS - 1;

  /** The point at distance 1 on each sector's clockwise side. */
  private static final double[] SIDE_X = new double[SECTORS];

  private static final double[] SIDE_Y = new double[SECTORS];

  static {
    for (int sector = 0; sector < SECTORS; sector++) {
      SIDE_X[sector] = Math.abs(4.0 * sector / SECTORS - 2) - 1;
      SIDE_Y[sector] = (1 - Math.abs(SIDE_X[sector])) * (sector < SECTORS / 2 ? 1 : -1);
    }
  }

  /**
   * By sector: everything below this slope is hidden, beyond the distance that {@link #nearness}
   * gives.
   */
  private final double[] slope = new double[SECTORS];

  private final double[] nearness = new double[SECTORS];

  /** By sector: beyond 1 over this distance, everything up to the ceiling is hidden. */
  private final double[] closedNearness = new double[SECTORS];

  private final double perCeilingM;
  private final double leastSlope;
  private final double perLeastRiseM;

  /**
   * Edges that follow on from each other can close a sector together. This is where the last ended.
   */
  private double runX = Double.NaN;

  private double runY;

  /** The least slope and nearness of those edges since they entered that sector. */
  private double runSlope;

  private double runNearness;

  /**
   * The caller asks only about links with at least this slope and this rise, and with a rise below
   * the ceiling, which is positive.
   */
  OcclusionHorizon(double leastSlope, double leastRiseM, double ceilingRiseM) {
    perCeilingM = 1 / ceilingRiseM;
    Arrays.fill(closedNearness, leastSlope * perCeilingM);
    this.leastSlope = leastSlope;
    perLeastRiseM = 1 / leastRiseM;
    Arrays.fill(slope, leastSlope);
    Arrays.fill(nearness, Double.POSITIVE_INFINITY);
  }

  /** Sectors are numbered anticlockwise from the east. */
  private static int sector(double x, double y, double nearness) {
    double east = x * nearness;
    return (int) ((y >= 0 ? 1 - east : 3 + east) * (SECTORS / 4)) & MASK;
  }

  private static int sector(double x, double y) {
    return sector(x, y, 1 / (Math.abs(x) + Math.abs(y)));
  }

  /** Whether all of a box is hidden, up to a rise. */
  boolean hidesBox(double west, double south, double east, double north, double riseM) {
    double gapX = west > 0 ? west : east < 0 ? east : 0;
    double gapY = south > 0 ? south : north < 0 ? north : 0;
    if (gapX == 0 && gapY == 0) {
      return false;
    }
    double nearest = 1 / (Math.abs(gapX) + Math.abs(gapY));
    double steepest =
        riseM > 0 ? riseM * nearest : riseM / (Math.max(-west, east) + Math.max(-south, north));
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
    double shadowNearness = shadowNearness(steepest, nearest);
    for (int sector = first;
        hiddenBeyond(sector, steepest) >= shadowNearness;
        sector = (sector + 1) & MASK) {
      if (sector == last) {
        return true;
      }
    }
    return false;
  }

  /** The nearness beyond which a shadow of this slope adds nothing to a sector. */
  private double hiddenBeyond(int sector, double steepest) {
    return steepest > slope[sector] ? closedNearness[sector] : nearness[sector];
  }

  /** A shadow matters only from where it has climbed to the least rise. */
  private double shadowNearness(double steepest, double nearest) {
    double climbed = steepest * perLeastRiseM;
    return perLeastRiseM > 0 && climbed < nearest ? climbed : nearest;
  }

  /**
   * Adds an edge that runs clockwise round the eye and hides all that is under it.
   *
   * @return the distance beyond which its shadow adds nothing; 0 if it was hidden already
   */
  double add(double ax, double ay, double aRiseM, double bx, double by, double bRiseM) {
    double perCross = 1 / (ax * by - ay * bx);
    double slopePerX = (aRiseM * by - bRiseM * ay) * perCross;
    double slopePerY = (bRiseM * ax - aRiseM * bx) * perCross;
    double nearnessPerX = (by - ay) * perCross;
    double nearnessPerY = (ax - bx) * perCross;
    double bNearness = 1 / (Math.abs(bx) + Math.abs(by));
    int bSector = sector(bx, by, bNearness);
    double inNearness = 1 / (Math.abs(ax) + Math.abs(ay));
    double inSlope = aRiseM * inNearness;
    double flattest = ax == runX && ay == runY ? runSlope : Double.NEGATIVE_INFINITY;
    double farthest = runNearness;
    double showsTo = Double.POSITIVE_INFINITY;
    int aSector = sector(ax, ay, inNearness);
    // Rounding may put the ends of a sliver in the wrong order.
    int firstSector = ((aSector + 1) & MASK) == bSector ? bSector : aSector;
    for (int sector = firstSector; ; sector = (sector - 1) & MASK) {
      boolean ends = sector == bSector;
      double outSlope =
          ends ? bRiseM * bNearness : slopePerX * SIDE_X[sector] + slopePerY * SIDE_Y[sector];
      double outNearness =
          ends ? bNearness : nearnessPerX * SIDE_X[sector] + nearnessPerY * SIDE_Y[sector];
      double steepest = inSlope > outSlope ? inSlope : outSlope;
      double limit = hiddenBeyond(sector, steepest);
      if (limit < showsTo
          && steepest >= leastSlope
          && limit
              < shadowNearness(steepest, inNearness > outNearness ? inNearness : outNearness)) {
        showsTo = limit;
      }
      flattest = outSlope < flattest ? outSlope : flattest;
      farthest = outNearness < farthest ? outNearness : farthest;
      if (ends) {
        runX = bx;
        runY = by;
        runSlope = flattest;
        runNearness = farthest;
        return showsTo > 0 ? 1 / showsTo : Double.MAX_VALUE;
      }
      if (flattest > slope[sector]) {
        slope[sector] = flattest;
        nearness[sector] = farthest;
        double closed = flattest * perCeilingM;
        closedNearness[sector] = Math.max(closedNearness[sector], Math.min(farthest, closed));
      }
      flattest = outSlope;
      farthest = outNearness;
      inSlope = outSlope;
      inNearness = outNearness;
    }
  }
}
