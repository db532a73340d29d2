package org.hoverplan.planner.internal.problem;

import java.util.List;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.FinishedSearch;
import org.hoverplan.planner.internal.search.ScoredPlan;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;

/** What skysearch and the bound need of a problem. It keeps no state. */
public interface ProblemSearch {

  /** That of the instance's problem. */
  static ProblemSearch of(Instance instance) {
    return switch (instance.problem()) {
      case DEMAND -> new DemandSearch();
      case SUM_RATE -> new SumRateSearch();
      case RELAY -> new RelaySearch();
      case FAIR -> new FairSearch();
      case COVERAGE -> new CoverageSearch();
    };
  }

  /**
   * An objective that no plan beats while its drones are at candidates.
   *
   * @param candidates end with the positions of a plan
   * @param objective that plan's, which may steer the proof
   */
  double upperBound(Instance instance, Candidates candidates, double objective, Progress progress);

  /** The stand-in for the objective that steers one chain of skysearch. */
  SurrogateObjective surrogate(Instance instance, EfficiencyTable efficiencies);

  /** How much skysearch usually searches, on one sample or on several. */
  SearchBudget usualBudget(int drones, boolean severalSamples);

  /** An association that is good enough to rank the plans of one search. */
  default Association associationForRanking(Instance instance, List<Point3> positions) {
    return instance.bestAssociation(positions);
  }

  /** The problem's own last step after annealing. It returns a plan that is no worse. */
  default ScoredPlan finish(ScoredPlan annealed, FinishedSearch search) {
    return annealed;
  }

  /** Roughly how many links could be traced in the time that the best association takes for one. */
  default double associationCost() {
    return 1;
  }
}
