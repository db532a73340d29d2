package org.hoverplan.python;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.internal.Door;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.Plans;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.PlanFiles;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.report.internal.Reports;
import org.hoverplan.simulation.SimulationKeys;
import org.hoverplan.study.StudyBuilder;
import org.hoverplan.study.StudyResult;
import org.hoverplan.study.internal.Study;
import org.hoverplan.study.internal.report.ComparisonReport;
import org.jspecify.annotations.Nullable;

/** What the commands do, as work for a {@link Job}. Paths are absolute. */
@Door
public final class Work {
  private Work() {}

  /**
   * The keys over a scenario file, a saved plan or the defaults. Paths among them are relative to
   * the folder, since Java does not follow Python's changes of directory. A plan whose planner is
   * not registered, such as a function, gets the default one, and a warning is added to the list.
   */
  public static Function<Progress, Instance> load(
      @Nullable Path file, Map<String, String> keys, Path folder, List<String> warnings) {
    Map<String, Setting<?>> known = ScenarioKeys.all();
    Map<String, String> resolved = new LinkedHashMap<>(keys);
    resolved.forEach((key, value) -> Setting.check(known, key, value));
    resolved.replaceAll((key, value) -> FileKeys.resolve(key, value, folder));
    return progress -> {
      if (file != null
          && SavedPlan.isPlan(file)
          && !resolved.containsKey(PlanningKeys.PLANNER.key())) {
        String saved = ScenarioFlags.over(file, resolved).get(PlanningKeys.PLANNER);
        if (!Planners.has(saved)) {
          boolean hasNewLosses =
              !resolved.getOrDefault(FileKeys.LOSSES.key(), "none").equals("none");
          String other = hasNewLosses ? "fixed" : Scenario.defaults().get(PlanningKeys.PLANNER);
          resolved.put(PlanningKeys.PLANNER.key(), other);
          warnings.add(
              "The plan was made by '%s', a function or a plug-in that the file does not hold, so this instance's planner is %s. hoverplan.read_plan gives the saved positions."
                  .formatted(saved, other));
        }
      }
      return ScenarioFlags.load(file, resolved);
    };
  }

  /** The instance with other values for keys that need no file. */
  public static Function<Progress, Instance> change(Instance instance, Map<String, String> keys) {
    InstanceBuilder builder = instance.toBuilder();
    keys.forEach(
        (key, value) -> {
          if (new ScenarioKeys().isAboutFiles(key, value)) {
            throw new BadInputException(
                key + " is about files, and replace reads none. Give it to hoverplan.load.");
          }
          builder.set(key, value);
        });
    return progress -> builder.build();
  }

  /** Programs plan in loops, so changes to the plan are tried only where the scenario asks. */
  public static Function<Progress, Result> plan(Instance instance, Planner planner) {
    boolean asked = instance.scenario().given().containsKey(PlanningKeys.TRY_CHANGES.key());
    return progress -> {
      Result result = Planning.run(instance, planner, progress);
      return asked ? result.withChangesTried(progress) : result;
    };
  }

  public static Function<Progress, Result> readPlan(Path plan) {
    return progress -> Plans.read(plan);
  }

  /** Writes the files of the {@code plan} command. The report has no 3D picture. */
  public static Function<Progress, Path> save(Result result, Path folder) {
    return progress -> {
      ComparisonReport.requireAbsentFrom(folder);
      try (OutputFiles files = new OutputFiles()) {
        PlanFiles.addTo(files, result, folder);
        Reports.addPlan(files, folder, result, Optional.empty(), Optional.empty());
        files.commit();
      }
      return folder;
    };
  }

  public static Function<Progress, String> page(Result result) {
    return progress -> Reports.planPage(result);
  }

  /**
   * A study that runs each planner with the named kinds of knowledge, or with none named those that
   * the {@code compare} command would take. The caller reports its warnings.
   */
  public static StudyBuilder study(Instance instance, List<String> knowledge) {
    List<Knowledge> named = knowledge.stream().map(InstanceKeys.KNOWLEDGE::parse).toList();
    List<Knowledge> kinds =
        !instance.hasMap()
            ? List.of(Knowledge.STATISTICAL)
            : named.isEmpty() ? Study.knowledgesOnMap(instance.scenario()) : named;
    return StudyBuilder.of(instance)
        .knowledge(kinds.get(0), kinds.toArray(Knowledge[]::new))
        .onWarning(warning -> {});
  }

  public static Function<Progress, StudyResult> compare(StudyBuilder study) {
    return study::run;
  }

  /** Refuses, before the runs, a folder that could not or should not take their files. */
  public static void requireStudyFolder(Path folder) {
    OutputFiles.requireFolder(folder);
    ComparisonReport.requireReplaceableIn(folder);
    if (Files.exists(folder.resolve("journal.tsv"))) {
      throw new BadInputException(
          folder + " holds a study by the compare command. Choose another folder, or delete it.");
    }
  }

  public static Function<Progress, Path> saveStudy(StudyResult study, Path folder) {
    return progress -> {
      study.write(folder);
      return folder;
    };
  }

  public static Function<Progress, String> studyPage(StudyResult study) {
    return progress -> ComparisonReport.of(study.tables().comparison(), List.of()).html();
  }

  /** About the instance's files, and those of the keys that no planner or simulation would use. */
  public static List<String> warnings(Instance instance, Collection<String> keys) {
    List<String> warnings = new ArrayList<>(instance.inputs().warnings());
    List<String> ofPlanning = new ArrayList<>(keys);
    SimulationKeys.ALL.forEach(setting -> ofPlanning.remove(setting.key()));
    ofPlanning.remove(FileKeys.TRACKS.key());
    warnings.addAll(ScenarioKeys.idleWarnings(instance.scenario(), ofPlanning, Planners.all()));
    return warnings;
  }
}
