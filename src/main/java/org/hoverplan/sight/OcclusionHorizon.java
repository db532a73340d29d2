package org.hoverplan.sight;

/**
 * A lower bound on the skyline around a point, by direction, after the occlusion horizons of Downs,
 * Möller and Séquin. It only proves walls to be hidden, so its coarseness costs time and never
 * changes an answer.
 */
final class OcclusionHorizon {
  private static final int SECTORS = 1024;
  private static final int MASK = SECTORS - 1;

  /** All of a sector is hidden up to this slope, beyond the distance below. */
  private final double[] slope = new double[SECTORS];

  private final double[] beyondM = new double[SECTORS];

  /** Sectors are numbered anticlockwise. Opposite directions are half of them apart. */
  static int sector(double x, double y) {
    double east = x / (Math.abs(x) + Math.abs(y));
    return (int) ((y >= 0 ? 1 - east : 3 + east) * (SECTORS / 4)) & MASK;
  }

  /** Whether what is no nearer and no steeper than this is hidden, from one sector to another. */
  boolean hides(int first, int last, double steepest, double nearestM) {
    for (int sector = first; ; sector = (sector + 1) & MASK) {
      if (slope[sector] < steepest || beyondM[sector] > nearestM) {
        return false;
      }
      if (sector == last) {
        return true;
      }
    }
  }

  /** Records a wall that spans the whole of the sectors strictly between two different ones. */
  void raiseBetween(int first, int last, double riseM, double farthestM) {
    double least = riseM / farthestM;
    for (int sector = (first + 1) & MASK; sector != last; sector = (sector + 1) & MASK) {
      raise(sector, least, farthestM);
    }
  }

  void raise(int sector, double leastSlope, double farthestM) {
    if (leastSlope > slope[sector]) {
      slope[sector] = leastSlope;
      beyondM[sector] = farthestM;
    }
  }
}
