package org.hoverplan.planner.internal.baseline;

import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.Starts;

/** One uniform draw from the airspace for each drone. */
public final class RandomPlanner implements Planner {
  @Override
  public String name() {
    return "random";
  }

  @Override
  public String description() {
    return "Anywhere in the airspace, with the best association";
  }

  @Override
  public Proposal plan(Task task) {
    return Proposal.of(Starts.random(task));
  }
}
