package org.hoverplan.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Planning;
import org.hoverplan.problem.Instance;
import org.hoverplan.sight.LineOfSight;

/**
 * Prints the network's rows of docs/results.md: the people served on fresh crowds, or with towers
 * the people gained, as the mean and range over seeds. Arguments: the number of seeds, then the
 * set-ups to run (default: 10, and all).
 */
public final class NetworkBenchmark {
  /** Two made-up towers in each city, as longitude and latitude. */
  private static final Map<String, List<List<Double>>> TOWERS =
      Map.of(
          "shinjuku.geojson",
              List.of(List.of(139.702608, 35.692958), List.of(139.702987, 35.688169)),
          "manhattan.osm.pbf", List.of(List.of(-74.0090, 40.7110), List.of(-74.0110, 40.7050)));

  private static final List<Map<String, String>> RIVALS =
      List.of(
          Map.of("knowledge", "fitted"), Map.of("planner", "kmeans"), Map.of("planner", "gspa"));

  private record Setup(String name, Scenario scenario, boolean hasTowers) {}

  private NetworkBenchmark() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    List<String> wanted = List.of(args).subList(Math.min(1, args.length), args.length);
    for (String map : PlanningRuns.MAPS) {
      LineOfSight sight = PlanningRuns.city(map);
      setups()
          .filter(setup -> wanted.isEmpty() || wanted.contains(setup.name()))
          .forEach(
              setup -> {
                double[] ours = people(setup, Map.of(), map, sight, seeds);
                DoubleSummaryStatistics range = Arrays.stream(ours).summaryStatistics();
                StringJoiner row =
                    new StringJoiner(" | ", "| ", " |")
                        .add(setup.name())
                        .add(map)
                        .add(
                            "%.1f (%.1f to %.1f)"
                                .formatted(range.getAverage(), range.getMin(), range.getMax()));
                RIVALS.forEach(
                    rival -> row.add(ratio(ours, people(setup, rival, map, sight, seeds))));
                System.out.println(row);
              });
    }
  }

  private static Stream<Setup> setups() {
    Scenario lte = PlanningRuns.shipped("demo").with("rate_model", "lte").with("crowd_trials", 100);
    Scenario backhaul =
        lte.with("backhaul_bandwidth_hz", 20e6).with("backhaul_path_loss", "uma-av");
    Scenario towers = lte.with("crowd", 600).with("demand_bps", 0.3e6).with("drones", 3);
    return Stream.of(
        new Setup("lte", lte, false),
        new Setup("backhaul", backhaul, false),
        new Setup("van", backhaul.with("base_station", "auto"), false),
        new Setup("towers", towers, true),
        new Setup("own-band", towers.with("drone_band", "own"), true));
  }

  /** The rival's mean, then ours over it: of the means, and on the worst seed. */
  private static String ratio(double[] ours, double[] rival) {
    return "%.1f: %.2f, %.2f"
        .formatted(
            Arrays.stream(rival).average().orElseThrow(),
            Arrays.stream(ours).sum() / Arrays.stream(rival).sum(),
            IntStream.range(0, ours.length)
                .mapToDouble(i -> ours[i] / rival[i])
                .min()
                .orElseThrow());
  }

  private static double[] people(
      Setup setup, Map<String, String> keys, String map, LineOfSight sight, int seeds) {
    List<Tower> towers = new ArrayList<>();
    for (List<Double> lonLat : setup.hasTowers() ? TOWERS.get(map) : List.<List<Double>>of()) {
      double[] xy = sight.city().frame().toLocal(lonLat.get(0), lonLat.get(1));
      towers.add(new Tower("t" + towers.size(), sight.city().pointAt(xy[0], xy[1], 35), 43, 20e6));
    }
    return PlanningRuns.seeds(seeds)
        .parallel()
        .mapToDouble(
            seed -> {
              Instance instance =
                  Scenarios.load(setup.scenario().with(keys).with("seed", seed), sight).toBuilder()
                      .towers(towers)
                      .build();
              Analysis.Headcount people =
                  Planning.run(instance).analysis().headcount().orElseThrow();
              return people.gained().orElse(people.served()).mean();
            })
        .toArray();
  }
}
