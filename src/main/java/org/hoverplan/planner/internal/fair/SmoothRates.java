package org.hoverplan.planner.internal.fair;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.HeldLinks;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.FairBand;

/**
 * The users' rates by formulas (5) to (7), for a fixed assignment of subchannels. A state is one
 * vector: the logarithm of each subchannel's share of its drone's power, drone by drone, then each
 * drone's share of its height range. Logarithms, because rates are close to linear in them. For one
 * thread.
 */
final class SmoothRates {
  /** Of a subchannel's share of the power: -80 dB. */
  static final double LEAST_LOG_SHARE = Math.log(1e-8);

  private static final double DIFFERENCE_STEP = 1e-4;

  private final Downlink downlink;
  private final Instance instance;
  private final Gains channel;
  private final FairBand band;
  private final List<HeightRange> ranges;
  private final BalancedClusters clusters;
  private final int[][] userOf;
  private final int drones;
  private final int subchannels;
  private final int users;
  private final double[] gainsAtShare;
  private final double[][] gains;

  /** Each user's gain from a drone at a position. */
  private interface Gains {
    double[] from(int drone, Point3 position);
  }

  /** On the true channel. Assigns the subchannels with every drone at its lowest height. */
  SmoothRates(Instance instance, List<HeightRange> ranges, BalancedClusters clusters) {
    this.instance = instance;
    this.ranges = ranges;
    this.clusters = clusters;
    downlink = instance.downlink();
    Receivers receivers = new Receivers(instance);
    channel = (drone, position) -> receivers.gainsFrom(position);
    band = new FairBand(instance);
    drones = ranges.size();
    subchannels = band.subchannels();
    users = instance.users().size();
    gainsAtShare = new double[drones];
    gains = receivers.gainsFrom(ranges.stream().map(HeightRange::lowest).toList());
    userOf = SubchannelAssignment.of(downlink, clusters, gains, subchannels);
  }

  private SmoothRates(SmoothRates original, Gains channel) {
    this.channel = channel;
    instance = original.instance;
    ranges = original.ranges;
    clusters = original.clusters;
    downlink = original.downlink;
    band = original.band;
    drones = original.drones;
    subchannels = original.subchannels;
    users = original.users;
    userOf = original.userOf;
    gainsAtShare = new double[drones];
    Arrays.fill(gainsAtShare, Double.NaN);
    gains = new double[drones][];
  }

  /** The smooth model in which every link stays as clear or blocked as it is in this state. */
  SmoothRates holdingLinksAt(double[] state) {
    return new SmoothRates(this, new HeldLinks(instance, positions(state))::gainsFrom);
  }

  double spanM(int drone) {
    return ranges.get(drone).spanM();
  }

  int drones() {
    return drones;
  }

  int subchannels() {
    return subchannels;
  }

  int powerIndex(int drone, int subchannel) {
    return drone * subchannels + subchannel;
  }

  int heightIndex(int drone) {
    return drones * subchannels + drone;
  }

  /** Equal powers, at the lowest heights. */
  double[] initialState() {
    double[] state = new double[heightIndex(drones)];
    Arrays.fill(state, 0, heightIndex(0), -Math.log(subchannels));
    return state;
  }

  /** The share of its power that the drone uses. */
  double usedPower(double[] state, int drone) {
    double share = 0;
    for (int k = 0; k < subchannels; k++) {
      share += Math.exp(state[powerIndex(drone, k)]);
    }
    return share;
  }

  /** Scales down the drones that break constraint (8h). */
  double[] withinBudgets(double[] state) {
    double[] legal = state.clone();
    for (int drone = 0; drone < drones; drone++) {
      double excess = Math.max(0, Math.log(usedPower(state, drone)));
      for (int k = 0; k < subchannels; k++) {
        legal[powerIndex(drone, k)] -= excess;
      }
    }
    return legal;
  }

  double worstRate(double[] state) {
    return Arrays.stream(rates(state)).min().orElse(0);
  }

  /** Each user's bit/s/Hz, summed over its subchannels. */
  double[] rates(double[] state) {
    updateGains(state);
    double[][] powersW = powersW(state);
    double[] rates = new double[users];
    for (int drone = 0; drone < drones; drone++) {
      for (int k = 0; k < subchannels && userOf[drone][k] != UNSERVED; k++) {
        rates[userOf[drone][k]] +=
            efficiency(drone, userOf[drone][k], receivedW(drone, k, powersW));
      }
    }
    return rates;
  }

  /**
   * Each user's gradient, through the logarithm of each power that it receives. On a map, ask a
   * model that {@linkplain #holdingLinksAt holds the links}.
   */
  double[][] rateGradients(double[] state) {
    updateGains(state);
    double[][] powersW = powersW(state);
    double[][] logGainSlopes =
        IntStream.range(0, drones).mapToObj(this::logGainSlopes).toArray(double[][]::new);
    double[][] gradients = new double[users][state.length];
    for (int drone = 0; drone < drones; drone++) {
      for (int k = 0; k < subchannels && userOf[drone][k] != UNSERVED; k++) {
        int user = userOf[drone][k];
        double[] receivedW = receivedW(drone, k, powersW);
        for (int sender = 0; sender < drones; sender++) {
          double slope = slope(drone, user, receivedW, sender);
          gradients[user][powerIndex(sender, k)] += slope;
          gradients[user][heightIndex(sender)] += slope * logGainSlopes[sender][user];
        }
      }
    }
    return gradients;
  }

  List<Point3> positions(double[] state) {
    return IntStream.range(0, drones)
        .mapToObj(drone -> ranges.get(drone).at(state[heightIndex(drone)]))
        .toList();
  }

  Association association(double[] state) {
    return clusters.association().withSubchannels(userOf, powersW(state));
  }

  private void updateGains(double[] state) {
    for (int drone = 0; drone < drones; drone++) {
      double share = state[heightIndex(drone)];
      if (share != gainsAtShare[drone]) {
        gainsAtShare[drone] = share;
        gains[drone] = channel.from(drone, ranges.get(drone).at(share));
      }
    }
  }

  /** How the logarithm of each user's gain changes along the drone's range. */
  private double[] logGainSlopes(int drone) {
    HeightRange range = ranges.get(drone);
    double share = gainsAtShare[drone];
    double[] higher = channel.from(drone, range.at(share + DIFFERENCE_STEP));
    double[] here = gains[drone];
    Arrays.setAll(higher, u -> here[u] > 0 ? (higher[u] / here[u] - 1) / DIFFERENCE_STEP : 0);
    return higher;
  }

  /** A drone with no users is silent. */
  private double[][] powersW(double[] state) {
    double[][] powersW = new double[drones][subchannels];
    for (int drone = 0; drone < drones; drone++) {
      for (int k = 0; k < subchannels && userOf[drone][k] != UNSERVED; k++) {
        powersW[drone][k] = downlink.powerW(drone) * Math.exp(state[powerIndex(drone, k)]);
      }
    }
    return powersW;
  }

  /** What the user of the drone's subchannel gets on it from each drone on that band. */
  private double[] receivedW(int drone, int subchannel, double[][] powersW) {
    double[] receivedW = new double[drones];
    for (int sender = 0; sender < drones; sender++) {
      if (sender == drone || downlink.interferes(drone, sender)) {
        receivedW[sender] = powersW[sender][subchannel] * gains[sender][userOf[drone][subchannel]];
      }
    }
    return receivedW;
  }

  /** The derivative of a subchannel's efficiency by the logarithm of the sender's power. */
  private double slope(int drone, int user, double[] receivedW, int sender) {
    double plainW = receivedW[sender];
    receivedW[sender] = plainW * (1 + DIFFERENCE_STEP);
    double above = efficiency(drone, user, receivedW);
    receivedW[sender] = plainW * (1 - DIFFERENCE_STEP);
    double below = efficiency(drone, user, receivedW);
    receivedW[sender] = plainW;
    return (above - below) / (2 * DIFFERENCE_STEP);
  }

  /** Ground stations count as noise. */
  private double efficiency(int drone, int user, double[] receivedW) {
    double signalW = receivedW[drone];
    receivedW[drone] = 0;
    double efficiency =
        downlink
            .fading()
            .spectralEfficiency(signalW, receivedW, drones, band.backgroundW(drone, user));
    receivedW[drone] = signalW;
    return downlink.network().rateModel().uncutEfficiency(efficiency);
  }
}
