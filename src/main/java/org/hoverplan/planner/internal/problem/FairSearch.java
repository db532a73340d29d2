package org.hoverplan.planner.internal.problem;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.FinishedSearch;
import org.hoverplan.planner.internal.search.ScoredPlan;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.internal.evaluator.FairAllocation;
import org.hoverplan.problem.internal.evaluator.FairBand;

/** The search and the bound of the fair problem. */
final class FairSearch implements ProblemSearch {
  private static final double SHORT_ALLOCATION = 0.25;
  private static final double LONG_ALLOCATION = 8;

  @Override
  public SurrogateObjective surrogate(Instance instance, EfficiencyTable efficiencies) {
    return new FairSurrogate(instance, efficiencies);
  }

  @Override
  public SearchBudget usualBudget(int drones, boolean severalSamples) {
    return new SearchBudget(4, 2000L * drones, 0.05 / drones);
  }

  @Override
  public double associationCost() {
    return 1000;
  }

  @Override
  public double upperBound(
      Instance instance, Candidates candidates, double objective, Progress progress) {
    // No subchannel carries more of its Shannon limit than the weakest do.
    double shareOfLimit = instance.downlink().network().rateModel().uncutEfficiency(1);
    return shareOfLimit * new FairBound(instance, candidates).value();
  }

  @Override
  public Association associationForRanking(Instance instance, List<Point3> positions) {
    return allocate(instance, positions, SHORT_ALLOCATION, new SplittableRandom(0));
  }

  /** Searches the groups, subchannels and powers at length, twice. */
  @Override
  public ScoredPlan finish(ScoredPlan annealed, FinishedSearch search) {
    Instance instance = search.instance();
    List<Point3> positions = annealed.positions();
    SplittableRandom[] randoms = {search.random().split(), search.random().split()};
    ScoredPlan[] tries = new ScoredPlan[randoms.length];
    Parallel.forEach(
        tries.length,
        i ->
            tries[i] =
                ScoredPlan.of(
                    instance,
                    positions,
                    allocate(instance, positions, LONG_ALLOCATION * search.effort(), randoms[i])));
    return Stream.of(tries).reduce(annealed, ScoredPlan::orBetter);
  }

  private static Association allocate(
      Instance instance, List<Point3> positions, double effort, SplittableRandom random) {
    return new FairAllocation(LinkTable.of(instance, positions), new FairBand(instance))
        .anneal(effort, random);
  }
}
