package org.hoverplan.study.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.internal.ScenarioInputs;

/** Where a study's runs are computed. */
@Door
public interface Workers extends AutoCloseable {
  /** Computes runs of one variant, and hands each to the sink from any thread, in any order. */
  void compute(Study study, ScenarioInputs inputs, int[] runs, Consumer<Outcome> sink);

  @Override
  default void close() {}

  /** This many threads, each of which takes the next run and keeps it to itself. */
  static Workers local(int threads) {
    return (study, inputs, runs, sink) -> {
      AtomicInteger next = new AtomicInteger();
      Parallel.onThreads(
          Math.min(threads, runs.length),
          () -> {
            for (int i = next.getAndIncrement(); i < runs.length; i = next.getAndIncrement()) {
              sink.accept(Outcome.of(study, runs[i], inputs));
            }
          });
    };
  }
}
