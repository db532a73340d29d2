package org.hoverplan.planner;

import java.util.List;
import org.hoverplan.Plugins;
import org.hoverplan.Scenario;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Instance;

/** The planners on offer, ours and plug-ins. */
@Door
public final class Planners {
  private Planners() {}

  public static List<Planner> all() {
    return Plugins.all(Planner.class);
  }

  /** Whether one of ours, or a plug-in that is loaded, has this name in any letter case. */
  public static boolean has(String name) {
    return all().stream().anyMatch(planner -> planner.name().equalsIgnoreCase(name));
  }

  public static Planner named(String name) {
    return Plugins.named(Planner.class, Planner::name, "planner", name);
  }

  public static Planner of(Scenario scenario) {
    return named(scenario.get(PlanningKeys.PLANNER));
  }

  /**
   * The planner that the instance's builder was handed, or else the one that its scenario names.
   */
  public static Planner of(Instance instance) {
    return instance
        .ownPlanner()
        .filter(Planner.class::isInstance)
        .map(Planner.class::cast)
        .orElseGet(() -> of(instance.scenario()));
  }
}
