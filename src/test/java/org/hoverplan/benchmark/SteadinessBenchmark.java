package org.hoverplan.benchmark;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.problem.Instance;

/**
 * How much skysearch's plan for demo.yaml depends on its seed. Every plan of a city is scored on
 * the same crowds, which no search saw. The arguments are a number of seeds, and then maps.
 */
public final class SteadinessBenchmark {
  private static final int CROWDS = 500;

  private SteadinessBenchmark() {}

  public static void main(String[] args) {
    System.out.println("| Map | Mean, Mbit/s | Worst seed | Best seed | Worst below best |");
    for (String map : List.of(args).subList(1, args.length)) {
      Instance demo =
          Scenarios.load(
              PlanningRuns.shipped("demo").with("crowd_trials", 1), PlanningRuns.city(map));
      List<Instance> crowds =
          IntStream.range(0, CROWDS).mapToObj(i -> demo.anotherCrowd("steadiness " + i)).toList();
      DoubleSummaryStatistics mbps =
          PlanningRuns.seeds(Integer.parseInt(args[0]))
              .mapToObj(seed -> Planning.run(demo.with("seed", seed)).plan().positions())
              .mapToDouble(
                  plan ->
                      PlanningRuns.mean(crowds, crowd -> crowd.evaluate(plan).objective()) / 1e6)
              .summaryStatistics();
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %.1f | %.1f%% |%n",
          map,
          mbps.getAverage(),
          mbps.getMin(),
          mbps.getMax(),
          100 * (1 - mbps.getMin() / mbps.getMax()));
    }
  }
}
