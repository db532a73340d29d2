package org.hoverplan.planner.internal.optimalgreedy;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.Levels;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Instance;

/** The 3D grid that the drones step over. A point is traced when it is first tried. */
final class GridWalk {
  private static final int MAX_KEPT_GAINS = 10_000_000;

  /** Staying, and a step either way along each axis. */
  private static final int[][] STEPS = {
    {0, 0, 0}, {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}
  };

  /** A point of the grid. One outside the airspace has no gains. */
  static final class GridPoint {
    final Point3 position;
    final double[] gains;
    private final int column;
    private final int row;
    private final int level;

    private GridPoint(int column, int row, int level, Point3 position, double[] gains) {
      this.column = column;
      this.row = row;
      this.level = level;
      this.position = position;
      this.gains = gains;
    }
  }

  private final Instance instance;
  private final Receivers receivers;
  private final Grid grid;
  private final double[] heightsM;
  private final Map<Long, GridPoint> traced = new HashMap<>();

  GridWalk(Instance instance) {
    this.instance = instance;
    receivers = new Receivers(instance);
    grid = instance.airspace().grid();
    heightsM = instance.airspace().gridHeightsM();
  }

  /**
   * The grid point nearest an allowed position; if that is forbidden, the position in its place.
   */
  GridPoint nearest(Point3 position) {
    int column = index((position.x() - grid.minX()) / grid.cellM(), grid.columns());
    int row = index((position.y() - grid.minY()) / grid.cellM(), grid.rows());
    int level = Levels.nearest(heightsM, instance.city().heightOf(position));
    GridPoint point = at(column, row, level);
    return point.gains.length > 0
        ? point
        : new GridPoint(column, row, level, position, receivers.gainsFrom(position));
  }

  /** One of the six neighbours or the point itself, which also stands for a forbidden neighbour. */
  GridPoint randomStep(GridPoint from, SplittableRandom random) {
    int[] step = STEPS[random.nextInt(STEPS.length)];
    GridPoint to =
        at(
            index(from.column + step[0], grid.columns()),
            index(from.row + step[1], grid.rows()),
            index(from.level + step[2], heightsM.length));
    return to.gains.length > 0 ? to : from;
  }

  private static int index(double place, int count) {
    return (int) Math.max(0, Math.min(count - 1, place));
  }

  private GridPoint at(int column, int row, int level) {
    if ((long) traced.size() * (instance.users().size() + 16) > MAX_KEPT_GAINS) {
      traced.clear();
    }
    long key = ((long) row * grid.columns() + column) * heightsM.length + level;
    return traced.computeIfAbsent(key, unused -> trace(column, row, level));
  }

  private GridPoint trace(int column, int row, int level) {
    Point3 position = instance.city().pointAt(grid.x(column), grid.y(row), heightsM[level]);
    boolean allowed = instance.airspace().allows(position);
    return new GridPoint(
        column, row, level, position, allowed ? receivers.gainsFrom(position) : new double[0]);
  }
}
