package org.hoverplan.io.internal.heights;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Corrects for mappers who give towers their heights first. Footprints are known for every
 * building, so the bias shows as known buildings having larger ones than the rest. Where they do
 * not, this changes nothing.
 *
 * <p>The odds of having a height are taken to grow as a power of the height: the exponential
 * tilting of Kim and Yu, "A semiparametric estimation of mean functionals with nonignorable missing
 * data". The power is the slope of Fisher's linear discriminant between known and unknown.
 */
final class TaggingBias {
  private static final double STRONGEST_POWER = 2;

  /** An ordinary building, where the map tells nothing: three storeys on 100 square metres. */
  private static final double ORDINARY_HEIGHT_M = 9;

  private static final double ORDINARY_AREA_M2 = 100;
  private static final double ORDINARY_GROWTH_WITH_AREA = 0.2;

  private final HeightTrend unweighted;
  private final double powerOfHeight;
  private final double powerOfArea;
  private final double knownLogArea;

  TaggingBias(List<Sample> known, List<Sample> all) {
    double[] ones = new double[known.size()];
    Arrays.fill(ones, 1);
    unweighted = new HeightTrend(known, ones);
    powerOfHeight = Math.min(STRONGEST_POWER, discriminantSlope(all, unweighted::logHeight));
    powerOfArea = discriminantSlope(all, Sample::logArea);
    knownLogArea = known.stream().mapToDouble(Sample::logArea).average().orElseThrow();
  }

  /**
   * How typical a known building is of the unknown ones: less than 1 if it is tall for its
   * footprint.
   */
  double weight(Sample known) {
    return Math.exp(-powerOfHeight * Math.max(0, known.logHeight() - unweighted.logHeight(known)));
  }

  /**
   * Lowers an estimate towards an ordinary building's height. It does so most for small footprints
   * that seldom have a height, since the few that have one are unusually tall.
   */
  double shrunkTowardsOrdinary(Sample sample, double logHeight) {
    double logArea = sample.logArea();
    double ordinary =
        Math.log(ORDINARY_HEIGHT_M)
            + ORDINARY_GROWTH_WITH_AREA * (logArea - Math.log(ORDINARY_AREA_M2));
    double trust = Math.min(1, Math.exp(powerOfArea * (logArea - knownLogArea)));
    return Math.min(logHeight, ordinary + trust * (logHeight - ordinary));
  }

  /** How fast the log odds of being known rise with the measure; 0 if they do not. */
  private static double discriminantSlope(List<Sample> all, ToDoubleFunction<Sample> measure) {
    SummaryStatistics known = new SummaryStatistics();
    SummaryStatistics unknown = new SummaryStatistics();
    for (Sample sample : all) {
      (sample.isKnown() ? known : unknown).addValue(measure.applyAsDouble(sample));
    }
    double variance = (known.getSecondMoment() + unknown.getSecondMoment()) / all.size();
    return variance > 1e-6 ? Math.max(0, (known.getMean() - unknown.getMean()) / variance) : 0;
  }
}
