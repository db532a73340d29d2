package org.hoverplan.planner.internal.centralized;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.HeldLinks;
import org.hoverplan.planner.internal.sqp.NonlinearProgram;
import org.hoverplan.planner.internal.sqp.Sqp;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Instance;

/**
 * The positions for a fixed association: maximise the sum of each served user's bandwidth times its
 * spectral efficiency, while none falls below the minimum. The variables are each drone's x, y and
 * height above the ground. Links are {@linkplain HeldLinks held} as they are at the start.
 */
final class PositionProgram implements NonlinearProgram {
  private static final int ITERATIONS = 400;

  /** In bit/s/Hz of the users' mean. */
  private static final double TOLERANCE = 1e-4;

  private static final int AXES = 3;

  /** The variables' unit, over which a spectral efficiency changes by about 1. */
  private static final double UNIT_M = 100;

  private static final double DIFFERENCE_STEP = 1e-6;

  private final City city;
  private final ServedUsers users;
  private final HeldLinks links;
  private final double[] start;
  private final double[] floors;
  private final double[] lowerM;
  private final double[] upperM;
  private final double radiusM;

  /** No drone moves further than the radius along any axis. */
  PositionProgram(Instance instance, ServedUsers users, List<Point3> positions, double radiusM) {
    this.users = users;
    this.radiusM = radiusM;
    city = instance.city();
    links = new HeldLinks(instance, positions);
    start =
        positions.stream()
            .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), instance.city().heightOf(p)))
            .map(metres -> metres / UNIT_M)
            .toArray();
    floors = users.floors(users.efficiencies(gains(start)));
    Airspace airspace = instance.airspace();
    Rect area = airspace.area();
    lowerM = new double[] {area.minX(), area.minY(), airspace.minHeightM()};
    upperM = new double[] {area.maxX(), area.maxY(), airspace.maxHeightM()};
  }

  /** A local optimum, moved into the airspace. The solve is counted in the task. */
  List<Point3> solve(Task task) {
    Sqp.Solution solution =
        Sqp.maximise(this, start, ITERATIONS, TOLERANCE, task.progress()::stopRequested);
    solution.status().countIn(task);
    return IntStream.range(0, start.length / AXES)
        .mapToObj(drone -> task.allowed(position(solution.x(), drone)))
        .toList();
  }

  @Override
  public double lower(int variable) {
    return Math.max(lowerM[variable % AXES] / UNIT_M, start[variable] - radiusM / UNIT_M);
  }

  @Override
  public double upper(int variable) {
    return Math.min(upperM[variable % AXES] / UNIT_M, start[variable] + radiusM / UNIT_M);
  }

  @Override
  public double[] values(double[] x) {
    return values(gains(x));
  }

  @Override
  public double[][] gradients(double[] x) {
    double[][] gains = gains(x);
    double[] here = values(gains);
    double[][] gradients = new double[here.length][x.length];
    for (int variable = 0; variable < x.length; variable++) {
      int drone = variable / AXES;
      double[] nudged = x.clone();
      nudged[variable] += DIFFERENCE_STEP;
      double[][] moved = gains.clone();
      moved[drone] = links.gainsFrom(drone, position(nudged, drone));
      double[] there = values(moved);
      for (int i = 0; i < here.length; i++) {
        gradients[i][variable] = (there[i] - here[i]) / DIFFERENCE_STEP;
      }
    }
    return gradients;
  }

  private double[] values(double[][] gains) {
    double[] efficiencies = users.efficiencies(gains);
    double[] values = new double[1 + efficiencies.length];
    Arrays.setAll(
        values, i -> i == 0 ? users.mean(efficiencies) : efficiencies[i - 1] - floors[i - 1]);
    return values;
  }

  private double[][] gains(double[] x) {
    return IntStream.range(0, x.length / AXES)
        .mapToObj(drone -> links.gainsFrom(drone, position(x, drone)))
        .toArray(double[][]::new);
  }

  private Point3 position(double[] x, int drone) {
    int first = AXES * drone;
    return city.pointAt(UNIT_M * x[first], UNIT_M * x[first + 1], UNIT_M * x[first + 2]);
  }
}
