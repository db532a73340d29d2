package org.hoverplan.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hoverplan.Scenario;
import org.hoverplan.io.Maps;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.problem.Instance;
import org.hoverplan.sight.LineOfSight;

/**
 * Planning time of the papers' planners on Shinjuku, without loading or the upper bound. Arguments:
 * a part of the names of the cases to run (default: all).
 */
public final class PapersBenchmark {
  private static final int SEEDS = 3;

  private PapersBenchmark() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    LineOfSight sight =
        LineOfSight.over(Maps.read(Path.of("..", "shared", "maps", "shinjuku.geojson")));
    System.out.printf("%-42s %8s %8s %8s%n", "case", "first s", "median s", "/ kmeans");
    for (Map.Entry<String, List<String>> each : cases()) {
      Scenario scenario = scenario(each.getKey());
      for (String planner : each.getValue()) {
        String name = each.getKey() + " " + planner;
        if (args.length == 0 || Arrays.stream(args).anyMatch(name::contains)) {
          double[] seconds = seconds(scenario.with("planner", planner), sight);
          double ratio =
              median(seconds) / median(seconds(scenario.with("planner", "kmeans"), sight));
          System.out.printf("%-42s %8.3f %8.3f %8.1f%n", name, seconds[0], median(seconds), ratio);
        }
      }
    }
  }

  private static List<Map.Entry<String, List<String>>> cases() {
    List<String> layf = List.of("layf", "layf-nearest", "centralized");
    return List.of(
        Map.entry(
            "optimal-and-greedy",
            List.of("blll", "blll-local", "greedy", "adapted-greedy", "centralized")),
        Map.entry("map-based-relays", List.of("los-centroid")),
        Map.entry("learn-as-you-fly", layf),
        Map.entry("distributed-mechanism", layf),
        Map.entry("fair-subchannels", List.of("fair-iterative", "fair-joint", "fair-golden")),
        Map.entry("large", List.of("layf")));
  }

  private static Scenario scenario(String name) {
    return name.equals("large")
        ? Scenario.defaults().with("users", 2000).with("drones", 20)
        : Scenarios.read(Path.of("scenarios", name + ".yaml"));
  }

  private static double[] seconds(Scenario scenario, LineOfSight sight) {
    double[] seconds = new double[SEEDS];
    for (int i = 0; i < SEEDS; i++) {
      Instance instance = Scenarios.load(scenario.with("seed", i + 1).with("bound", false), sight);
      long start = System.nanoTime();
      Planning.run(instance);
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    return seconds;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
