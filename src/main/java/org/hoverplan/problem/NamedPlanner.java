package org.hoverplan.problem;

import java.util.List;
import org.hoverplan.Setting;

/** What an instance knows of its planner. Implement {@code Planner}, which extends it. */
public interface NamedPlanner {
  /** The value of the scenario key {@code planner}. */
  String name();

  /** The scenario keys that it adds. */
  List<Setting<?>> settings();
}
