package org.hoverplan.study.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.internal.PlanningMemory;
import org.hoverplan.problem.internal.ScenarioInputs;

/** Where a study's runs are computed. */
@Door
public interface Workers extends AutoCloseable {
  /** Computes runs of one variant, and hands each to the sink from any thread, in any order. */
  void compute(Study study, ScenarioInputs inputs, int[] runs, Consumer<Outcome> sink);

  @Override
  default void close() {}

  /**
   * This many threads, or as many as have memory, each of which takes the next run and keeps it to
   * itself.
   */
  static Workers local(int threads) {
    return (study, inputs, runs, sink) -> {
      AtomicInteger next = new AtomicInteger();
      Parallel.onThreads(
          Math.min(Math.min(threads, runs.length), runsAtOnce(study, inputs, runs)),
          () -> {
            for (int i = next.getAndIncrement(); i < runs.length; i = next.getAndIncrement()) {
              sink.accept(Outcome.of(study, runs[i], inputs));
            }
          });
    };
  }

  private static int runsAtOnce(Study study, ScenarioInputs inputs, int[] runs) {
    return Math.max(
        1,
        study.memoryOf(study.variantOf(runs[0]), inputs).stream()
            .mapToInt(PlanningMemory::runsAtOnce)
            .min()
            .orElseThrow());
  }
}
