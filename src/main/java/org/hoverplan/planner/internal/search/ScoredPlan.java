package org.hoverplan.planner.internal.search;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.problem.ProblemSearch;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Plan;

/** A legal plan with the evaluator's objective for it. */
public record ScoredPlan(Plan plan, double objective) {
  /** Scores the positions under this association. */
  public static ScoredPlan of(Instance instance, List<Point3> positions, Association association) {
    Plan plan = new Plan(positions, association);
    return new ScoredPlan(plan, instance.evaluate(plan).objective());
  }

  /** Scores the positions under the problem's association for ranking. */
  public static ScoredPlan ranked(Instance instance, List<Point3> positions) {
    return of(
        instance, positions, ProblemSearch.of(instance).associationForRanking(instance, positions));
  }

  public List<Point3> positions() {
    return plan.positions();
  }

  /** The rival if it is strictly better, and otherwise this. */
  public ScoredPlan orBetter(ScoredPlan rival) {
    return rival.objective > objective ? rival : this;
  }
}
