package org.hoverplan.planner.internal.skysearch;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.internal.search.CrowdSamples;
import org.hoverplan.planner.internal.search.ScoredPlan;
import org.hoverplan.problem.Instance;

/**
 * A paired test of two plans on crowds that no search has seen. They are not those on which the
 * result is reported either, so the choice does not flatter its figure.
 */
final class HeldOutCrowds {
  private static final int USERS = 4000;
  private static final int FEWEST_CROWDS = 8;
  private static final int MOST_CROWDS = 40;

  /** With the fewest crowds, a plan that is no better passes one time in fifty. */
  private static final double STANDARD_ERRORS = 2.5;

  private HeldOutCrowds() {}

  /** Whether the rival beats the start by more than the luck of the crowds explains. */
  static boolean prefer(Instance instance, List<Point3> rival, List<Point3> start) {
    if (rival.equals(start)) {
      return false;
    }
    SummaryStatistics gains = gains(instance, rival, start);
    return gains.getMean() > STANDARD_ERRORS * Math.sqrt(gains.getVariance() / gains.getN());
  }

  /** The plan with the higher mean, however slight its lead. */
  static ScoredPlan better(Instance instance, ScoredPlan one, ScoredPlan other) {
    return gains(instance, other.positions(), one.positions()).getMean() > 0 ? other : one;
  }

  private static SummaryStatistics gains(
      Instance instance, List<Point3> rival, List<Point3> start) {
    int crowds =
        Math.max(FEWEST_CROWDS, Math.min(MOST_CROWDS, CrowdSamples.countFor(instance, USERS)));
    double[] gains = new double[crowds];
    Parallel.forEach(
        crowds,
        i -> {
          Instance crowd = instance.anotherCrowd("held out " + i);
          gains[i] =
              ScoredPlan.ranked(crowd, rival).objective()
                  - ScoredPlan.ranked(crowd, start).objective();
        });
    SummaryStatistics statistics = new SummaryStatistics();
    Arrays.stream(gains).forEach(statistics::addValue);
    return statistics;
  }
}
