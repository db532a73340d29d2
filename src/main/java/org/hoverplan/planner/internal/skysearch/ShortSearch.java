package org.hoverplan.planner.internal.skysearch;

import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.problem.ProblemSearch;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.problem.Instance;

/** A climb from given positions, by skysearch's moves, with a fiftieth of its usual work. */
public final class ShortSearch {
  private static final double EFFORT = 0.02;
  private static final double WORK_PER_SAMPLE = 100;

  /** How far cooling has gone in each stage. Earlier ones move drones further. */
  private static final double[] STAGES = {0.5, 0.75, 1};

  private ShortSearch() {}

  /**
   * Positions that are fit to fly.
   *
   * @param start a position for each drone
   * @param placed how many of those are good already. The rest are first tried near needy users.
   */
  public static List<Point3> from(
      Instance instance,
      List<Point3> start,
      int placed,
      SplittableRandom random,
      Progress progress) {
    double work = EFFORT * SkySearch.links(instance) / instance.users().size();
    Samples all =
        Samples.of(
            instance,
            instance.channel().standIn(),
            instance.scenario().get(SkySearchPlanner.MARGIN),
            random);
    Samples samples =
        all.first((int) Math.max(1, work / WORK_PER_SAMPLE), instance.channel().standIn());
    SearchBudget usual = ProblemSearch.of(instance).usualBudget(start.size(), all.size() > 1);
    long steps = (long) Math.ceil(EFFORT * usual.chains() * usual.steps() / STAGES.length);
    long workPerStage = (long) Math.ceil(work / STAGES.length);
    AnnealingChain chain = new Annealing(samples, random, progress).chain(start);
    for (int drone = placed; drone < start.size(); drone++) {
      chain.relocate(drone, Math.min(steps, 2 * workPerStage / samples.size()));
    }
    for (double done : STAGES) {
      chain.run(steps, workPerStage, done, 0, true, progress::stopRequested);
    }
    return instance.airspace().fleetRules().mended(chain.positions());
  }
}
