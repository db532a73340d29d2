package org.hoverplan.study.internal;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A mean with its 95% interval by Student's t. The mean needs one value and the interval two. */
public record Estimate(int count, double mean, double low, double high) {
  public static final Estimate NONE = of(DoubleStream.empty());

  /** NaN values are left out, and what cannot be estimated is NaN. */
  public static Estimate of(DoubleStream values) {
    SummaryStatistics statistics = new SummaryStatistics();
    values.filter(value -> !Double.isNaN(value)).forEachOrdered(statistics::addValue);
    int count = (int) statistics.getN();
    double halfWidth =
        count < 2
            ? Double.NaN
            : new TDistribution(count - 1).inverseCumulativeProbability(0.975)
                * statistics.getStandardDeviation()
                / Math.sqrt(count);
    double mean = statistics.getMean();
    return new Estimate(count, mean, mean - halfWidth, mean + halfWidth);
  }
}
