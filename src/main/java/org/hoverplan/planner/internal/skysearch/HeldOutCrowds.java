package org.hoverplan.planner.internal.skysearch;

import java.util.Arrays;
import java.util.List;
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
    double mean = Arrays.stream(gains).sum() / crowds;
    double variance =
        Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum() / (crowds - 1);
    return mean > STANDARD_ERRORS * Math.sqrt(variance / crowds);
  }
}
