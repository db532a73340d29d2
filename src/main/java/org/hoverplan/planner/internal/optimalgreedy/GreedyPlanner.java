package org.hoverplan.planner.internal.optimalgreedy;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;

/** The paper's greedy planner. See {@link GreedyHeightSearch} for the method. */
public final class GreedyPlanner extends PaperPlanner {
  public GreedyPlanner() {
    super(
        "greedy",
        "El Hammouti et al.: K-means positions, every combination of heights",
        Problem.SUM_RATE);
  }

  @Override
  public Proposal plan(Task task) {
    return Proposal.of(new GreedyHeightSearch(task).run());
  }

  @Override
  public Association associate(Instance instance, List<Point3> positions) {
    GreedyAssociation greedy = new GreedyAssociation(instance);
    greedy.solve(new Receivers(instance).gainsFrom(positions));
    return greedy.association();
  }
}
