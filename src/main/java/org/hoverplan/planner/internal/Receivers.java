package org.hoverplan.planner.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.network.RateModel;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.LinkTracer;
import org.hoverplan.radio.Fading;

/**
 * The users as receivers, for planners that move one drone at a time. Where a method takes {@code
 * gains}, they are indexed by drone and then user, so that a move replaces one row. For one thread.
 */
public final class Receivers {
  /** About how many plain spectral efficiencies cost as much as one averaged over fading. */
  private static final int FADING_COST = 15;

  private final LinkTracer tracer;
  private final Downlink downlink;
  private final List<Point3> positions;
  private final double[][] stationsW;
  private final double leastEfficiency;
  private final double leastSinr;
  private final RateModel rateModel;
  private final double[] heard;

  public Receivers(Instance instance) {

    downlink = instance.downlink();
    positions = instance.users().stream().map(User::position).toList();
    tracer = new LinkTracer(instance, instance.channel());
    stationsW =
        IntStream.range(0, positions.size())
            .mapToObj(instance.groundSignals()::powersW)
            .toArray(double[][]::new);
    rateModel = downlink.network().rateModel();
    leastEfficiency = instance.scenario().get(InstanceKeys.MIN_EFFICIENCY);
    leastSinr = Math.pow(2, rateModel.shannonNeededFor(leastEfficiency)) - 1;
    heard = new double[instance.drones().size()];
  }

  /** The work of one of this instance's spectral efficiencies, in plain ones. */
  public static int efficiencyCost(Instance instance) {
    return instance.downlink().fading().isNone() ? 1 : FADING_COST;
  }

  public List<Point3> positions() {
    return positions;
  }

  /** The power that the user gets from each ground station. Not to be changed. */
  public double[] stationsW(int user) {
    return stationsW[user];
  }

  /** Each user's gain from a drone at this position. */
  public double[] gainsFrom(Point3 drone) {
    return tracer.gainsFrom(drone);
  }

  public double[][] gainsFrom(List<Point3> drones) {
    return drones.stream().map(this::gainsFrom).toArray(double[][]::new);
  }

  /** In bit/s/Hz, while every drone sends. */
  public double efficiency(int drone, int user, double[][] gains) {
    return downlink.spectralEfficiency(drone, heardBy(user, gains), stationsW[user]);
  }

  /** Shannon's limit of the same link, whatever the rate model. */
  public double shannonEfficiency(int drone, int user, double[][] gains) {
    return downlink.network().shannonEfficiency(drone, heardBy(user, gains), stationsW[user]);
  }

  /** The efficiency, or 0 below the scenario's minimum. */
  public double admittedEfficiency(int drone, int user, double[][] gains) {
    return admitted(drone, user, heardBy(user, gains));
  }

  /** Fills in the user's admitted efficiency from each drone. */
  public void admittedEfficiencies(int user, double[][] gains, double[] ofDrone) {
    double[] toUser = heardBy(user, gains);
    int loudest = 0;
    for (int drone = 1; drone < toUser.length; drone++) {
      loudest = receivedW(drone) > receivedW(loudest) ? drone : loudest;
    }
    // Without fading, the loudest drone alone rules out most of the others.
    double leastW = downlink.fading().isNone() ? leastSinr * receivedW(loudest) : 0;
    for (int drone = 0; drone < toUser.length; drone++) {
      boolean drowned = receivedW(drone) < leastW && downlink.interferes(drone, loudest);
      ofDrone[drone] = drowned ? 0 : admitted(drone, user, toUser);
    }
  }

  private double receivedW(int drone) {
    return downlink.powerW(drone) * heard[drone];
  }

  private double admitted(int drone, int user, double[] toUser) {
    if (downlink.fading().isNone()) {
      double sinr = downlink.sinr(drone, toUser, stationsW[user]);
      return sinr < leastSinr ? 0 : rateModel.efficiency(Fading.shannon(sinr));
    }
    double efficiency = downlink.spectralEfficiency(drone, toUser, stationsW[user]);
    return efficiency < leastEfficiency ? 0 : efficiency;
  }

  private double[] heardBy(int user, double[][] gains) {
    for (int drone = 0; drone < heard.length; drone++) {
      heard[drone] = gains[drone][user];
    }
    return heard;
  }
}
