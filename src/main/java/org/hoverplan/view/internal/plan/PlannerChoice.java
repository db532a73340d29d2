package org.hoverplan.view.internal.plan;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;

/** The planner that Run starts, and what it will know. */
public final class PlannerChoice {
  private final List<Planner> planners = Planners.all();
  private int index;
  private Knowledge knowledge;

  /** The scenario's planner, or the default in place of one that only keeps given positions. */
  public PlannerChoice(Scenario scenario) {
    List<String> names = planners.stream().map(Planner::name).toList();
    String name = scenario.get(PlanningKeys.PLANNER);
    boolean usable = names.contains(name) && !name.equals("fixed");
    index =
        Math.max(0, names.indexOf(usable ? name : Scenario.defaults().get(PlanningKeys.PLANNER)));
    knowledge = scenario.get(InstanceKeys.KNOWLEDGE);
  }

  public Planner planner() {
    return planners.get(index);
  }

  public Knowledge knowledge() {
    return knowledge;
  }

  public void stepPlanner(int by) {
    index = Math.floorMod(index + by, planners.size());
  }

  public void stepKnowledge() {
    List<Knowledge> all = List.of(Knowledge.values());
    knowledge = all.get((all.indexOf(knowledge) + 1) % all.size());
  }
}
