package org.hoverplan.benchmark;

import static org.hoverplan.benchmark.PlanningRuns.mean;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.sight.LineOfSight;

/**
 * skysearch against the other planners on the shipped scenarios, seed by seed. Arguments: the
 * number of seeds, then the names of the cases to run (default: 10, and all).
 */
public final class SkySearchBenchmark {
  /** A rival is a planner, and after a colon its knowledge if that is not the map. */
  private record Case(String name, Scenario scenario, List<String> rivals) {
    Case(String shipped, String... rivals) {
      this(shipped, PlanningRuns.shipped(shipped), List.of(rivals));
    }
  }

  private SkySearchBenchmark() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    List<String> wanted = List.of(args).subList(Math.min(1, args.length), args.length);
    for (String map : PlanningRuns.MAPS) {
      LineOfSight sight = PlanningRuns.city(map);
      for (Case each : cases()) {
        if (wanted.isEmpty() || wanted.contains(each.name)) {
          System.out.println(map + ", " + each.name + ", " + seeds + " seeds");
          compare(each, sight, seeds);
        }
      }
    }
  }

  private static List<Case> cases() {
    return List.of(
        new Case("demo", "kmeans:statistical", "kmeans", "layf"),
        new Case(
            "coverage",
            PlanningRuns.shipped("demo").with("problem", "coverage"),
            List.of("spiral", "kmeans")),
        new Case("distributed-mechanism", "layf", "layf-nearest", "centralized"),
        new Case("learn-as-you-fly", "layf", "layf-nearest", "centralized"),
        new Case(
            "optimal-and-greedy", "blll", "blll-local", "greedy", "adapted-greedy", "centralized"),
        new Case("map-based-relays", "exhaustive", "los-centroid"),
        new Case("fair-subchannels", "fair-iterative", "fair-joint", "fair-golden", "kmeans"));
  }

  private static void compare(Case each, LineOfSight sight, int seeds) {
    List<Result> ours = runs(each.scenario, "skysearch", sight, seeds);
    double ourMean = mean(ours, Result::leadingObjective);
    System.out.printf(
        "  %-20s %12.5g; gap to the bound on the grid %.1f%%%n",
        "skysearch", ourMean, 100 * mean(ours, SkySearchBenchmark::gap));
    for (String rival : each.rivals) {
      List<Result> theirs = runs(each.scenario, rival, sight, seeds);
      double theirMean = mean(theirs, Result::leadingObjective);
      double worst =
          IntStream.range(0, seeds)
              .filter(i -> theirs.get(i).leadingObjective() > 0)
              .mapToDouble(i -> ours.get(i).leadingObjective() / theirs.get(i).leadingObjective())
              .min()
              .orElseThrow();
      System.out.printf(
          "  %-20s %12.5g; ours %.3fx, on the worst seed %.3fx%n",
          rival, theirMean, ourMean / theirMean, worst);
    }
  }

  private static double gap(Result plan) {
    double bound =
        PlanningRuns.rescored(plan, Map.of("bound", true, "crowd_trials", 1))
            .analysis()
            .bound()
            .orElseThrow()
            .value();
    return bound > 0 ? 1 - plan.objective() / bound : 0;
  }

  private static List<Result> runs(Scenario scenario, String arm, LineOfSight sight, int seeds) {
    String[] parts = (arm + ":map").split(":", -1);
    Scenario own = scenario.with("planner", parts[0]).with("knowledge", parts[1]);
    return PlanningRuns.seeds(seeds)
        .parallel()
        .mapToObj(seed -> Planning.run(Scenarios.load(own.with("seed", seed), sight)))
        .toList();
  }
}
