package org.hoverplan.sight;

import java.util.Arrays;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;

/**
 * For each cell of a grid, the height above a user at which a drone comes out from behind the
 * buildings.
 *
 * <p>A wall that faces the user hides a wedge of cells, up to the plane through the user and its
 * top: Crow's shadow volume, with the user as the light. Walls are taken from near to far, and
 * those behind the {@link OcclusionHorizon} so far are skipped.
 */
final class ShadowHeights {
  /** Stands for zero where only a divisor's sign matters. */
  private static final double TINY = 1e-30;

  /** By cell: a level or rising link is blocked if it rises less than this. */
  final double[] blockedBelowM;

  /** By cell: below this a raised part may be in the way. Empty if there is none. */
  double[] doubtfulBelowM = {};

  private final Point3 user;
  private final Grid grid;
  private final OcclusionHorizon horizon = new OcclusionHorizon();
  private final double westM;
  private final double southM;
  private final double cellsPerM;
  private final double leastRiseM;
  private final double leastSlope;

  /** Links that rise less than {@code leastRiseM} will not be asked about. */
  ShadowHeights(NearToFarIndex blocks, Point3 user, Grid grid, double leastRiseM) {
    this.user = user;
    this.grid = grid;
    this.leastRiseM = leastRiseM;
    blockedBelowM = new double[grid.size()];
    westM = grid.x(0) - user.x();
    southM = grid.y(0) - user.y();
    cellsPerM = 1 / grid.cellM();
    Rect bounds = grid.bounds();
    double farX = Math.max(bounds.maxX() - user.x(), user.x() - bounds.minX());
    double farY = Math.max(bounds.maxY() - user.y(), user.y() - bounds.minY());
    leastSlope = Math.max(0, leastRiseM) / Math.sqrt(farX * farX + farY * farY);
    Rect reach = bounds.union(Rect.centred(user.x(), user.y(), 0, 0));
    blocks.outwardsFrom(user.x(), user.y(), reach, this::add);
  }

  private void add(Prism prism) {
    double riseM = prism.topZ - user.z();
    if (riseM <= 0 || isHidden(prism.bounds, riseM)) {
      return;
    }
    boolean overhead = prism.baseZ >= user.z();
    if (overhead && doubtfulBelowM.length == 0) {
      doubtfulBelowM = new double[grid.size()];
    }
    if (overhead && prism.covers(user.x(), user.y())) {
      Arrays.fill(doubtfulBelowM, Double.POSITIVE_INFINITY);
      return;
    }
    for (double[] ring : prism.rings) {
      addRing(ring, riseM, overhead);
    }
  }

  private boolean isHidden(Rect bounds, double riseM) {
    double west = bounds.minX() - user.x();
    double east = bounds.maxX() - user.x();
    double south = bounds.minY() - user.y();
    double north = bounds.maxY() - user.y();
    double gapX = west > 0 ? west : east < 0 ? east : 0;
    double gapY = south > 0 ? south : north < 0 ? north : 0;
    double nearestM = Math.sqrt(gapX * gapX + gapY * gapY);
    if (nearestM == 0 || riseM < leastSlope * nearestM) {
      return nearestM > 0;
    }
    // The two corners that bound the rectangle as the user sees it.
    int first =
        OcclusionHorizon.sector(
            gapY > 0 ? east : gapY < 0 ? west : gapX, gapX > 0 ? south : gapX < 0 ? north : gapY);
    int last =
        OcclusionHorizon.sector(
            gapY > 0 ? west : gapY < 0 ? east : gapX, gapX > 0 ? north : gapX < 0 ? south : gapY);
    return horizon.hides(first, last, riseM / nearestM, nearestM);
  }

  /** Walls that face the user run clockwise, and a run of them can close a sector together. */
  private void addRing(double[] ring, double riseM, boolean overhead) {
    double runFarthestM = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 2 < ring.length; i += 2) {
      double ax = ring[i] - user.x();
      double ay = ring[i + 1] - user.y();
      double bx = ring[i + 2] - user.x();
      double by = ring[i + 3] - user.y();
      if (ax * by >= ay * bx) {
        runFarthestM = Double.POSITIVE_INFINITY;
        continue;
      }
      int first = OcclusionHorizon.sector(bx, by);
      int last = OcclusionHorizon.sector(ax, ay);
      double nearestM = distanceTo(ax, ay, bx, by);
      if (!horizon.hides(first, last, riseM / nearestM, nearestM)) {
        castWedge(ax, ay, bx, by, riseM, overhead ? doubtfulBelowM : blockedBelowM);
      }
      double farthestM = Math.sqrt(Math.max(ax * ax + ay * ay, bx * bx + by * by));
      runFarthestM = Math.max(runFarthestM, farthestM);
      if (!overhead && first != last) {
        horizon.raise(last, riseM / runFarthestM, runFarthestM);
        horizon.raiseBetween(first, last, riseM, farthestM);
        runFarthestM = farthestM;
      }
    }
  }

  private static double distanceTo(double ax, double ay, double bx, double by) {
    double dx = bx - ax;
    double dy = by - ay;
    double along = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy)));
    double x = ax + along * dx;
    double y = ay + along * dy;
    return Math.sqrt(x * x + y * y);
  }

  /**
   * A column at x, y is {@code perX * x + perY * y} times as far as the wall. The wedge is where
   * that is 1 or more, between the rays through the wall's ends.
   */
  private void castWedge(
      double ax, double ay, double bx, double by, double riseM, double[] target) {
    double cross = ax * by - ay * bx;
    double perX = ay == by ? TINY : (by - ay) / cross;
    double perY = (ax - bx) / cross;
    double aRun = ax / (ay == 0 ? TINY : ay) * cellsPerM;
    double bRun = bx / (by == 0 ? TINY : by) * cellsPerM;
    double wallRun = cellsPerM / perX;
    double origin = -westM * cellsPerM;
    double stepM = riseM * perX * grid.cellM();
    boolean north = ay > 0 && by > 0;
    boolean south = ay < 0 && by < 0;
    // Nearer than this many times the wall, the plane is under all that will be asked about.
    double near = Math.max(1, leastRiseM / riseM);
    double aExit = exitY(ax, ay);
    double bExit = exitY(bx, by);
    boolean sideways = ax * bx > 0;
    int firstRow =
        north ? rowFrom(near * Math.min(ay, by)) : sideways ? rowFrom(Math.min(aExit, bExit)) : 0;
    int endRow =
        south
            ? rowFrom(near * Math.max(ay, by))
            : sideways ? rowFrom(Math.max(aExit, bExit)) : grid.rows();
    int columns = grid.columns();
    double y = southM + firstRow * grid.cellM();
    for (int row = firstRow; row < endRow; row++, y += grid.cellM()) {
      int atA = ScanlineFill.ceilingWithin(origin + y * aRun, columns);
      int atB = ScanlineFill.ceilingWithin(origin + y * bRun, columns);
      int atWall = ScanlineFill.ceilingWithin(origin + (near - perY * y) * wallRun, columns);
      int from = Math.max(perX > 0 ? atWall : 0, Math.max(ay >= 0 ? atA : 0, by < 0 ? atB : 0));
      int to =
          Math.min(
              perX > 0 ? columns : atWall,
              Math.min(ay >= 0 ? columns : atA, by < 0 ? columns : atB));
      if (from >= to) {
        continue;
      }
      double planeM = riseM * (perX * westM + perY * y) + from * stepM;
      for (int cell = row * columns + from; cell < row * columns + to; cell++, planeM += stepM) {
        if (planeM > target[cell]) {
          target[cell] = planeM;
        }
      }
    }
  }

  /** The y at which a ray from the user passes the grid's western or eastern edge. */
  private double exitY(double x, double y) {
    return y / x * (x > 0 ? westM + grid.columns() * grid.cellM() : westM - grid.cellM());
  }

  private int rowFrom(double y) {
    return ScanlineFill.ceilingWithin((y - southM) * cellsPerM, grid.rows());
  }
}
