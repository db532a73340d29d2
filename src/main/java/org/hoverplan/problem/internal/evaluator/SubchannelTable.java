package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;
import org.hoverplan.internal.CapacitatedAssignment;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.radio.Fading;

/**
 * Who holds each subchannel of each drone, at what power, and the rate that it gives. Rates are in
 * bit/s/Hz, on mean powers without fading. {@link AllocationMoves} changes the arrays in place.
 */
final class SubchannelTable {
  final int users;
  final int drones;
  final int subchannels;

  /** By user: its drone, and how many subchannels it holds. */
  final int[] droneOf;

  final int[] held;

  /** By drone and then subchannel. */
  final int[][] userOf;

  final double[][] powerW;

  /** By drone: the sum of its powers. */
  final double[] usedW;

  /** By subchannel and then drone. */
  final double[][] slotRate;

  private final Downlink downlink;
  private final double[][] gain;
  private final double[][] backgroundW;

  /** Balanced groups by signal-to-interference ratio, at equal powers. */
  SubchannelTable(LinkTable links, FairBand band) {
    downlink = links.instance().downlink();
    users = links.instance().users().size();
    drones = links.positions().size();
    subchannels = band.subchannels();
    gain = new double[users][drones];
    backgroundW = new double[users][drones];
    double[][] cost = new double[users][drones];
    for (int user = 0; user < users; user++) {
      for (int drone = 0; drone < drones; drone++) {
        gain[user][drone] = links.gain(drone, user);
        backgroundW[user][drone] = band.backgroundW(drone, user);
        cost[user][drone] = -Math.log(Fading.shannon(links.sinr(drone, user)) + 1e-12);
      }
    }
    droneOf = CapacitatedAssignment.balanced(cost, drones);
    held = new int[users];
    userOf = new int[drones][subchannels];
    powerW = new double[drones][subchannels];
    usedW = new double[drones];
    slotRate = new double[subchannels][drones];
    Association groups = Association.of(droneOf);
    for (int drone = 0; drone < drones; drone++) {
      deal(drone, groups.usersOf(drone), links);
    }
  }

  Association association() {
    return Association.of(droneOf).withSubchannels(userOf, powerW);
  }

  double budgetW(int drone) {
    return downlink.powerW(drone);
  }

  /** What the drone's subchannel would give this user. */
  double rateFor(int drone, int subchannel, int user) {
    double unwantedW = backgroundW[user][drone];
    for (int other = 0; other < drones; other++) {
      unwantedW +=
          downlink.interferes(drone, other) ? powerW[other][subchannel] * gain[user][other] : 0;
    }
    double limit = Fading.shannon(powerW[drone][subchannel] * gain[user][drone] / unwantedW);
    double rate = downlink.network().rateModel().efficiency(limit);
    // A trace of the limit shows the search the way out of the rate model's cut-off.
    return rate > 0 ? rate : 1e-3 * limit;
  }

  /** Works every sum out afresh, so that rounding never builds up, and returns each user's rate. */
  double[] recomputeRates() {
    double[] rates = new double[users];
    for (int drone = 0; drone < drones; drone++) {
      usedW[drone] = Arrays.stream(powerW[drone]).sum();
      for (int k = 0; k < subchannels && userOf[drone][k] != Association.UNSERVED; k++) {
        slotRate[k][drone] = rateFor(drone, k, userOf[drone][k]);
        rates[userOf[drone][k]] += slotRate[k][drone];
      }
    }
    return rates;
  }

  /** Gives each next subchannel to the user that has the least so far. */
  private void deal(int drone, int[] own, LinkTable links) {
    Arrays.fill(userOf[drone], Association.UNSERVED);
    // A poor link is better helped by power control than by a great many subchannels.
    double[] worth =
        Arrays.stream(own)
            .mapToDouble(user -> 1 + Fading.shannon(links.sinr(drone, user)))
            .toArray();
    for (int k = 0; k < subchannels && own.length > 0; k++) {
      int least = 0;
      for (int i = 1; i < own.length; i++) {
        least = held[own[i]] * worth[i] < held[own[least]] * worth[least] ? i : least;
      }
      userOf[drone][k] = own[least];
      held[own[least]]++;
      powerW[drone][k] = budgetW(drone) / subchannels;
    }
  }
}
