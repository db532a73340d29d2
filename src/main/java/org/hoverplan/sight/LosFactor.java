package org.hoverplan.sight;

import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;

/** The share of an area from which a drone at some height would see a user. */
public final class LosFactor {
  private static final double SAMPLES = 250_000;

  private LosFactor() {}

  /**
   * From 0 to 1, counted over an even grid of about 250,000 positions, each {@code heightM} above
   * the ground under it. It is 0 for a user inside a building.
   */
  public static double of(LineOfSight sight, Point3 user, Rect area, double heightM) {
    double squareM = Math.sqrt(area.width() * area.depth() / SAMPLES);
    double lineM = Math.max(area.width(), area.depth()) / SAMPLES;
    Grid grid = Grid.covering(area, Math.max(1e-3, Math.max(squareM, lineM)));
    return (double) SkyMap.of(sight, user, grid, new double[] {heightM}).clearCount(0)
        / grid.size();
  }
}
