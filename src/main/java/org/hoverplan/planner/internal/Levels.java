package org.hoverplan.planner.internal;

/** The discrete heights of a grid. */
public final class Levels {
  private Levels() {}

  /** The index of the height nearest to this one. */
  public static int nearest(double[] heightsM, double heightM) {
    int nearest = 0;
    for (int level = 1; level < heightsM.length; level++) {
      if (Math.abs(heightsM[level] - heightM) < Math.abs(heightsM[nearest] - heightM)) {
        nearest = level;
      }
    }
    return nearest;
  }
}
