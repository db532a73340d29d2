package org.hoverplan.study.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hoverplan.Progress;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.ScenarioInputs;

/**
 * What is kept of one run. A failed run has its cause, and no figures.
 *
 * @param metrics in the order of {@link Metric}
 * @param convergence the predicted objective at even shares of the search, from start to end
 * @param ratesBps the users' rates at even quantiles, from lowest to highest
 */
public record Outcome(
    int run,
    String failure,
    double seconds,
    List<Double> metrics,
    List<Double> convergence,
    List<Double> ratesBps)
    implements Serializable {
  /** The length of a curve: every 5%. */
  public static final int POINTS = 21;

  /** Plans the run. Whatever goes wrong in it becomes its failure. */
  public static Outcome of(Study study, int run, ScenarioInputs inputs) {
    return of(run, () -> Instance.builder(study.scenarioOfRun(run), inputs).build(), Progress.NONE);
  }

  /** The same for a run whose instance the caller makes. */
  public static Outcome of(int run, Supplier<Instance> instance, Progress progress) {
    long start = System.nanoTime();
    try {
      Result result = Planning.run(instance.get(), progress);
      return new Outcome(
          run,
          "",
          (System.nanoTime() - start) / 1e9,
          Arrays.stream(Metric.values()).map(metric -> metric.of(result)).toList(),
          convergence(result.history()),
          sampled(result.evaluation().ratesBps().sorted().toArray()));
    } catch (RuntimeException e) {
      String cause =
          e.getMessage() == null || e.getMessage().isBlank() ? e.toString() : e.getMessage();
      return new Outcome(
          run, cause, (System.nanoTime() - start) / 1e9, List.of(), List.of(), List.of());
    }
  }

  public boolean failed() {
    return !failure.isEmpty();
  }

  /** NaN for a failed run. */
  public double get(Metric metric) {
    return failed() ? Double.NaN : metrics.get(List.of(Metric.values()).indexOf(metric));
  }

  /** A history's steps need not be evenly spaced, so each point takes the step nearest to it. */
  private static List<Double> convergence(List<Result.Step> history) {
    double last = (double) history.get(history.size() - 1).step();
    return IntStream.range(0, POINTS)
        .mapToObj(i -> nearest(history, last * i / (POINTS - 1)).objective())
        .toList();
  }

  private static Result.Step nearest(List<Result.Step> history, double step) {
    return Collections.min(
        history, Comparator.comparingDouble(each -> Math.abs((double) each.step() - step)));
  }

  private static List<Double> sampled(double[] values) {
    return IntStream.range(0, POINTS)
        .mapToObj(
            i ->
                values.length == 0
                    ? 0
                    : values[(int) Math.round((values.length - 1.0) * i / (POINTS - 1))])
        .toList();
  }
}
