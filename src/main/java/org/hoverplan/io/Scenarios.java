package org.hoverplan.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.io.internal.track.TrackFile;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.simulation.Simulator;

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
    return builder(scenario).build();
  }

  /**
   * Reads the files that the scenario names into a builder, which can then be handed a planner or a
   * path-loss model whose keys the scenario sets. Keys are checked when it builds.
   */
  public static InstanceBuilder builder(Scenario scenario) {
    return Instance.builder(scenario, InputFiles.read(scenario, InputFiles.map(scenario)));
  }

  /** The same on a {@link City} that is already indexed, in place of the scenario's map. */
  public static Instance load(Scenario scenario, LineOfSight sight) {
    ScenarioKeys.check(scenario);
    return Instance.builder(scenario, InputFiles.read(scenario, ScenarioInputs.of(sight))).build();
  }

  /**
   * The simulator that the instance's scenario describes: people follow its file of {@code tracks},
   * or with none they walk. Warnings about that file go to {@code warn}.
   */
  public static Simulator simulator(Instance instance, Consumer<String> warn) {
    return instance
        .scenario()
        .find(FileKeys.TRACKS)
        .map(
            file ->
                Simulator.following(
                    instance,
                    TrackFile.read(
                        file,
                        instance.scenario().find(FileKeys.USERS_CRS).orElse(null),
                        instance,
                        warn)))
        .orElseGet(() -> Simulator.walking(instance));
  }
}
