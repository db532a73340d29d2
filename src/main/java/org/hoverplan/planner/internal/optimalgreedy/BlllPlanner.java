package org.hoverplan.planner.internal.optimalgreedy;

import java.util.List;
import java.util.OptionalDouble;
import org.hoverplan.Setting;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.problem.Problem;

/** {@link Blll} with knowledge of every user's rate. */
public final class BlllPlanner extends PaperPlanner {
  public BlllPlanner() {
    super("blll", "El Hammouti et al.: binary log-linear learning on the grid", Problem.SUM_RATE);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Blll.TRIALS, Blll.TEMPERATURE);
  }

  @Override
  public Proposal plan(Task task) {
    return Proposal.of(new Blll(task, OptionalDouble.empty()).run());
  }
}
