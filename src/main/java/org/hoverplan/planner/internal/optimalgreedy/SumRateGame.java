package org.hoverplan.planner.internal.optimalgreedy;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Instance;

/**
 * The potential game of Section IV-A. A drone's action is a position, known here by its gains, and
 * a set of users. A user below the least spectral efficiency counts for nothing. For one thread.
 */
final class SumRateGame {
  /** Neither array is changed once the action has been played. */
  static final class Action {
    final double[] gains;
    final int[] users;

    Action(double[] gains, int[] users) {
      this.gains = gains;
      this.users = users;
    }
  }

  private final Downlink downlink;
  private final Receivers receivers;
  private final SubchannelQuotas subchannels;
  private final double[][] gains;
  private final int[][] usersOf;
  private final int[] droneOf;
  private final double[] silence;

  /** Nobody is served at first. */
  SumRateGame(Instance instance, List<Point3> positions) {
    downlink = instance.downlink();
    receivers = new Receivers(instance);
    subchannels = new SubchannelQuotas(instance);
    gains = receivers.gainsFrom(positions);
    usersOf = new int[gains.length][0];
    droneOf = new int[instance.users().size()];
    Arrays.fill(droneOf, UNSERVED);
    silence = new double[droneOf.length];
  }

  Action actionOf(int drone) {
    return new Action(gains[drone], usersOf[drone]);
  }

  /** The action's users are the drone's own or unconnected. */
  void play(int drone, Action action) {
    for (int user : usersOf[drone]) {
      droneOf[user] = UNSERVED;
    }
    gains[drone] = action.gains;
    usersOf[drone] = action.users;
    for (int user : action.users) {
      droneOf[user] = drone;
    }
  }

  boolean isConnected(int user) {
    return droneOf[user] != UNSERVED;
  }

  /** Whether the drone, with these gains, would give the user the least spectral efficiency. */
  boolean wouldSatisfy(int drone, double[] trialGains, int user) {
    double[] own = gains[drone];
    gains[drone] = trialGains;
    boolean satisfied = receivers.admittedEfficiency(drone, user, gains) > 0;
    gains[drone] = own;
    return satisfied;
  }

  /** The potential: the sum rate in bit/s. */
  double sumRate() {
    double sumBps = 0;
    for (int drone = 0; drone < gains.length; drone++) {
      sumBps += rateOf(drone);
    }
    return sumBps;
  }

  /** Constraint (6c): lets go of every unsatisfied user, and returns the sum rate. */
  double disconnectUnsatisfied() {
    double sumBps = 0;
    for (int drone = 0; drone < gains.length; drone++) {
      int kept = 0;
      for (int user : usersOf[drone]) {
        double efficiency = receivers.admittedEfficiency(drone, user, gains);
        sumBps += subchannels.widthHz(drone) * efficiency;
        droneOf[user] = efficiency > 0 ? drone : UNSERVED;
        kept += efficiency > 0 ? 1 : 0;
      }
      if (kept < usersOf[drone].length) {
        usersOf[drone] = Arrays.stream(usersOf[drone]).filter(this::isConnected).toArray();
      }
    }
    return sumBps;
  }

  /**
   * Formula (20): the drone's marginal contribution to itself and its neighbours. At a threshold of
   * 0 W all are neighbours, and it is formula (8).
   */
  double utility(int drone, double thresholdW) {
    double utilityBps = rateOf(drone);
    double[] own = gains[drone];
    for (int other = 0; other < gains.length; other++) {
      if (other != drone && areNeighbours(drone, other, thresholdW)) {
        utilityBps += rateOf(other);
        gains[drone] = silence;
        utilityBps -= rateOf(other);
        gains[drone] = own;
      }
    }
    return utilityBps;
  }

  /** How many other drones each drone has as neighbours, summed over the drones. */
  int neighbourCount(double thresholdW) {
    int count = 0;
    for (int drone = 0; drone < gains.length; drone++) {
      for (int other = 0; other < drone; other++) {
        count += areNeighbours(drone, other, thresholdW) ? 2 : 0;
      }
    }
    return count;
  }

  Association association() {
    return Association.of(droneOf);
  }

  /** Formula (21): some user hears both above the threshold. */
  private boolean areNeighbours(int drone, int other, double thresholdW) {
    double leastOwn = thresholdW / downlink.powerW(drone);
    double leastOther = thresholdW / downlink.powerW(other);
    for (int user = 0; user < droneOf.length; user++) {
      if (gains[drone][user] > leastOwn && gains[other][user] > leastOther) {
        return true;
      }
    }
    return false;
  }

  private double rateOf(int drone) {
    double efficiencies = 0;
    for (int user : usersOf[drone]) {
      efficiencies += receivers.admittedEfficiency(drone, user, gains);
    }
    return subchannels.widthHz(drone) * efficiencies;
  }
}
