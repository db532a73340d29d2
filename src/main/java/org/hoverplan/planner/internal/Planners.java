package org.hoverplan.planner.internal;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.internal.Plugins;
import org.hoverplan.planner.Planner;

/** The planners on offer, ours and plug-ins. */
public final class Planners {
  private Planners() {}

  public static List<Planner> all() {
    return Plugins.all(Planner.class);
  }

  public static Planner named(String name) {
    return Plugins.named(Planner.class, Planner::name, "planner", name);
  }

  public static Planner of(Scenario scenario) {
    return named(scenario.get(PlanKeys.PLANNER));
  }
}
