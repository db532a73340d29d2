package org.hoverplan.planner.internal.skysearch;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.planner.internal.problem.ProblemSearch;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.planner.internal.skysearch.Samples.TriedPosition;

/**
 * The mean of a problem's surrogate over {@link Samples}, for one chain. It takes more samples as
 * the search cools. A trial goes through them one at a time, and ends once it is unlikely to pass,
 * after the sequential test of Korattikara, Chen and Welling, "Austerity in MCMC Land".
 */
final class SampleMean {
  /** The share of the samples that the search starts with. */
  private static final double FIRST_SHARE = 0.1;

  /** A crowd's search starts with fewer, so that more chains can {@link Race}. */
  private static final double FIRST_SHARE_OF_CROWDS = 0.06;

  /** A trial ends when it is this many standard errors short. */
  private static final double STANDARD_ERRORS = 1;

  private final Samples samples;
  private final SurrogateObjective[] surrogates;
  private final double[] scores;
  private final double firstShare;
  private int active = 1;
  private int next;
  private double mean;
  private long work;

  SampleMean(Samples samples, EfficiencyTable table) {
    this.samples = samples;
    ProblemSearch problem = ProblemSearch.of(samples.instance(0));
    surrogates =
        IntStream.range(0, samples.size())
            .mapToObj(i -> problem.surrogate(samples.instance(i), table))
            .toArray(SurrogateObjective[]::new);
    scores = new double[surrogates.length];
    firstShare = samples.instance(0).isCrowd() ? FIRST_SHARE_OF_CROWDS : FIRST_SHARE;
  }

  /** See {@link SurrogateObjective#adopt}. */
  double adopt(TriedPosition[] sites, double done) {
    active = (int) Math.ceil(surrogates.length * Math.pow(firstShare, 1 - done));
    double sum = 0;
    for (int sample = 0; sample < active; sample++) {
      TracedPosition[] traced = new TracedPosition[sites.length];
      for (int drone = 0; drone < sites.length; drone++) {
        traced[drone] = sites[drone].in(sample);
      }
      scores[sample] = surrogates[sample].adopt(traced, done);
      sum += scores[sample];
    }
    work += active;
    mean = sum / active;
    return mean;
  }

  /**
   * See {@link SurrogateObjective#trial}. A score that is unlikely to pass may be given as failing.
   */
  double trial(int drone, TriedPosition site, double needed) {
    if (active == 1) {
      work++;
      return surrogates[0].trial(drone, site.in(0), needed);
    }
    double sum = 0;
    double squares = 0;
    for (int seen = 1; seen <= active; seen++) {
      // Each trial starts where the last one ended, so that no sample has more say than another.
      next = (next + 1) % active;
      work++;
      double gain =
          surrogates[next].trial(drone, site.in(next), Double.NEGATIVE_INFINITY) - scores[next];
      sum += gain;
      squares += gain * gain;
      if (seen > 1) {
        double variance = Math.max(0, squares - sum * sum / seen) / (seen - 1);
        double error = Math.sqrt(variance / seen * (active - seen) / active);
        if (mean + sum / seen + STANDARD_ERRORS * error < needed) {
          return Double.NEGATIVE_INFINITY;
        }
      }
    }
    return mean + sum / active;
  }

  /** Where a user stands whom a relocated drone should try to help. */
  Point3 needyUser(SplittableRandom random) {
    int sample = active == 1 ? 0 : random.nextInt(active);
    return samples.instance(sample).users().get(surrogates[sample].needyUser(random)).position();
  }

  /** How many times a sample has been scored. */
  long work() {
    return work;
  }
}
