package org.hoverplan.python;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.PlanFiles;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.report.SimulationReport;
import org.hoverplan.simulation.internal.learning.LearningEnvironment;
import org.hoverplan.simulation.internal.learning.LearningEpisode;
import org.hoverplan.simulation.internal.learning.Observer;
import org.jspecify.annotations.Nullable;

/** The slow parts of an environment for learning, as work for a {@link Job}. */
@Door
public final class EnvironmentWork {
  private EnvironmentWork() {}

  /** Warnings about a file of tracks are added to the list. */
  public static Function<Progress, LearningEnvironment> environment(
      Instance instance, Observer observer, String start, List<String> warnings) {
    return progress ->
        new LearningEnvironment(
            instance, Scenarios.simulator(instance, warnings::add), observer, start);
  }

  /** The scenario's seed, or null if it gives none. */
  public static @Nullable Integer givenSeed(Instance instance) {
    Scenario scenario = instance.scenario();
    return scenario.given().containsKey(InstanceKeys.SEED.key())
        ? scenario.get(InstanceKeys.SEED)
        : null;
  }

  public static Function<Progress, LearningEpisode> reset(
      LearningEnvironment environment, int seed, @Nullable List<Point3> positions) {
    return progress ->
        positions == null ? environment.reset(seed) : environment.reset(seed, positions);
  }

  public static Function<Progress, double[]> following(LearningEpisode episode) {
    return progress -> episode.followingActions();
  }

  /** Gives the path of simulation.json. */
  public static Function<Progress, Path> save(LearningEpisode episode, Path folder) {
    return progress -> {
      OutputFiles.requireFolder(folder);
      SimulationReport.of(episode.episode().simulation(), progress).write(folder);
      return folder.resolve(PlanFiles.SIMULATION);
    };
  }
}
