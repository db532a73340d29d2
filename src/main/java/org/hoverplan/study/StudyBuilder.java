package org.hoverplan.study;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Setting;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.internal.PlanningMemory;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.study.internal.Outcome;
import org.hoverplan.study.internal.Study;

/**
 * Compares planners on one instance's city and settings, over seeds and sweeps, in memory. It makes
 * the runs that the {@code compare} command would. Seeds count up from the instance's, and every
 * planner meets the same users. It is for one thread.
 */
public final class StudyBuilder {
  private final Instance base;
  private final Map<String, Planner> planners = new LinkedHashMap<>();
  private final List<Study.Axis> axes = new ArrayList<>();
  private List<Knowledge> knowledges;
  private int seeds = 10;
  private boolean oneAtATime;
  private Consumer<String> warn =
      message ->
          System.getLogger(StudyBuilder.class.getName()).log(System.Logger.Level.WARNING, message);

  private StudyBuilder(Instance base) {
    this.base = base;
    knowledges = List.of(base.scenario().get(InstanceKeys.KNOWLEDGE));
  }

  /** A study of the instance's own planner and knowledge over 10 seeds, until told otherwise. */
  public static StudyBuilder of(Instance instance) {
    return new StudyBuilder(instance);
  }

  /**
   * Adds a registered planner, or throws a {@link BadInputException}. The first is the baseline.
   */
  @CanIgnoreReturnValue
  public StudyBuilder planner(String name) {
    return planner(Planners.named(name));
  }

  /** Adds a planner, which need not be registered. The first is the baseline. */
  @CanIgnoreReturnValue
  public StudyBuilder planner(Planner planner) {
    if (planners.putIfAbsent(planner.name(), planner) != null) {
      throw new BadInputException(
          "Two planners are called '" + planner.name() + "'. Add each once.");
    }
    return this;
  }

  /** Runs each planner with each of these. The baseline has the first. */
  @CanIgnoreReturnValue
  public StudyBuilder knowledge(Knowledge first, Knowledge... more) {
    knowledges = Stream.concat(Stream.of(first), Stream.of(more)).distinct().toList();
    return this;
  }

  /** How many seeds each planner runs on: 1 or more. */
  @CanIgnoreReturnValue
  public StudyBuilder seeds(int count) {
    if (count < 1) {
      throw new BadInputException("A study takes 1 seed or more, not " + count + ".");
    }
    seeds = count;
    return this;
  }

  /**
   * Sweeps a key that needs no file over one value or more. Several sweeps give every combination.
   */
  @CanIgnoreReturnValue
  public StudyBuilder vary(String key, List<?> values) {
    boolean taken =
        Stream.concat(Stream.of("seed", "planner", "knowledge"), axes.stream().map(Study.Axis::key))
            .anyMatch(key::equals);
    if (taken || values.isEmpty()) {
      throw new BadInputException(
          key + (taken ? " is varied by the study already." : " has no values to vary over."));
    }
    List<String> texts = values.stream().map(Setting::textOf).toList();
    axes.add(new Study.Axis(key, texts, texts));
    return this;
  }

  /** Makes the runs in order, one after another, for a planner that threads cannot share. */
  @CanIgnoreReturnValue
  public StudyBuilder oneAtATime() {
    oneAtATime = true;
    return this;
  }

  /**
   * Who hears the {@linkplain StudyResult#warnings warnings} when the runs end. By default they go
   * to Java's logger, which prints them on standard error.
   */
  @CanIgnoreReturnValue
  public StudyBuilder onWarning(Consumer<String> listener) {
    warn = listener;
    return this;
  }

  /** Makes every run, on all cores. */
  public StudyResult run() {
    return run(Progress.NONE);
  }

  /**
   * The same, reporting to the progress. A run that fails is counted and {@linkplain #onWarning
   * warned of}, and the others go on.
   *
   * @throws BadInputException before any run, if a swept key or value is bad, or a run cannot fit
   *     in memory
   * @throws CancellationException if the progress asks to stop
   */
  public StudyResult run(Progress progress) {
    if (planners.isEmpty()) {
      planner(Planners.of(base));
    }
    List<Study.Arm> arms =
        planners.keySet().stream()
            .flatMap(name -> knowledges.stream().map(knowledge -> new Study.Arm(name, knowledge)))
            .toList();
    Study study =
        new Study(
            Study.withoutCostlyExtras(base.scenario()),
            List.copyOf(axes),
            seeds,
            arms,
            arms.get(0));
    List<PlanningMemory> memory = new ArrayList<>();
    for (int variant = 0; variant < study.variants(); variant++) {
      Instance first = instanceOf(study, variant * study.runsOfVariant());
      planners.keySet().forEach(planner -> memory.add(PlanningMemory.of(first, planner)));
    }
    memory.forEach(PlanningMemory::require);
    int atOnce = Math.min(study.size(), Parallel.threads());
    Outcome[] outcomes = new Outcome[study.size()];
    AtomicInteger done = new AtomicInteger();
    IntConsumer makeRun =
        run -> {
          requireRunning(progress);
          outcomes[run] = Outcome.of(run, () -> instanceOf(study, run), new StopOnly(progress));
          progress.report("Runs", done.incrementAndGet(), outcomes.length);
        };
    if (oneAtATime || memory.stream().anyMatch(run -> run.runsAtOnce() < atOnce)) {
      IntStream.range(0, outcomes.length).forEach(makeRun);
    } else {
      Parallel.forEach(outcomes.length, makeRun);
    }
    requireRunning(progress); // A run that was cut short must not count.
    StudyResult result = new StudyResult(study, List.of(outcomes), base.inputs());
    result.warnings().forEach(warn);
    return result;
  }

  /** Lets a run hear that the study is stopped, and keeps the run's own progress quiet. */
  private record StopOnly(Progress ofStudy) implements Progress {
    @Override
    public void report(String task, long done, long total) {}

    @Override
    public boolean stopRequested() {
      return ofStudy.stopRequested();
    }
  }

  private static void requireRunning(Progress progress) {
    if (progress.stopRequested()) {
      throw new CancellationException("The study was stopped.");
    }
  }

  private Instance instanceOf(Study study, int run) {
    InstanceBuilder builder = base.toBuilder().scenario(study.scenario());
    study.keysOfRun(run).forEach(builder::set);
    return builder
        .planner(Objects.requireNonNull(planners.get(study.armOf(run).planner())))
        .build();
  }
}
