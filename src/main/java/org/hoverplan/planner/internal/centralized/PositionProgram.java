package org.hoverplan.planner.internal.centralized;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoverplan.Progress;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.planner.internal.sqp.NonlinearProgram;
import org.hoverplan.planner.internal.sqp.Sqp;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.Service;

/**
 * The positions for a fixed association: maximise the sum of each served user's bandwidth times its
 * spectral efficiency, while none falls below the minimum. The variables are each drone's x, y and
 * height above the ground. For one thread.
 */
final class PositionProgram implements NonlinearProgram {
  private static final int ITERATIONS = 30;
  private static final double TOLERANCE = 1e-4;
  private static final int AXES = 3;

  /** The variables' unit, over which a spectral efficiency changes by about 1. */
  private static final double UNIT_M = 100;

  private static final double NUDGE = 1e-4;

  /** Keeps users above the minimum, since SQP meets its constraints from outside. */
  private static final double MARGIN = 1.01;

  private final City city;
  private final Receivers receivers;
  private final Association association;
  private final int[] served;
  private final double[] weights;
  private final double[] floors;
  private final double[] lowerM;
  private final double[] upperM;

  PositionProgram(Instance instance, Association association, Evaluation evaluation) {
    this.association = association;
    city = instance.city();
    receivers = new Receivers(instance);
    served =
        IntStream.range(0, association.userCount())
            .filter(user -> association.droneOf(user) != UNSERVED)
            .toArray();
    List<Service> services = evaluation.services().stream().flatMap(Optional::stream).toList();
    double[] bandwidthsHz = services.stream().mapToDouble(s -> heldHz(instance, s)).toArray();
    double droneHz = Arrays.stream(bandwidthsHz).sum() / instance.drones().size();
    weights = Arrays.stream(bandwidthsHz).map(bandwidthHz -> bandwidthHz / droneHz).toArray();
    double least = MARGIN * instance.scenario().get(InstanceKeys.MIN_EFFICIENCY);
    floors = services.stream().mapToDouble(s -> Math.min(least, s.spectralEfficiency())).toArray();
    Airspace airspace = instance.airspace();
    Rect area = airspace.area();
    lowerM = new double[] {area.minX(), area.minY(), airspace.minHeightM()};
    upperM = new double[] {area.maxX(), area.maxY(), airspace.maxHeightM()};
  }

  /** A local optimum within the area and the heights. It may still be outside the airspace. */
  List<Point3> solveFrom(List<Point3> positions, Progress progress) {
    double[] start =
        positions.stream()
            .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), city.heightOf(p)))
            .map(metres -> metres / UNIT_M)
            .toArray();
    return positions(Sqp.maximise(this, start, ITERATIONS, TOLERANCE, progress::stopRequested));
  }

  @Override
  public double lower(int variable) {
    return lowerM[variable % AXES] / UNIT_M;
  }

  @Override
  public double upper(int variable) {
    return upperM[variable % AXES] / UNIT_M;
  }

  @Override
  public double[] values(double[] x) {
    return values(receivers.gainsFrom(positions(x)));
  }

  @Override
  public double[][] gradients(double[] x) {
    double[][] gains = receivers.gainsFrom(positions(x));
    double[] here = values(gains);
    double[][] gradients = new double[here.length][x.length];
    for (int variable = 0; variable < x.length; variable++) {
      int drone = variable / AXES;
      double[] nudged = x.clone();
      nudged[variable] += NUDGE;
      double[][] moved = gains.clone();
      moved[drone] = receivers.gainsNear(position(x, drone), position(nudged, drone));
      double[] there = values(moved);
      for (int i = 0; i < here.length; i++) {
        gradients[i][variable] = (there[i] - here[i]) / NUDGE;
      }
    }
    return gradients;
  }

  private double[] values(double[][] gains) {
    double[] values = new double[1 + served.length];
    for (int i = 0; i < served.length; i++) {
      double efficiency = receivers.efficiency(association.droneOf(served[i]), served[i], gains);
      values[0] += weights[i] * efficiency;
      values[1 + i] = efficiency - floors[i];
    }
    return values;
  }

  private List<Point3> positions(double[] x) {
    return IntStream.range(0, x.length / AXES).mapToObj(drone -> position(x, drone)).toList();
  }

  private Point3 position(double[] x, int drone) {
    int first = AXES * drone;
    return city.pointAt(UNIT_M * x[first], UNIT_M * x[first + 1], UNIT_M * x[first + 2]);
  }

  private static double heldHz(Instance instance, Service service) {
    Drone drone = instance.drones().get(service.drone());
    return instance.problem() == Problem.SUM_RATE
        ? drone.bandwidthHz() / drone.quota()
        : service.bandwidthHz();
  }
}
