package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hoverplan.internal.CapacitatedAssignment;
import org.hoverplan.network.internal.Network;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Service;

/**
 * Problem (6) of El Hammouti et al., "The Optimal and the Greedy": a drone's band is cut into one
 * subchannel for each place of its quota. The objective counts those fixed subchannels; a user's
 * reported rate also has its share of the unused ones.
 */
final class SumRateEvaluator extends Evaluator {
  private final double leastEfficiency;
  private final double leastSinr;
  private final double[] subchannelHz;

  public SumRateEvaluator(Instance instance) {
    super(instance);
    leastEfficiency = instance.scenario().get(InstanceKeys.MIN_EFFICIENCY);
    leastSinr =
        new ServiceThreshold(leastEfficiency, 0, 0).leastSinr(instance.downlink().network());
    subchannelHz =
        instance.drones().stream()
            .mapToDouble(drone -> drone.bandwidthHz() / drone.quota())
            .toArray();
  }

  /** Exact. One more bin, which is free and never full, holds the unserved. */
  @Override
  protected Association associate(LinkTable links) {
    double[][] cost = new double[users][];
    Network network = instance.downlink().network();
    forEachUser(
        user -> {
          cost[user] = new double[drones + 1];
          double[] gains = links.gainsTo(user);
          double[] groundW = instance.groundSignals().powersW(user);
          for (int drone = 0; drone < drones; drone++) {
            double efficiency = network.efficiencyAbove(leastSinr, drone, gains, groundW);
            cost[user][drone] =
                efficiency >= leastEfficiency
                    ? -efficiency * subchannelHz[drone]
                    : Double.POSITIVE_INFINITY;
          }
        });
    int[] capacity = new int[drones + 1];
    Arrays.setAll(capacity, bin -> bin < drones ? instance.drones().get(bin).quota() : users);
    return Association.of(
        Arrays.stream(CapacitatedAssignment.solve(cost, capacity))
            .map(bin -> bin < drones ? bin : Association.UNSERVED)
            .toArray());
  }

  @Override
  protected Evaluation score(LinkTable links, Association association, int[] load) {
    for (int drone = 0; drone < drones; drone++) {
      int quota = instance.drones().get(drone).quota();
      if (load[drone] > quota) {
        throw illegal(
            "Drone %s has %d users and a quota of %d.", droneId(drone), load[drone], quota);
      }
    }
    List<Optional<Service>> services =
        services(
            association,
            user -> {
              int drone = association.droneOf(user);
              Quality quality = admitted(links, drone, user, leastEfficiency);
              double shareHz = instance.drones().get(drone).bandwidthHz() / load[drone];
              return service(
                  links, drone, user, quality, shareHz, shareHz * quality.spectralEfficiency());
            });
    return new Evaluation(
        sumOver(services, service -> subchannelHz[service.drone()] * service.spectralEfficiency()),
        services);
  }
}
