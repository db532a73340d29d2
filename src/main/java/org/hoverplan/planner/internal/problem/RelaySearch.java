package org.hoverplan.planner.internal.problem;

import org.hoverplan.Progress;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.FinishedSearch;
import org.hoverplan.planner.internal.search.ScoredPlan;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.RelayEvaluator;

/** The search and the bound of the problem that {@link RelayEvaluator} states. */
final class RelaySearch implements ProblemSearch {
  private static final int COVER_ROUNDS = 6;
  private static final long COVER_WORK = 10_000_000_000L;

  /**
   * Beyond this many users times drones a cover is seldom refuted, so less work is spent on trying.
   */
  private static final double PROVABLE_LINKS = 1600;

  private static final long BOUND_WORK = 3_000_000_000L;

  @Override
  public SurrogateObjective surrogate(Instance instance, EfficiencyTable efficiencies) {
    return new RelaySurrogate(instance);
  }

  @Override
  public SearchBudget usualBudget(int drones, boolean severalSamples) {
    return new SearchBudget(4, (severalSamples ? 6000L : 1000L) * drones, 0.1);
  }

  @Override
  public double upperBound(
      Instance instance, Candidates candidates, double objective, Progress progress) {
    return new ThresholdSearch(instance, candidates).fromLast().run(BOUND_WORK, progress).bound();
  }

  /**
   * Asks the exact cover search whether any choice of grid points does better, and refines that off
   * the grid. Refined positions join the grid's, and may combine with them into a better cover
   * still.
   */
  @Override
  public ScoredPlan finish(ScoredPlan annealed, FinishedSearch search) {
    if (search.hasSeveralSamples()) {
      return annealed;
    }
    Instance instance = search.instance();
    Progress progress = search.progress();
    ScoredPlan best = annealed;
    Candidates candidates = Candidates.affordable(instance, best.positions(), progress);
    long links = (long) instance.users().size() * instance.drones().size();
    long workLeft = (long) (search.effort() * COVER_WORK * Math.min(1, PROVABLE_LINKS / links));
    for (int round = 0;
        round < COVER_ROUNDS && workLeft > 0 && !progress.stopRequested();
        round++) {
      candidates.replaceFurther(best.positions());
      ThresholdSearch covers =
          new ThresholdSearch(instance, candidates).fromLast().run(workLeft, progress);
      workLeft -= covers.work();
      if (covers.objective() <= best.objective() * (1 + Candidates.ROUNDING)) {
        break;
      }
      best = best.orBetter(ScoredPlan.ranked(instance, covers.positions()));
      if (round < COVER_ROUNDS - 1) {
        best = best.orBetter(ScoredPlan.ranked(instance, search.refine(best.positions())));
      }
      search.record(best);
    }
    return best;
  }
}
