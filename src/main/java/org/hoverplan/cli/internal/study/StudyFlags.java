package org.hoverplan.cli.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.Spelling;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.study.internal.Study;
import org.hoverplan.study.internal.Study.Arm;
import org.hoverplan.study.internal.Study.Axis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what {@code compare} runs. */
final class StudyFlags {
  private static final Map<String, String> OWN_FLAGS =
      Map.of("planner", "--planners", "knowledge", "--knowledge", "seed", "--runs");

  @Option(
      names = "--planners",
      split = ",",
      paramLabel = "NAME",
      description = "The planners to compare (default: all that were made for the problem).")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Seeds, counting up from --seed (default: 10).")
  private int seeds = 10;

  @Option(
      names = "--vary",
      paramLabel = "KEY=V1,V2",
      description =
          "Sweep a scenario key; may be repeated. Put a value that has commas in [brackets].")
  private List<String> sweeps = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "PLANNER[:KNOWLEDGE]",
      description = "What differences are taken from (default: the first planner, blind).")
  private @Nullable String baseline;

  @Mixin private ScenarioFlags scenarioFlags = new ScenarioFlags();

  Study study(@Nullable Path file, Subcommand command) {
    requireSeeds(seeds);
    List<Knowledge> typed = scenarioFlags.takeKnowledge();
    Scenario given = scenarioFlags.over(file);
    Scenario scenario = Study.withoutCostlyExtras(given);
    List<Axis> axes = axes();
    List<Planner> planners = planners(scenario);
    List<Arm> arms = new ArrayList<>();
    List<Knowledge> knowledges = knowledges(typed, scenario, axes, command);
    planners.forEach(
        planner -> knowledges.forEach(each -> arms.add(new Arm(planner.name(), each))));
    Study study =
        new Study(
            scenario.with(PlanningKeys.PLANNER.key(), "none"), axes, seeds, arms, baseline(arms));
    warnOfIdle(study, planners, command);
    return study;
  }

  static void requireSeeds(int seeds) {
    if (seeds < 1) {
      throw new BadInputException("--runs takes 1 or more, not " + seeds + ".");
    }
  }

  private List<Planner> planners(Scenario scenario) {
    String single = scenarioFlags.overrides().get(PlanningKeys.PLANNER.key());
    if (single != null && !names.isEmpty()) {
      throw new BadInputException("Give --planners or --planner, not both.");
    }
    if (single == null && names.isEmpty()) {
      return Planners.all().stream()
          .filter(planner -> planner.problems().contains(scenario.get(InstanceKeys.PROBLEM)))
          .filter(planner -> !planner.name().equals("fixed"))
          .toList();
    }
    return (single == null ? names : List.of(single))
        .stream().map(String::strip).map(Planners::named).distinct().toList();
  }

  /**
   * Blind and map-aware planning both, unless the flag or the scenario chooses one, or there is no
   * map.
   */
  private static List<Knowledge> knowledges(
      List<Knowledge> typed, Scenario scenario, List<Axis> axes, Subcommand command) {
    boolean mapped =
        scenario.find(FileKeys.MAP).isPresent()
            || axes.stream().anyMatch(a -> a.key().equals("map"));
    if (!mapped) {
      command.warn("There is no --map, so every planner sees the S-curve and is scored on it.");
      return List.of(Knowledge.STATISTICAL);
    }
    return typed.isEmpty() ? Study.knowledgesOnMap(scenario) : typed;
  }

  private List<Axis> axes() {
    Map<String, Setting<?>> known = ScenarioKeys.all();
    Set<String> taken = new LinkedHashSet<>(scenarioFlags.overrides().keySet());
    List<Axis> axes = new ArrayList<>();
    for (String sweep : sweeps) {
      String[] parts = sweep.split("=", 2);
      String key = parts[0].strip();
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new BadInputException(
            "--vary " + sweep + " has no values. Write KEY=V1,V2, as in --vary drones=2,4.");
      }
      if (OWN_FLAGS.containsKey(key)) {
        throw new BadInputException(
            "--vary cannot take " + key + ". Use " + OWN_FLAGS.get(key) + ".");
      }
      if (!taken.add(key)) {
        throw new BadInputException(key + " is given by --vary and by another flag. Remove one.");
      }
      List<String> labels =
          Arrays.stream(parts[1].split(",(?![^\\[]*])", -1)).map(String::strip).distinct().toList();
      labels.forEach(label -> Setting.check(known, key, label));
      axes.add(
          new Axis(
              key,
              labels,
              labels.stream().map(label -> FileKeys.resolve(key, label, Path.of(""))).toList()));
    }
    return axes;
  }

  private Arm baseline(List<Arm> arms) {
    String wanted = baseline == null ? arms.get(0).planner() : baseline;
    return arms.stream()
        .filter(arm -> arm.toString().equals(wanted) || arm.planner().equals(wanted))
        .findFirst()
        .orElseThrow(
            () -> Spelling.unknown("baseline", wanted, arms.stream().map(Arm::toString).toList()));
  }

  /** A key is idle in a study only if it is idle in every variant. */
  private void warnOfIdle(Study study, List<Planner> planners, Subcommand command) {
    Set<String> keys = new LinkedHashSet<>(scenarioFlags.overrides().keySet());
    study.axes().forEach(axis -> keys.add(axis.key()));
    if (keys.contains(FlightKeys.HOURS.key())) {
      command.warn("hours has no effect here: it needs a plan or an export.");
    }
    List<String> warnings =
        new ArrayList<>(ScenarioKeys.idleWarnings(study.scenarioOfVariant(0), keys, planners));
    IntStream.range(1, study.variants())
        .forEach(
            variant ->
                warnings.retainAll(
                    ScenarioKeys.idleWarnings(study.scenarioOfVariant(variant), keys, planners)));
    warnings.forEach(command::warn);
  }
}
