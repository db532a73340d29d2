package org.hoverplan.problem.internal.evaluator;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Service;
import org.hoverplan.radio.Decibels;

/**
 * Problem (4) of Esrafilian and Gesbert, "Simultaneous User Association and Placement in Multi-UAV
 * Enabled Wireless Networks": an uplink on orthogonal slots, where a user gets the worse of its
 * link to the drone and the drone's to the base station. A drone's users share its band equally.
 */
@Door
public final class RelayEvaluator extends Evaluator {

  private final Backhaul backhaul;
  private final double userPowerW;

  public RelayEvaluator(Instance instance) {
    super(instance);
    backhaul = new Backhaul(instance);
    userPowerW = Decibels.dbmToWatts(instance.scenario().get(InstanceKeys.USER_POWER));
  }

  /** The signal-to-noise ratio at the drone, of a user with this gain. */
  public double accessSnr(int drone, double gain) {
    return userPowerW * gain / instance.downlink().noiseW(drone);
  }

  /** The signal-to-noise ratio at the base station, of the drone at this position. */
  public double backhaulSnr(int drone, Point3 position) {
    return instance.downlink().powerW(drone)
        * backhaul.gain(position)
        / instance.downlink().noiseW(drone);
  }

  /** In bit/s/Hz. It never falls with the ratio, so searches may compare ratios instead. */
  public double spectralEfficiency(double snr) {
    return instance.downlink().network().spectralEfficiency(snr);
  }

  /** Exact: the best two hops, and between equals the better first hop. */
  @Override
  protected Association associate(LinkTable links) {
    double[] backhaulSnr = backhaulSnrs(links);
    int[] droneOfUser = new int[users];
    for (int user = 0; user < users; user++) {
      double bestSnr = -1;
      double bestAccess = -1;
      for (int drone = 0; drone < drones; drone++) {
        double access = accessSnr(drone, links.gain(drone, user));
        double snr = Math.min(access, backhaulSnr[drone]);
        if (snr > bestSnr || (snr == bestSnr && access > bestAccess)) {
          bestSnr = snr;
          bestAccess = access;
          droneOfUser[user] = drone;
        }
      }
    }
    return Association.of(droneOfUser);
  }

  @Override
  protected Evaluation score(LinkTable links, Association association, int[] load) {
    double[] backhaulSnr = backhaulSnrs(links);
    List<Optional<Service>> services =
        services(
            association,
            user -> {
              int drone = association.droneOf(user);
              double access = accessSnr(drone, links.gain(drone, user));
              double efficiency = spectralEfficiency(Math.min(access, backhaulSnr[drone]));
              double shareHz = instance.drones().get(drone).bandwidthHz() / load[drone];
              return service(
                  links,
                  drone,
                  user,
                  new Quality(access, efficiency),
                  shareHz,
                  shareHz * efficiency);
            });
    return new Evaluation(worstEfficiency(services), services);
  }

  private double[] backhaulSnrs(LinkTable links) {
    return IntStream.range(0, drones)
        .mapToDouble(drone -> backhaulSnr(drone, links.positions().get(drone)))
        .toArray();
  }
}
