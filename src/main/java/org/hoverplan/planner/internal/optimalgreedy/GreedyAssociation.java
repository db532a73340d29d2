package org.hoverplan.planner.internal.optimalgreedy;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;

/**
 * Lines 10 to 14 of Algorithm 3: repeatedly connects the user and drone with the highest rate left.
 * For one thread.
 */
final class GreedyAssociation {
  private final Receivers receivers;
  private final SubchannelQuotas subchannels;
  private final int[] droneOf;
  private final int[] load;
  private final double[] efficiencies;
  private final double[] rateOfPair;

  /** A rate as a float's bits, which sort as the rate does, above its pair's index. */
  private final long[] ranking;

  GreedyAssociation(Instance instance) {
    receivers = new Receivers(instance);
    subchannels = new SubchannelQuotas(instance);
    droneOf = new int[instance.users().size()];
    load = new int[instance.drones().size()];
    efficiencies = new double[load.length];
    rateOfPair = new double[droneOf.length * load.length];
    ranking = new long[rateOfPair.length];
  }

  /** Associates the users for these gains, and returns the sum rate in bit/s. */
  double solve(double[][] gains) {
    int pairs = rankPairs(gains);
    Arrays.fill(droneOf, UNSERVED);
    Arrays.fill(load, 0);
    double sumBps = 0;
    for (int rank = pairs - 1; rank >= 0; rank--) {
      int pair = (int) ranking[rank];
      int user = pair / load.length;
      int drone = pair % load.length;
      if (droneOf[user] == UNSERVED && load[drone] < subchannels.quota(drone)) {
        droneOf[user] = drone;
        load[drone]++;
        sumBps += rateOfPair[pair];
      }
    }
    return sumBps;
  }

  /** What the last {@link #solve} chose. */
  Association association() {
    return Association.of(droneOf);
  }

  private int rankPairs(double[][] gains) {
    int pairs = 0;
    for (int user = 0; user < droneOf.length; user++) {
      receivers.admittedEfficiencies(user, gains, efficiencies);
      for (int drone = 0; drone < load.length; drone++) {
        if (efficiencies[drone] > 0) {
          int pair = user * load.length + drone;
          rateOfPair[pair] = subchannels.widthHz(drone) * efficiencies[drone];
          ranking[pairs++] =
              ((long) Float.floatToRawIntBits((float) rateOfPair[pair]) << 32) | pair;
        }
      }
    }
    Arrays.sort(ranking, 0, pairs);
    return pairs;
  }
}
