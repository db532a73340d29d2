package org.hoverplan.planner.internal.centralized;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Service;

/**
 * A fixed association as the position step sees it: each served user's drone, its weight in the sum
 * rate, and the spectral efficiency that it must keep. For one thread.
 */
final class ServedUsers {
  /** Keeps users above the minimum, since SQP meets its constraints from outside. */
  private static final double MARGIN = 1.01;

  private final Receivers receivers;
  private final Association association;
  private final int[] served;
  private final double[] weights;
  private final double leastEfficiency;

  ServedUsers(Instance instance, Association association, Evaluation evaluation) {
    this.association = association;
    receivers = new Receivers(instance);
    served =
        IntStream.range(0, association.userCount())
            .filter(user -> association.droneOf(user) != Association.UNSERVED)
            .toArray();
    double[] heldHz =
        evaluation.services().stream()
            .flatMap(Optional::stream)
            .mapToDouble(service -> heldHz(instance, service))
            .toArray();
    double allHz = Arrays.stream(heldHz).sum();
    weights = Arrays.stream(heldHz).map(hz -> allHz > 0 ? hz / allHz : 0).toArray();
    leastEfficiency = instance.scenario().get(InstanceKeys.MIN_EFFICIENCY);
  }

  /** The gains on the true channel, by drone and then user. */
  double[][] trueGains(List<Point3> positions) {
    return receivers.gainsFrom(positions);
  }

  /** Each served user's spectral efficiency, in bit/s/Hz. */
  double[] efficiencies(double[][] gains) {
    return Arrays.stream(served)
        .mapToDouble(user -> receivers.efficiency(association.droneOf(user), user, gains))
        .toArray();
  }

  /** The least that each may fall to from these efficiencies. */
  double[] floors(double[] efficiencies) {
    return Arrays.stream(efficiencies).map(e -> Math.min(MARGIN * leastEfficiency, e)).toArray();
  }

  /** The mean of the efficiencies, weighted by the bandwidth that each user holds. */
  double mean(double[] efficiencies) {
    return IntStream.range(0, served.length).mapToDouble(i -> weights[i] * efficiencies[i]).sum();
  }

  /** The same, with nothing for a user who has fallen below the minimum. */
  double admittedMean(double[][] gains) {
    return mean(Arrays.stream(efficiencies(gains)).map(e -> e < leastEfficiency ? 0 : e).toArray());
  }

  private static double heldHz(Instance instance, Service service) {
    Drone drone = instance.drones().get(service.drone());
    return instance.problem().definition().servesDemands()
        ? service.bandwidthHz()
        : drone.bandwidthHz() / drone.quota();
  }
}
