package org.hoverplan.planner.internal.problem;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.RelayEvaluator;

/**
 * The surrogate of the relay problem: a soft minimum of the users' two-hop signal-to-noise ratios,
 * which also rewards helping the second worst. It hardens into the true minimum as the search ends.
 */
final class RelaySurrogate implements SurrogateObjective {
  private static final int MOST_SQUARINGS = 9;

  private final RelayEvaluator relay;
  private final double[] snrPerGain;
  private final int[] bestDrone;
  private final double[] bestSnr;
  private final double[] secondSnr;
  private final double[] trialSnr;
  private int squarings;

  RelaySurrogate(Instance instance) {
    relay = new RelayEvaluator(instance);
    snrPerGain = new double[instance.drones().size()];
    Arrays.setAll(snrPerGain, drone -> relay.accessSnr(drone, 1));
    int users = instance.users().size();
    bestDrone = new int[users];
    bestSnr = new double[users];
    secondSnr = new double[users];
    trialSnr = new double[users];
  }

  @Override
  public double adopt(TracedPosition[] sites, double done) {
    squarings = 1 + (int) ((MOST_SQUARINGS - 1) * done * done * done + 0.5);
    Arrays.fill(bestSnr, 0);
    Arrays.fill(secondSnr, 0);
    for (int drone = 0; drone < sites.length; drone++) {
      double backhaul = relay.backhaulSnr(drone, sites[drone].position());
      for (int user = 0; user < bestSnr.length; user++) {
        double snr = Math.min(backhaul, snrPerGain[drone] * sites[drone].gain(user));
        secondSnr[user] = Math.max(secondSnr[user], Math.min(snr, bestSnr[user]));
        if (snr > bestSnr[user]) {
          bestSnr[user] = snr;
          bestDrone[user] = drone;
        }
      }
    }
    return trial(0, sites[0], Double.NEGATIVE_INFINITY);
  }

  @Override
  public double trial(int drone, TracedPosition site, double needed) {
    double backhaul = relay.backhaulSnr(drone, site.position());
    double worst = Double.POSITIVE_INFINITY;
    for (int user = 0; user < bestSnr.length; user++) {
      double own = Math.min(backhaul, snrPerGain[drone] * site.gain(user));
      double other = bestDrone[user] == drone ? secondSnr[user] : bestSnr[user];
      trialSnr[user] = (own > other ? own : other) + Double.MIN_NORMAL;
      worst = trialSnr[user] < worst ? trialSnr[user] : worst;
    }
    double hard = Math.log(worst);
    if (hard < needed) {
      return hard;
    }
    double sum = 0;
    for (double snr : trialSnr) {
      double term = worst / snr;
      for (int i = 0; i < squarings && term > 1e-9; i++) {
        term *= term;
      }
      sum += term;
    }
    return hard - Math.log(sum) / (1 << squarings);
  }

  /** The worst of a random handful, which is often the worst of all. */
  @Override
  public int needyUser(SplittableRandom random) {
    int worst = random.nextInt(bestSnr.length);
    for (int draws = random.nextInt(bestSnr.length); draws > 0; draws--) {
      int user = random.nextInt(bestSnr.length);
      worst = bestSnr[user] < bestSnr[worst] ? user : worst;
    }
    return worst;
  }
}
