package org.hoverplan.problem;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Door;

/**
 * Everything that differs between problems. ServiceLoader finds one for each {@link Problem}, and
 * it keeps no state.
 */
@Door
public interface ProblemDefinition {
  /** The constant that it defines. */
  Problem problem();

  /** A label for the objective, such as "Sum rate". */
  String objectiveName();

  /** What limits the objective, as in "under user quotas". */
  String terms();

  /** What the objective is measured in. */
  ObjectiveUnit unit();

  /** The keys that it reads and some other problem does not. */
  List<Setting<?>> settings();

  /** Its constraints, objective and best association on one instance. */
  Evaluator evaluator(Instance instance);

  /** Whether everyone must be served, and the worst user sets the objective. */
  default boolean isMaxMin() {
    return false;
  }

  /** Whether transmitters on one band disturb each other. */
  default boolean hasInterference() {
    return true;
  }

  /** Whether it has a base station even where the scenario names none. */
  default boolean needsBaseStation() {
    return false;
  }

  /** Whether a served user gets its demand and no more. */
  default boolean servesDemands() {
    return settings().contains(InstanceKeys.DEMAND);
  }

  /** The smallest fleet that has a legal plan for the instance's users. */
  default int fewestDrones(Instance instance) {
    return 1;
  }

  /** The objective when nothing is left to gain, such as all of the demand; infinite if never. */
  default double fullScore(Instance instance) {
    return Double.POSITIVE_INFINITY;
  }

  /** Where a coverage map shows outage. */
  default ServiceThreshold threshold(Scenario scenario) {
    return new ServiceThreshold(scenario.get(InstanceKeys.MIN_EFFICIENCY), 0, 0);
  }
}
