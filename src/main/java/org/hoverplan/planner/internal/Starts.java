package org.hoverplan.planner.internal;

import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Task;
import org.hoverplan.problem.Instance;

/** Where the papers' iterative planners begin. */
public final class Starts {
  private Starts() {}

  /** The user's positions, made allowed, or else a uniform draw from the airspace. */
  public static List<Point3> givenOrRandom(Task task) {
    return given(task).orElseGet(() -> random(task));
  }

  /** A uniform draw from the airspace for each drone. */
  public static List<Point3> random(Task task) {
    Instance instance = task.instance();
    return instance.drones().stream()
        .map(unused -> instance.airspace().randomPosition(task.random()))
        .toList();
  }

  /** The user's positions, made allowed, if there are any. */
  public static Optional<List<Point3>> given(Task task) {
    return task.instance().start().map(start -> start.stream().map(task::allowed).toList());
  }
}
