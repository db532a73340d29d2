package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Association.Subchannel;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Service;

/**
 * Problem (8) of Dohadwalla, Peer and Bohara: drones serve equal numbers of users, give out all of
 * their subchannels, and split their power over them. A user's rate is the sum of its subchannels'
 * spectral efficiencies, with interference by the gain to the victim.
 */
final class FairEvaluator extends Evaluator {
  private final FairBand band;

  public FairEvaluator(Instance instance) {
    super(instance);
    band = new FairBand(instance);
  }

  @Override
  protected Association associate(LinkTable links) {
    return FairAllocation.best(links, band);
  }

  @Override
  protected Evaluation score(LinkTable links, Association association, int[] load) {
    for (int drone = 0; drone < drones; drone++) {
      check(association, drone, load[drone]);
    }
    List<Optional<Service>> services =
        services(association, user -> serve(links, association, user));
    return new Evaluation(worstEfficiency(services), services);
  }

  private void check(Association association, int drone, int load) {
    if (load < band.fewestUsers() || load > band.mostUsers()) {
      throw illegal(
          "Drone %s has %d users, and must have %d to %d.",
          droneId(drone), load, band.fewestUsers(), band.mostUsers());
    }
    List<Subchannel> subchannels = association.subchannelsOf(drone);
    if (subchannels.size() != band.subchannels()) {
      throw illegal(
          "Drone %s allots %d subchannels, and has %d.",
          droneId(drone), subchannels.size(), band.subchannels());
    }
    double totalW = 0;
    for (Subchannel subchannel : subchannels) {
      int user = subchannel.user();
      boolean idle = load == 0 && user == Association.UNSERVED;
      if (!idle && (user < 0 || user >= users || association.droneOf(user) != drone)) {
        throw illegal("Drone %s has a subchannel that goes to none of its users.", droneId(drone));
      }
      if (!(subchannel.powerW() >= 0)) {
        throw illegal("Drone %s has a subchannel of %s W.", droneId(drone), subchannel.powerW());
      }
      totalW += subchannel.powerW();
    }
    double limitW = instance.downlink().powerW(drone);
    if (totalW > limitW * (1 + SLACK)) {
      throw illegal(
          "Drone %s sends %s W and has %s.",
          droneId(drone), Decimals.digits(totalW, 7), Decimals.digits(limitW, 7));
    }
  }

  private Service serve(LinkTable links, Association association, int user) {
    Downlink downlink = instance.downlink();
    int drone = association.droneOf(user);
    double[] stationsW = band.stationsW(drone, user);
    double[] interferersW = Arrays.copyOf(stationsW, stationsW.length + drones);
    int count = 0;
    double efficiency = 0;
    double allSignalW = 0;
    double allUnwantedW = 0;
    for (int k = 0; k < band.subchannels(); k++) {
      Subchannel own = association.subchannelsOf(drone).get(k);
      if (own.user() != user) {
        continue;
      }
      for (int other = 0; other < drones; other++) {
        interferersW[stationsW.length + other] =
            downlink.interferes(drone, other)
                ? association.subchannelsOf(other).get(k).powerW() * links.gain(other, user)
                : 0;
      }
      double signalW = own.powerW() * links.gain(drone, user);
      efficiency +=
          downlink
              .network()
              .rateModel()
              .efficiency(
                  downlink
                      .fading()
                      .spectralEfficiency(
                          signalW, interferersW, interferersW.length, band.noiseW(drone)));
      allSignalW += signalW;
      allUnwantedW += band.noiseW(drone) + Arrays.stream(interferersW).sum();
      count++;
    }
    if (count == 0) {
      throw illegal("User %s has no subchannel.", userId(user));
    }
    double subchannelHz = instance.drones().get(drone).bandwidthHz() / band.subchannels();
    Quality quality = new Quality(allSignalW / allUnwantedW, efficiency);
    return service(links, drone, user, quality, count * subchannelHz, efficiency * subchannelHz);
  }
}
