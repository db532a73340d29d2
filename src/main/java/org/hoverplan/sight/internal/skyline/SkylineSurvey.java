package org.hoverplan.sight.internal.skyline;

import java.util.Arrays;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.sight.internal.solid.Prism;
import org.hoverplan.sight.internal.solid.PrismTree;
import org.hoverplan.sight.internal.solid.Solids;

/**
 * Works out an upper and a lower bound on the skyline near an eye, in each sector of directions.
 * One survey serves many eyes in turn. Coordinates are metres east of, north of and above the eye.
 *
 * <p>Distance here is |x| + |y|, and a slope is a rise over that. Along a straight edge the slope
 * is then linear within a sector, so the edge's ends and the sector's sides bound it.
 */
final class SkylineSurvey {
  static final int SECTORS = 64;

  /** The upper bound holds for all that is within this many metres along both axes. */
  static final double REACH_M = 96;

  /** The lower bound comes from walls within this distance, so it holds for longer links. */
  static final double BLOCKING_REACH_M = 1.75 * REACH_M;

  /** Slopes are whole numbers of these steps, rounded towards 0. */
  static final double STEPS_PER_SLOPE = 2048;

  /** An edge whose ends have a smaller cross product is too nearly in line with the eye. */
  private static final double LEAST_CROSS_M2 = 1e-4;

  private static final int NONE = Integer.MIN_VALUE;

  /** The point at distance 1 on each sector's clockwise side. */
  private static final double[] SIDE_X = new double[SECTORS];

  private static final double[] SIDE_Y = new double[SECTORS];

  static {
    for (int sector = 0; sector < SECTORS; sector++) {
      SIDE_X[sector] = Math.abs(4.0 * sector / SECTORS - 2) - 1;
      SIDE_Y[sector] = (1 - Math.abs(SIDE_X[sector])) * (sector < SECTORS / 2 ? 1 : -1);
    }
  }

  /** By sector: nothing within reach is steeper. */
  final int[] upper = new int[SECTORS];

  /** By sector: in all its directions there is a wall that is at least this steep. */
  final int[] lower = new int[SECTORS];

  private final Terrain terrain;
  private final PrismTree tree;

  /** The side, in samples, of the patch of terrain around an eye, and each sample's rise. */
  private final int side;

  private final double[] risesM;

  /**
   * Walls that follow on from each other can span a sector together. This is their least slope
   * since they entered the present one.
   */
  private int runSlope;

  private boolean reliable;

  SkylineSurvey(Terrain terrain, PrismTree tree) {
    this.terrain = terrain;
    this.tree = tree;
    side = (int) samplesAcross(terrain);
    risesM = new double[side * side];
  }

  /** The side, in samples, of a patch of the terrain that covers any eye's reach. */
  static double samplesAcross(Terrain terrain) {
    return Math.ceil(2 * REACH_M / terrain.grid().cellM()) + 2;
  }

  /** The sector of a direction, counted anticlockwise from east. Nearness is 1 over distance. */
  static int sectorOf(double x, double y, double nearness) {
    // The factor is a little short, so that due west falls in a sector on its own side.
    int fromEast = (int) (SECTORS / 4.0 - x * (SECTORS / 4.0 - 1e-13) * nearness);
    // South of the eye the sectors count backwards.
    return (fromEast ^ (int) (Double.doubleToRawLongBits(y) >> 63)) & (SECTORS - 1);
  }

  /**
   * Fills in both bounds for an eye that is outdoors and above the ground.
   *
   * @return false if they cannot be relied on: the eye is under an overhang or in line with an edge
   */
  boolean survey(Point3 eye) {
    Arrays.fill(upper, NONE);
    Arrays.fill(lower, NONE);
    reliable = true;
    addGround(eye);
    for (Prism prism : tree.near(Rect.centred(eye.x(), eye.y(), 2 * REACH_M, 2 * REACH_M))) {
      if (prism.isRaised() && prism.topZ >= eye.z() && prism.covers(eye.x(), eye.y())) {
        return false;
      }
      for (double[] ring : prism.rings) {
        addRing(ring, eye, prism.topZ - eye.z(), !prism.isRaised());
      }
    }
    return reliable;
  }

  /** A roof above the eye is steepest at its near edges, and one below at its far edges. */
  private void addRing(double[] ring, Point3 eye, double riseM, boolean standsOnGround) {
    // Near edges run clockwise round the eye, so they are followed backwards.
    int step = riseM >= 0 ? -2 : 2;
    int at = riseM >= 0 ? ring.length - 2 : 0;
    double ax = ring[at] - eye.x();
    double ay = ring[at + 1] - eye.y();
    runSlope = NONE;
    for (int walls = ring.length / 2 - 1; walls > 0; walls--) {
      at += step;
      double bx = ring[at] - eye.x();
      double by = ring[at + 1] - eye.y();
      if (ax * by - ay * bx > -LEAST_CROSS_M2) {
        addEdge(ax, ay, riseM, bx, by, riseM, standsOnGround);
      } else {
        runSlope = NONE;
      }
      ax = bx;
      ay = by;
    }
  }

  /**
   * In any direction the ground is steepest at the rim of the patch, or on an edge between a
   * triangle that faces the eye and one that does not.
   */
  private void addGround(Point3 eye) {
    Grid grid = terrain.grid();
    double cellM = grid.cellM();
    double firstColumn = Math.floor((eye.x() - REACH_M - grid.x(0)) / cellM);
    double firstRow = Math.floor((eye.y() - REACH_M - grid.y(0)) / cellM);
    for (int row = 0; row < side; row++) {
      int sampleRow = Math.max(0, Math.min(grid.rows() - 1, (int) (firstRow + row)));
      for (int column = 0; column < side; column++) {
        int sampleColumn = Math.max(0, Math.min(grid.columns() - 1, (int) (firstColumn + column)));
        risesM[row * side + column] =
            terrain.sample(sampleColumn, sampleRow) - Solids.LEVEL_SKIN_M - eye.z();
      }
    }
    // The patch's first sample, in cells from the eye.
    double west = firstColumn + (grid.x(0) - eye.x()) / cellM;
    double south = firstRow + (grid.y(0) - eye.y()) / cellM;
    boolean[] southernFaces = new boolean[side];
    for (int row = 0; row < side - 1; row++) {
      boolean westernFaces = false;
      for (int column = 0; column < side - 1; column++) {
        double u = west + column;
        double v = south + row;
        double southWest = risesM[row * side + column];
        double southEast = risesM[row * side + column + 1];
        double northWest = risesM[(row + 1) * side + column];
        double northEast = risesM[(row + 1) * side + column + 1];
        // A triangle faces the eye if its plane passes below it.
        boolean lowerFaces = southWest < u * (southEast - southWest) + v * (northEast - southEast);
        boolean upperFaces = southWest < u * (northEast - northWest) + v * (northWest - southWest);
        if (lowerFaces != upperFaces) {
          addCrest(u, v, southWest, u + 1, v + 1, northEast);
        }
        if (row == 0 || lowerFaces != southernFaces[column]) {
          addCrest(u, v, southWest, u + 1, v, southEast);
        }
        if (column == 0 || upperFaces != westernFaces) {
          addCrest(u, v, southWest, u, v + 1, northWest);
        }
        if (row == side - 2) {
          addCrest(u, v + 1, northWest, u + 1, v + 1, northEast);
        }
        if (column == side - 2) {
          addCrest(u + 1, v, southEast, u + 1, v + 1, northEast);
        }
        southernFaces[column] = upperFaces;
        westernFaces = lowerFaces;
      }
    }
  }

  /** The ends are in cells of the terrain from the eye, in either order. */
  private void addCrest(double au, double av, double az, double bu, double bv, double bz) {
    double cellM = terrain.grid().cellM();
    if (au * bv >= av * bu) {
      addEdge(au * cellM, av * cellM, az, bu * cellM, bv * cellM, bz, false);
    } else {
      addEdge(bu * cellM, bv * cellM, bz, au * cellM, av * cellM, az, false);
    }
  }

  /**
   * Takes an edge that runs anticlockwise round the eye.
   *
   * @param blocks whether it is the top of a wall that nothing can pass under
   */
  private void addEdge(
      double ax, double ay, double az, double bx, double by, double bz, boolean blocks) {
    double aNearness = 1 / (Math.abs(ax) + Math.abs(ay));
    double bNearness = 1 / (Math.abs(bx) + Math.abs(by));
    int aSlope = (int) (az * aNearness * STEPS_PER_SLOPE);
    int bSlope = (int) (bz * bNearness * STEPS_PER_SLOPE);
    int sector = sectorOf(ax, ay, aNearness);
    int last = sectorOf(bx, by, bNearness);
    double cross = ax * by - ay * bx;
    if (cross < LEAST_CROSS_M2 && (sector != last || ax * bx + ay * by < LEAST_CROSS_M2)) {
      reliable = false;
      return;
    }
    int mostBlocked =
        blocks && aNearness > 1 / BLOCKING_REACH_M && bNearness > 1 / BLOCKING_REACH_M
            ? Integer.MAX_VALUE
            : NONE;
    // The plane through the eye and the edge, as its steps of slope towards the east and north.
    double perCross = STEPS_PER_SLOPE / cross;
    double east = (az * by - bz * ay) * perCross;
    double north = (bz * ax - az * bx) * perCross;
    int entered = aSlope;
    int least = runSlope;
    while (sector != last) {
      int next = (sector + 1) & (SECTORS - 1);
      int slope = (int) (east * SIDE_X[next] + north * SIDE_Y[next]);
      upper[sector] = Math.max(upper[sector], Math.max(entered, slope));
      int blocked = Math.min(slope, mostBlocked);
      lower[sector] = Math.max(lower[sector], Math.min(least, blocked));
      sector = next;
      entered = slope;
      least = blocked;
    }
    upper[last] = Math.max(upper[last], Math.max(entered, bSlope));
    runSlope = Math.min(least, Math.min(bSlope, mostBlocked));
  }
}
