package org.hoverplan.planner.internal.skysearch;

import java.util.List;
import java.util.OptionalInt;
import org.hoverplan.Setting;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.fair.ElbowRule;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;

/** Hoverplan's own planner. See {@link SkySearch} for the method. */
public final class SkySearchPlanner implements Planner {
  static final Setting<Double> EFFORT =
      Setting.number("skysearch.effort", 0.001, 10_000, "Multiplies the number of search steps.")
          .withDefault("1");
  public static final Setting<Double> MARGIN =
      Setting.number(
              "skysearch.margin_m",
              0,
              100,
              "Plan for drones and users that are up to about this far out of place.")
          .withDefault("4")
          .appliesWith("a map", InstanceKeys::namesMap);

  @Override
  public String name() {
    return "skysearch";
  }

  @Override
  public String description() {
    return "Ours: annealing over true lines of sight, off the grid";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(EFFORT, MARGIN, ElbowRule.THRESHOLD);
  }

  @Override
  public OptionalInt fleetSize(Instance instance, int maxDrones) {
    return ElbowRule.fleetSize(instance, maxDrones);
  }

  @Override
  public Proposal plan(Task task) {
    return new SkySearch(task).run();
  }
}
