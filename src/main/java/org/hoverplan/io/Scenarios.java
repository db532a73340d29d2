package org.hoverplan.io;

import java.nio.file.Path;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.io.internal.plan.InputFiles;
import org.hoverplan.io.internal.plan.ScenarioKeys;
import org.hoverplan.io.internal.plan.ScenarioYaml;
import org.hoverplan.problem.Instance;
import org.hoverplan.sight.LineOfSight;

/** Reads scenario files, and makes a scenario concrete. Faults are {@code BadInputException}s. */
public final class Scenarios {
  private Scenarios() {}

  /** Reads a YAML scenario. Its paths, which are relative to it, are made absolute. */
  public static Scenario read(Path file) {
    return ScenarioYaml.read(file);
  }

  /** Checks the keys, reads the map and the other files that they name, and draws the rest. */
  public static Instance load(Scenario scenario) {
    ScenarioKeys.check(scenario);
    return Instance.of(scenario, InputFiles.read(scenario));
  }

  /** The same on a {@link City} that is already indexed, in place of the scenario's map. */
  public static Instance load(Scenario scenario, LineOfSight sight) {
    ScenarioKeys.check(scenario);
    return Instance.of(scenario, InputFiles.read(scenario, sight));
  }
}
