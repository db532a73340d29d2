package org.hoverplan.planner.internal.layf;

import java.util.List;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.PaperPlanner;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;

/** {@link LearnAsYouFly} under one rule of association. */
abstract class MatchingPlanner extends PaperPlanner {
  private final DeferredAcceptance.Rule rule;

  MatchingPlanner(String name, String description, DeferredAcceptance.Rule rule) {
    super(name, description, Problem.DEMAND);
    this.rule = rule;
  }

  @Override
  public final boolean plansDronesAlone() {
    return true;
  }

  @Override
  public final List<Setting<?>> settings() {
    return List.of(LearnAsYouFly.THRESHOLD, LearnAsYouFly.ROUNDS);
  }

  @Override
  public final Proposal plan(Task task) {
    return Proposal.of(new LearnAsYouFly(task, rule).run());
  }

  @Override
  public final Association associate(Instance instance, List<Point3> positions) {
    Receivers receivers = new Receivers(instance);
    return DeferredAcceptance.of(
            instance, receivers, positions, receivers.gainsFrom(positions), rule)
        .association();
  }
}
