package org.hoverplan.planner.internal.fair;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hoverplan.internal.CapacitatedAssignment;
import org.hoverplan.problem.Downlink;

/**
 * Algorithm 1 of Dohadwalla, Peer and Bohara. A user stands as one phantom user for each subchannel
 * that it is due, and the phantoms are matched to subchannels by HD4M, after Liu et al.
 */
final class SubchannelAssignment {
  private static final int MAX_PASSES = 20;

  /** Keeps a user that nobody reaches from drowning the other costs in rounding. */
  private static final double MAX_RATIO = 1e6;

  private final Downlink downlink;
  private final double[][] gains;

  /** By drone and subchannel. */
  private final int[][] userOf;

  private SubchannelAssignment(Downlink downlink, double[][] gains, int subchannels) {
    this.downlink = downlink;
    this.gains = gains;
    userOf = new int[gains.length][subchannels];
    Arrays.stream(userOf).forEach(row -> Arrays.fill(row, UNSERVED));
  }

  /** The user of each drone's subchannels. The gains are by drone and then user. */
  static int[][] of(
      Downlink downlink, BalancedClusters clusters, double[][] gains, int subchannels) {
    SubchannelAssignment assignment = new SubchannelAssignment(downlink, gains, subchannels);
    boolean improved = true;
    for (int pass = 0; pass < MAX_PASSES && improved; pass++) {
      improved = false;
      for (int drone = 0; drone < gains.length; drone++) {
        improved |= assignment.match(drone, clusters.usersOf(drone));
      }
    }
    return assignment.userOf;
  }

  /** Lines 4 to 15: equal numbers of phantoms, and the rest to the weakest users. */
  static int[] phantomCounts(int[] users, double[] gains, int subchannels) {
    int[] weakestFirst =
        IntStream.range(0, users.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> gains[users[i]]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] counts = new int[users.length];
    for (int k = 0; k < subchannels; k++) {
      counts[weakestFirst[k % users.length]]++;
    }
    return counts;
  }

  /**
   * One step of HD4M. A user's phantoms are alike, so together they are one bin of the matching.
   */
  private boolean match(int drone, int[] users) {
    if (users.length == 0) {
      return false;
    }
    int subchannels = userOf[drone].length;
    double[][] cost = new double[subchannels][users.length];
    for (int k = 0; k < subchannels; k++) {
      for (int i = 0; i < users.length; i++) {
        cost[k][i] = mutualInterference(drone, users[i], k);
      }
    }
    int[] chosen =
        CapacitatedAssignment.solve(cost, phantomCounts(users, gains[drone], subchannels));
    double saving = 0;
    for (int k = 0; k < subchannels; k++) {
      int holder = userOf[drone][k];
      saving +=
          holder == UNSERVED
              ? Double.POSITIVE_INFINITY
              : mutualInterference(drone, holder, k) - cost[k][chosen[k]];
    }
    if (saving <= 1e-9) {
      return false;
    }
    Arrays.setAll(userOf[drone], k -> users[chosen[k]]);
    return true;
  }

  /**
   * What the user and those already on the subchannel do to each other, when every link is powered
   * to arrive at the same level. At equal powers every matching would cost the same.
   */
  private double mutualInterference(int drone, int user, int subchannel) {
    double sum = 0;
    for (int other = 0; other < gains.length; other++) {
      int rival = userOf[other][subchannel];
      if (rival != UNSERVED && downlink.interferes(drone, other)) {
        sum += ratio(gains[other][user], gains[other][rival]);
        sum += ratio(gains[drone][rival], gains[drone][user]);
      }
    }
    return sum;
  }

  private static double ratio(double leaked, double wanted) {
    return leaked < MAX_RATIO * wanted ? leaked / wanted : MAX_RATIO;
  }
}
