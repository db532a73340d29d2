package org.hoverplan.study.internal.reproduce;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Study;
import org.hoverplan.study.internal.StudyRunner;
import org.hoverplan.study.internal.Workers;

/**
 * The runs behind a paper's figures: comparisons over all seeds, and examples on the first. Where a
 * method takes keys, they replace the scenario's.
 */
final class PaperRuns {
  private final Scenario scenario;
  private final int seeds;
  private final int threads;
  private final Path folder;
  private final OutputFiles files;
  private final Progress progress;
  private final Instance base;
  private final Set<String> warnings = new LinkedHashSet<>();

  PaperRuns(Reproduction.Request request, Path folder, OutputFiles files, Progress progress) {
    scenario = Study.withoutCostlyExtras(request.scenario().with(request.changes()));
    seeds = request.seeds();
    threads = request.threads();
    this.folder = folder;
    this.files = files;
    this.progress = progress;
    base = Scenarios.load(scenario);
    if (base.users().isEmpty() || base.drones().isEmpty()) {
      throw new BadInputException(
          "A paper's figures need at least one user and one drone. Raise users or drones.");
    }
    warnings.addAll(base.inputs().warnings());
  }

  static Study.Axis axis(String key, Object... values) {
    List<String> texts = Stream.of(values).map(String::valueOf).toList();
    return new Study.Axis(key, texts, texts);
  }

  /** The paper's own setting, on the first seed. */
  Instance base() {
    return base;
  }

  int seeds() {
    return seeds;
  }

  int firstSeed() {
    return scenario.get(InstanceKeys.SEED);
  }

  /** The planner, knowing the map if there is one. */
  Study.Arm arm(String planner) {
    return new Study.Arm(planner, base.hasMap() ? Knowledge.MAP : Knowledge.STATISTICAL);
  }

  List<Study.Arm> arms(List<String> planners) {
    return planners.stream().map(this::arm).toList();
  }

  /** The same and, on a map, each planner blind as well. */
  List<Study.Arm> armsAndBlindArms(List<String> planners) {
    Stream<Study.Arm> blind =
        planners.stream().map(planner -> new Study.Arm(planner, Knowledge.STATISTICAL));
    return Stream.concat(arms(planners).stream(), blind).distinct().toList();
  }

  /**
   * A study as {@code compare} runs it, in the folder of this name. The first arm is the baseline.
   */
  Comparison compare(
      String name, Map<String, String> keys, List<Study.Arm> arms, Study.Axis... axes) {
    Study study = new Study(scenario.with(keys), List.of(axes), seeds, arms, arms.get(0));
    Comparison comparison =
        new StudyRunner(study)
            .run(
                folder.resolve(name),
                () -> Workers.local(threads),
                (task, done, total) -> progress.report(name, done, total),
                files);
    comparison.warnings().forEach(warning -> warnings.add(name + "/: " + warning));
    return comparison;
  }

  /** One whole run on the first seed, for figures of paths and users. */
  Result example(String planner, Map<String, String> keys) {
    return Planning.run(instance(keys), Planners.named(planner), progress);
  }

  /** One for each planner, in order. */
  List<Result> examples(List<String> planners, Map<String, String> keys) {
    return planners.stream().map(planner -> example(planner, keys)).toList();
  }

  Instance instance(Map<String, String> keys) {
    InstanceBuilder builder = base.toBuilder();
    keys.forEach(builder::set);
    return builder.build();
  }

  /** What reading the map had to say. */
  List<String> notes() {
    return Stream.of(base.inputs().heightsNote()).filter(note -> !note.isEmpty()).toList();
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
