package org.hoverplan.planner.internal.search;

import java.util.List;
import org.hoverplan.Progress;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.ProblemDefinition;

/** A problem with what the planner layer needs of it. Every {@link ProblemDefinition} is one. */
public interface SearchableProblem extends ProblemDefinition {
  /** The definition of the instance's problem. */
  static SearchableProblem of(Instance instance) {
    return (SearchableProblem) instance.problem().definition();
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

  /** How much skysearch usually searches, on one sample or {@code hedged} over several. */
  SearchBudget usualBudget(int drones, boolean hedged);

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
