package org.hoverplan.planner.internal.fair;

import java.util.List;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Seeds;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.User;

/** Algorithm 3, the elbow method: adds drones until one more hardly lowers the clustering cost. */
@Door
public final class ElbowRule {
  public static final Setting<Double> THRESHOLD =
      Setting.number(
              "fair.elbow_km2",
              0,
              1e6,
              "drones auto: stop at the drone that cuts the summed squared distance by this or less.")
          .withDefault("0.4");

  private static final double M2_PER_KM2 = 1e6;

  private ElbowRule() {}

  /** Never too few drones for the subchannels. Empty on any problem but the fair one. */
  public static OptionalInt fleetSize(Instance instance, int maxDrones) {
    if (instance.problem() != Problem.FAIR) {
      return OptionalInt.empty();
    }
    Scenario scenario = instance.scenario();
    int users = instance.users().size();
    PrimitiveIterator.OfDouble costsKm2 = costsKm2(instance).iterator();
    int subchannels = scenario.find(InstanceKeys.SUBCHANNELS).orElse(Integer.MAX_VALUE);
    double beforeKm2 = Double.POSITIVE_INFINITY;
    int size = 1;
    for (; size < Math.min(maxDrones, users); size++) {
      double costKm2 = costsKm2.nextDouble();
      boolean enoughSubchannels = (long) size * subchannels >= users;
      if (enoughSubchannels && beforeKm2 - costKm2 <= scenario.get(THRESHOLD)) {
        break;
      }
      beforeKm2 = costKm2;
    }
    return OptionalInt.of(size);
  }

  /**
   * The elbow curve: cost (9a) for 1 drone, 2 drones and so on, each worked out when it is read.
   */
  public static DoubleStream costsKm2(Instance instance) {
    List<Point3> users = instance.users().stream().map(User::position).toList();
    SplittableRandom random = Seeds.stream(instance.scenario().get(InstanceKeys.SEED), "elbow");
    return IntStream.rangeClosed(1, users.size())
        .mapToDouble(size -> BalancedClusters.best(users, size, random).costM2() / M2_PER_KM2);
  }
}
