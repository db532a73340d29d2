package org.hoverplan.city;

import java.io.Serializable;
import org.hoverplan.internal.Door;

/**
 * The ground: elevations at the centres of a grid's cells, joined by triangles. Each square of four
 * neighbouring centres is cut from its south-west to its north-east corner. Beyond the outer
 * centres the ground keeps the elevation of the nearest edge.
 */
public final class Terrain implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Terrain FLAT = new Terrain(new Grid(0, 0, 1, 2, 2), new float[4]);

  private final Grid grid;
  private final float[] elevationsM;
  private final double lowestM;
  private final double highestM;

  private Terrain(Grid grid, float[] elevationsM) {
    this.grid = grid;
    this.elevationsM = elevationsM;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (float elevation : elevationsM) {
      lowest = Math.min(lowest, elevation);
      highest = Math.max(highest, elevation);
    }
    this.lowestM = lowest;
    this.highestM = highest;
  }

  /** Level ground at z = 0. */
  public static Terrain flat() {
    return FLAT;
  }

  /**
   * Takes an elevation in metres for each cell, by cell index, and copies them.
   *
   * @throws IllegalArgumentException if the grid is under 2 x 2, or an elevation is missing or not
   *     finite
   */
  public static Terrain of(Grid grid, float[] elevationsM) {
    Terrain terrain = new Terrain(grid, elevationsM.clone());
    if (Math.min(grid.columns(), grid.rows()) < 2
        || elevationsM.length != grid.size()
        || !Double.isFinite(terrain.highestM - terrain.lowestM)) {
      throw new IllegalArgumentException("Terrain needs a finite elevation a cell, 2 x 2 or more");
    }
    return terrain;
  }

  /** Whether the ground is z = 0 everywhere. */
  public boolean isFlat() {
    return lowestM == 0 && highestM == 0;
  }

  /** The cells whose centres have an elevation. */
  public Grid grid() {
    return grid;
  }

  /** The least elevation anywhere. */
  public double lowestM() {
    return lowestM;
  }

  /** The greatest elevation anywhere. */
  public double highestM() {
    return highestM;
  }

  /** The elevation at a cell's centre, in metres. */
  public double sample(int column, int row) {
    return elevationsM[row * grid.columns() + column];
  }

  /** The z of the ground at any point, in metres. */
  public double elevationAt(double x, double y) {
    if (lowestM == highestM) {
      return lowestM;
    }
    double u = Math.max(0, Math.min(grid.columns() - 1, (x - grid.x(0)) / grid.cellM()));
    double v = Math.max(0, Math.min(grid.rows() - 1, (y - grid.y(0)) / grid.cellM()));
    int column = Math.min((int) u, grid.columns() - 2);
    int row = Math.min((int) v, grid.rows() - 2);
    double east = u - column;
    double north = v - row;
    double southWest = sample(column, row);
    double northEast = sample(column + 1, row + 1);
    double corner = east >= north ? sample(column + 1, row) : sample(column, row + 1);
    return southWest
        + Math.max(east, north) * (corner - southWest)
        + Math.min(east, north) * (northEast - corner);
  }

  /** Not offered: whether the ground has one elevation everywhere, which need not be 0. */
  @Door
  public boolean isLevel() {
    return lowestM() == highestM();
  }
}
