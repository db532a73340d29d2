package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoverplan.internal.Decimals;
import org.hoverplan.network.DroneLimit;
import org.hoverplan.network.internal.Network;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.CellLoads.Option;

/**
 * Problem (5) of El Hammouti et al., "Learn-As-You-Fly": a user is served in full or not at all,
 * and takes its demand over its spectral efficiency from its cell's bandwidth. Here a cell may be a
 * tower too, and a drone carries no more than its {@link BackhaulLimits}.
 */
final class DemandEvaluator extends Evaluator {
  private final double leastEfficiency;
  private final double leastSinr;
  private final BackhaulLimits backhaul;
  private final double[] demandBps;
  private final double[] bandHz;
  private final boolean priced;

  DemandEvaluator(Instance instance) {
    super(instance);
    leastEfficiency = instance.scenario().get(InstanceKeys.MIN_EFFICIENCY);
    leastSinr =
        new ServiceThreshold(leastEfficiency, 0, 0).leastSinr(instance.downlink().network());
    backhaul = new BackhaulLimits(instance);
    demandBps = instance.users().stream().mapToDouble(User::demandBps).toArray();
    bandHz = IntStream.range(0, cells).mapToDouble(this::bandwidthHz).toArray();
    priced = cells > drones || instance.hasBackhaulLimit();
  }

  @Override
  protected Association associate(LinkTable links) {
    Option[][] options = new Option[users][];
    forEachUser(user -> options[user] = optionsOf(links, user));
    CellLoads.Capacities capacities =
        new CellLoads.Capacities(
            bandHz,
            IntStream.range(0, drones).mapToDouble(drone -> backhaulBps(links, drone)).toArray(),
            backhaul.gatewayBps());
    return associationOf(
        DemandPacking.solve(new CellLoads(demandBps, options, capacities), priced));
  }

  @Override
  protected Evaluation score(LinkTable links, Association association, int[] load) {
    double[] usedHz = new double[cells];
    double[] carriedBps = new double[cells];
    List<Optional<Service>> services =
        services(
            association,
            user -> {
              int cell = cellOf(association, user);
              Quality quality = admitted(links, cell, user, leastEfficiency);
              double needHz = demandBps[user] / quality.spectralEfficiency();
              usedHz[cell] += needHz;
              carriedBps[cell] += demandBps[user];
              return service(links, cell, user, quality, needHz, demandBps[user]);
            });
    for (int cell = 0; cell < cells; cell++) {
      requireWithin(usedHz[cell], bandwidthHz(cell), cellName(cell), "Hz of bandwidth");
    }
    for (int drone = 0; drone < drones; drone++) {
      requireWithin(
          carriedBps[drone], backhaulBps(links, drone), cellName(drone), "bit/s of backhaul");
    }
    requireWithin(
        Arrays.stream(carriedBps, 0, drones).sum(),
        backhaul.gatewayBps(),
        "the fleet",
        "bit/s at its gateway");
    return new Evaluation(sumOver(services, Service::rateBps), services);
  }

  @Override
  public List<DroneLimit> limits(LinkTable links, Association association) {
    double[] carriedBps = new double[drones];
    double[] leastWaitingBps = new double[drones];
    Arrays.fill(leastWaitingBps, Double.POSITIVE_INFINITY);
    for (int user = 0; user < users; user++) {
      if (association.droneOf(user) != Association.UNSERVED) {
        carriedBps[association.droneOf(user)] += demandBps[user];
      }
      for (Option option : association.isServed(user) ? new Option[0] : optionsOf(links, user)) {
        if (option.cell() < drones) {
          leastWaitingBps[option.cell()] =
              Math.min(leastWaitingBps[option.cell()], demandBps[user]);
        }
      }
    }
    double freeGatewayBps = backhaul.gatewayBps() - Arrays.stream(carriedBps).sum();
    return IntStream.range(0, drones)
        .mapToObj(
            drone -> {
              if (Double.isInfinite(leastWaitingBps[drone])) {
                return DroneLimit.REACH;
              }
              double freeBps =
                  Math.min(freeGatewayBps, backhaulBps(links, drone) - carriedBps[drone]);
              return leastWaitingBps[drone] > freeBps ? DroneLimit.BACKHAUL : DroneLimit.BAND;
            })
        .toList();
  }

  private Option[] optionsOf(LinkTable links, int user) {
    int[] near = cellsNear(user);
    Option[] options = new Option[near.length];
    Network network = instance.downlink().network();
    double[] gains = links.gainsTo(user);
    double[] groundW = instance.groundSignals().powersW(user);
    int count = 0;
    for (int cell : near) {
      double efficiency = network.efficiencyAbove(leastSinr, cell, gains, groundW);
      if (efficiency >= leastEfficiency && efficiency > 0) {
        options[count++] = new Option(cell, demandBps[user] / efficiency);
      }
    }
    return Arrays.copyOf(options, count);
  }

  private double backhaulBps(LinkTable links, int drone) {
    return backhaul.droneBps(drone, links.positions().get(drone));
  }

  private static void requireWithin(double needed, double limit, String holder, String unit) {
    if (!(needed <= limit * (1 + SLACK))) {
      throw illegal(
          "%s needs %s %s and has %s.",
          Character.toUpperCase(holder.charAt(0)) + holder.substring(1),
          Decimals.places(needed, 0),
          unit,
          Decimals.places(limit, 0));
    }
  }
}
