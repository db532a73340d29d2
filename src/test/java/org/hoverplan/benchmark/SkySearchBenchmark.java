package org.hoverplan.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Maps;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.sight.LineOfSight;

/**
 * skysearch against the papers' planners, seed by seed. Arguments: the number of seeds, then the
 * names of the cases to run (default: 30, and all).
 */
public final class SkySearchBenchmark {
  private static final Path MAPS = Path.of("..", "shared", "maps");

  private record Case(String file, Map<String, String> settings, List<String> rivals) {}

  private record Run(Result result, double seconds) {}

  private SkySearchBenchmark() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 30;
    List<String> wanted = List.of(args).subList(Math.min(1, args.length), args.length);
    for (String map : List.of("shinjuku.geojson", "manhattan.osm.pbf")) {
      LineOfSight sight = LineOfSight.over(Maps.read(MAPS.resolve(map)));
      cases()
          .forEach(
              (name, each) -> {
                if (wanted.isEmpty() || wanted.contains(name)) {
                  System.out.println(map + ", " + name + ", " + seeds + " seeds");
                  compare(each, sight, seeds);
                }
              });
    }
  }

  private static Map<String, Case> cases() {
    List<String> layf = List.of("layf", "layf-nearest", "centralized");
    Map<String, Case> cases = new LinkedHashMap<>();
    cases.put(
        "demand", new Case("distributed-mechanism", Map.of("users", "300", "area", "600"), layf));
    cases.put(
        "demand-long", new Case("learn-as-you-fly", Map.of("users", "300", "area", "600"), layf));
    cases.put(
        "sum-rate",
        new Case(
            "optimal-and-greedy",
            Map.of(),
            List.of("blll", "blll-local", "greedy", "adapted-greedy", "centralized")));
    cases.put(
        "relay", new Case("map-based-relays", Map.of(), List.of("exhaustive", "los-centroid")));
    cases.put(
        "relay-large",
        new Case(
            "map-based-relays", Map.of("users", "200", "drones", "8"), List.of("los-centroid")));
    cases.put(
        "fair",
        new Case(
            "fair-subchannels", Map.of(), List.of("fair-iterative", "fair-joint", "fair-golden")));
    return cases;
  }

  private static void compare(Case each, LineOfSight sight, int seeds) {
    Scenario scenario =
        Scenarios.read(Path.of("scenarios", each.file + ".yaml")).with(each.settings);
    List<Run> ours = runs(scenario, "skysearch", sight, seeds);
    System.out.printf(
        "  %-16s %12.5g in %.3f s%n",
        "skysearch", mean(ours, r -> r.result.objective()), mean(ours, Run::seconds));
    List<Double> gaps = new ArrayList<>();
    for (Run run : ours) {
      Result result = run.result;
      gaps.add(100 * Planning.run(result.instance().with("bound", true)).gap().orElseThrow());
    }
    System.out.printf(
        "  gap to the bound: mean %.1f%%, largest %.1f%%%n",
        gaps.stream().mapToDouble(gap -> gap).average().orElseThrow(),
        gaps.stream().max(Comparator.naturalOrder()).orElseThrow());
    for (String rival : each.rivals) {
      List<Run> theirs = runs(scenario, rival, sight, seeds);
      double[] ratios =
          IntStream.range(0, seeds)
              .mapToDouble(i -> ours.get(i).result.objective() / theirs.get(i).result.objective())
              .sorted()
              .toArray();
      System.out.printf(
          "  %-16s %12.5g in %.3f s; ours %.3fx, on the worst seed %.3fx, in %.3fx the time%n",
          rival,
          mean(theirs, r -> r.result.objective()),
          mean(theirs, Run::seconds),
          mean(ours, r -> r.result.objective()) / mean(theirs, r -> r.result.objective()),
          ratios[0],
          mean(ours, Run::seconds) / mean(theirs, Run::seconds));
    }
  }

  /** Planning time alone, after a run on seed 0 that warms the compiler. */
  private static List<Run> runs(Scenario scenario, String planner, LineOfSight sight, int seeds) {
    List<Run> runs = new ArrayList<>();
    for (int seed = 0; seed <= seeds; seed++) {
      var instance =
          Scenarios.load(
              scenario.with("planner", planner).with("seed", seed).with("bound", false), sight);
      long start = System.nanoTime();
      Result result = Planning.run(instance);
      runs.add(new Run(result, (System.nanoTime() - start) / 1e9));
    }
    return runs.subList(1, runs.size());
  }

  private static double mean(List<Run> runs, ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).average().orElseThrow();
  }
}
