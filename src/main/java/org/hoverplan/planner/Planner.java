package org.hoverplan.planner;

import java.util.List;
import java.util.OptionalInt;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.NamedPlanner;
import org.hoverplan.problem.Problem;

/**
 * A placement algorithm. Providers are found by ServiceLoader, and one instance serves many runs at
 * once, so it keeps no state. A planner never scores its own plan: the problem's evaluator does.
 */
public interface Planner extends NamedPlanner {
  /** The value of the scenario key {@code planner}. */
  @Override
  String name();

  /** One line for {@code hoverplan list}. */
  default String description() {
    return "";
  }

  /**
   * The problems that it was made for. On any other, it plans for the first of these, and its
   * positions get that other problem's best association.
   */
  default List<Problem> problems() {
    return List.of(Problem.values());
  }

  /**
   * Whether its method knows nothing of towers and backhaul. It is then handed the {@linkplain
   * Instance#withDronesAlone drones alone}. Where there are towers or backhaul limits, every
   * planner's positions get the problem's best association.
   */
  default boolean plansDronesAlone() {
    return false;
  }

  /** The scenario keys that it adds, by custom named {@code planner.key}. */
  @Override
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** Places every drone of the task's instance, which has at least one user and one drone. */
  Proposal plan(Task task);

  /**
   * Its own association rule for given positions. It runs when the proposal has no association or
   * had to be moved, and again on the true channel after blind planning.
   */
  default Association associate(Instance instance, List<Point3> positions) {
    return instance.bestAssociation(positions);
  }

  /**
   * The same, for a rule that draws at random or has solves to count. This is the form that a run
   * calls. The instance may be on another channel than the task's.
   */
  default Association associate(Instance instance, List<Point3> positions, Task task) {
    return associate(instance, positions);
  }

  /** Its own rule for {@code drones: auto} with no target, if it has one. */
  default OptionalInt fleetSize(Instance instance, int maxDrones) {
    return OptionalInt.empty();
  }
}
