package org.hoverplan.planner.internal.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.FairBand;
import org.hoverplan.radio.Fading;

/**
 * The bound of the fair problem. Some drone serves the larger number of users. Give it the best
 * candidate, the users that hear it best there, no interference and no fading, and split its
 * subchannels and power exactly: no plan's worst user does better than that drone's.
 */
final class FairBound {
  private static final int BISECTIONS = 40;

  private final Candidates candidates;
  private final int users;
  private final int group;
  private final int subchannels;

  /**
   * The signal-to-noise ratio of a gain of 1 at full power, on one subchannel of the best drone.
   */
  private final double snrPerGain;

  FairBound(Instance instance, Candidates candidates) {
    this.candidates = candidates;
    FairBand band = new FairBand(instance);
    users = instance.users().size();
    group = band.mostUsers();
    subchannels = band.subchannels();
    snrPerGain =
        IntStream.range(0, instance.drones().size())
                .mapToDouble(drone -> instance.downlink().powerW(drone) / band.noiseW(drone))
                .max()
                .orElseThrow()
            * (1 + Candidates.ROUNDING);
  }

  double value() {
    double best = 0;
    double[] snr = new double[users];
    for (int c = 0; c < candidates.size(); c++) {
      for (int user = 0; user < users; user++) {
        snr[user] = snrPerGain * candidates.gain(user, c);
      }
      Arrays.sort(snr);
      double[] strongest = Arrays.copyOfRange(snr, users - group, users);
      if (reaches(strongest, best)) {
        double low = best;
        double high = subchannels * Fading.shannon(strongest[0]);
        for (int i = 0; i < BISECTIONS; i++) {
          double middle = (low + high) / 2;
          if (reaches(strongest, middle)) {
            low = middle;
          } else {
            high = middle;
          }
        }
        best = Math.max(best, high);
      }
    }
    return best;
  }

  /**
   * Whether all these users can have the rate. The power that a user needs is convex in its number
   * of subchannels, so giving each next one where it saves the most is exact.
   */
  private boolean reaches(double[] snr, double rate) {
    double[] need = new double[subchannels - group + 3];
    Arrays.setAll(
        need,
        held -> held == 0 ? 0 : Math.min(1e200, held * Math.expm1(rate * Math.log(2) / held)));
    int[] held = new int[group];
    Arrays.fill(held, 1);
    for (int spare = subchannels - group; spare > 0; spare--) {
      int taker = 0;
      double most = -1;
      for (int i = 0; i < group; i++) {
        double saving =
            need[held[i]] >= 1e200
                ? Double.MAX_VALUE
                : (need[held[i]] - need[held[i] + 1]) / snr[i];
        if (saving > most) {
          most = saving;
          taker = i;
        }
      }
      held[taker]++;
    }
    return IntStream.range(0, group).mapToDouble(i -> need[held[i]] / snr[i]).sum() <= 1;
  }
}
