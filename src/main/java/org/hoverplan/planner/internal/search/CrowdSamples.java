package org.hoverplan.planner.internal.search;

import java.util.List;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.internal.problem.ProblemSearch;
import org.hoverplan.problem.Instance;

/** Several samples of a crowd, for a planner that would otherwise fit the accidents of one. */
public final class CrowdSamples {
  private static final int MOST_SAMPLES = 256;

  private CrowdSamples() {}

  /**
   * The instance and then, for a crowd, other samples: about this many users in all, if they are
   * cheap to associate.
   */
  public static List<Instance> of(Instance instance, int users) {
    double affordable = users / Math.cbrt(ProblemSearch.of(instance).associationCost());
    Instance[] samples = new Instance[instance.isCrowd() ? countFor(instance, affordable) : 1];
    Parallel.forEach(
        samples.length, i -> samples[i] = i == 0 ? instance : instance.anotherCrowd("sample " + i));
    return List.of(samples);
  }

  /** How many samples of the instance's size hold about this many users. */
  public static int countFor(Instance instance, double users) {
    return (int) Math.max(1, Math.min(MOST_SAMPLES, Math.round(users / instance.users().size())));
  }
}
