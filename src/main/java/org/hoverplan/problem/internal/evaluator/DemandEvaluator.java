package org.hoverplan.problem.internal.evaluator;

import java.util.List;
import java.util.Optional;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;

/**
 * Problem (5) of El Hammouti et al., "Learn-As-You-Fly": a user is served in full or not at all,
 * and takes its demand over its spectral efficiency from its drone's bandwidth.
 */
public final class DemandEvaluator extends Evaluator {
  private final double leastEfficiency;

  public DemandEvaluator(Instance instance) {
    super(instance);
    leastEfficiency = instance.scenario().get(InstanceKeys.MIN_EFFICIENCY);
  }

  @Override
  protected Association associate(LinkTable links) {
    double[] demandBps = instance.users().stream().mapToDouble(User::demandBps).toArray();
    double[][] needHz = new double[users][drones];
    Parallel.forEach(
        users,
        user -> {
          for (int drone = 0; drone < drones; drone++) {
            double efficiency = links.spectralEfficiency(drone, user);
            needHz[user][drone] =
                efficiency >= leastEfficiency
                    ? demandBps[user] / efficiency
                    : Double.POSITIVE_INFINITY;
          }
        });
    double[] bandwidthHz = instance.drones().stream().mapToDouble(Drone::bandwidthHz).toArray();
    return Association.of(BandwidthPacking.solve(demandBps, needHz, bandwidthHz));
  }

  @Override
  protected Evaluation score(LinkTable links, Association association, int[] load) {
    List<Optional<Service>> services =
        services(
            association,
            user -> {
              int drone = association.droneOf(user);
              Quality quality = admitted(links, drone, user, leastEfficiency);
              double demandBps = instance.users().get(user).demandBps();
              double needHz = demandBps / quality.spectralEfficiency();
              return service(links, drone, user, quality, needHz, demandBps);
            });
    double servedBps =
        services.stream().flatMap(Optional::stream).mapToDouble(Service::rateBps).sum();
    Evaluation evaluation = new Evaluation(servedBps, services);
    for (int drone = 0; drone < drones; drone++) {
      double usedHz = evaluation.load(drone).usedBandwidthHz();
      double limitHz = instance.drones().get(drone).bandwidthHz();
      if (!(usedHz <= limitHz * (1 + SLACK))) {
        throw illegal(
            "Drone %s needs %s Hz of bandwidth and has %s.",
            droneId(drone), Decimals.places(usedHz, 0), Decimals.places(limitHz, 0));
      }
    }
    return evaluation;
  }
}
