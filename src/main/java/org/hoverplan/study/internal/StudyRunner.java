package org.hoverplan.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.internal.Door;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.InputFiles;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.station.StationCache;
import org.hoverplan.planner.internal.PlanningMemory;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.ScenarioInputs;

/** Runs a study in a folder, or what is left of it. Each map and list of towers is read once. */
@Door
public final class StudyRunner {
  private final Study study;
  private final List<PlanningMemory> memory = new ArrayList<>();
  private final Map<List<Object>, ScenarioInputs> maps = new HashMap<>();
  private final StationCache stations = new StationCache();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> credits = new LinkedHashSet<>();
  private int resumed;

  /** Checks every variant's keys and reads its files, so that bad input stops the study at once. */
  public StudyRunner(Study study) {
    this.study = study;
    for (int variant = 0; variant < study.variants(); variant++) {
      Scenario scenario = study.scenarioOfVariant(variant);
      ScenarioKeys.check(scenario);
      ScenarioInputs inputs = inputs(variant);
      inputs.area(scenario);
      memory.addAll(study.memoryOf(variant, inputs));
      notes.add(inputs.heightsNote());
      warnings.addAll(inputs.warnings());
      credits.add(inputs.city().credit());
    }
    notes.remove("");
    credits.remove("");
  }

  /** Refuses a study that has a run which this process cannot hold. */
  public void requireMemory() {
    memory.forEach(run -> run.require(1));
  }

  /**
   * Refuses a study whose airspace allows no position in any variant. If some variant has one, the
   * runs of the others are counted as failed.
   */
  public void requirePosition() {
    List<BadInputException> refusals = new ArrayList<>();
    for (int variant = 0; variant < study.variants(); variant++) {
      try {
        Instance.builder(study.scenarioOfRun(variant * study.runsOfVariant()), inputs(variant))
            .build()
            .airspace()
            .randomPosition(new SplittableRandom(0));
        return;
      } catch (BadInputException e) {
        refusals.add(e);
      }
    }
    throw refusals.get(0);
  }

  /** The notes and warnings from reading the maps and files. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** How many runs were found already done. */
  public int resumed() {
    return resumed;
  }

  /** Computes the missing runs, on workers that are started only if needed, and adds the tables. */
  public Comparison run(
      Path folder, Supplier<Workers> workers, Progress progress, OutputFiles files) {
    try {
      Files.createDirectories(folder);
      try (Journal journal = new Journal(folder.resolve("journal.tsv"), study.size())) {
        if (StudySettings.claim(study, folder)) {
          journal.recover();
        } else {
          journal.clear();
        }
        resumed = study.size() - journal.missing(0, study.size()).length;
        if (resumed < study.size()) {
          try (Workers started = workers.get()) {
            compute(journal, started, progress);
          }
        }
        Comparison comparison =
            new Comparison(
                study,
                Comparison.summarise(study, journal::get),
                Stream.concat(notes.stream(), warnings.stream()).toList(),
                List.copyOf(credits));
        new StudyTables(comparison, journal::get).addTo(files, folder);
        return comparison;
      }
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot work in " + folder + ": " + e.getMessage() + ". Choose another --out.", e);
    }
  }

  private void compute(Journal journal, Workers workers, Progress progress) {
    AtomicInteger done = new AtomicInteger(resumed);
    progress.report("Runs", resumed, study.size());
    for (int variant = 0; variant < study.variants(); variant++) {
      int[] runs =
          journal.missing(variant * study.runsOfVariant(), (variant + 1) * study.runsOfVariant());
      if (runs.length > 0) {
        workers.compute(
            study,
            inputs(variant),
            runs,
            outcome -> {
              journal.add(outcome);
              progress.report("Runs", done.incrementAndGet(), study.size());
            });
      }
    }
  }

  private ScenarioInputs inputs(int variant) {
    Scenario scenario = study.scenarioOfVariant(variant);
    ScenarioInputs map =
        scenario
            .find(FileKeys.MAP)
            .map(
                file ->
                    maps.computeIfAbsent(
                        List.of(file, FileKeys.mapOptions(scenario)),
                        key -> InputFiles.map(scenario)))
            .orElseGet(() -> InputFiles.map(scenario));
    return InputFiles.read(scenario, map, stations);
  }
}
