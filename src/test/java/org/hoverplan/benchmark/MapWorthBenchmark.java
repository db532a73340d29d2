package org.hoverplan.benchmark;

import static org.hoverplan.benchmark.PlanningRuns.mean;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Problem;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.study.internal.Estimate;

/**
 * Prints the rows of docs/results.md: skysearch with the map against itself blind, and with its
 * margin against itself without. Arguments: the number of seeds, then the problems to run, and the
 * files of any maps to take in place of the usual two. With none, it runs every problem on 10
 * seeds.
 */
public final class MapWorthBenchmark {
  private static final Map<String, ?> DRIFT =
      Map.of("error.drone_m", 2, "error.user_m", 2, "error.trials", 60);
  private static final int CROWDS = 100;
  private static final int COSTLY_CROWDS = 20;

  /** One plan's figure as planned, its median under drift, and its figure under rays. */
  private record Scores(double planned, double adrift, double underRays) {}

  private MapWorthBenchmark() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    List<String> wanted = List.of(args).subList(Math.min(1, args.length), args.length);
    Map<String, LineOfSight> cities = new LinkedHashMap<>();
    List<String> maps = wanted.stream().filter(word -> word.contains(".")).toList();
    (maps.isEmpty() ? PlanningRuns.MAPS : maps)
        .forEach(map -> cities.put(map, PlanningRuns.city(map)));
    for (Scenario scenario : scenarios()) {
      if (wanted.isEmpty() || wanted.contains(scenario.get(InstanceKeys.PROBLEM).toString())) {
        cities.forEach((map, sight) -> print(scenario, map, sight, seeds));
      }
    }
  }

  private static List<Scenario> scenarios() {
    Scenario demo = PlanningRuns.shipped("demo");
    return Stream.of(
            demo,
            PlanningRuns.shipped("optimal-and-greedy"),
            PlanningRuns.shipped("map-based-relays"),
            demo.with("problem", "coverage"),
            PlanningRuns.shipped("fair-subchannels"))
        .map(scenario -> scenario.with("planner", "skysearch").with("skysearch.margin_m", "none"))
        .toList();
  }

  private static void print(Scenario scenario, String map, LineOfSight sight, int seeds) {
    int people = InstanceKeys.usersToDraw(scenario);
    Problem problem = scenario.get(InstanceKeys.PROBLEM);
    for (String kind : List.of("users", "crowd")) {
      Scenario own = scenario.with(kind, people);
      List<Scores> aware = scores(own, sight, seeds);
      List<Scores> textbook = scores(own.with("knowledge", "statistical"), sight, seeds);
      List<Scores> fitted = scores(own.with("knowledge", "fitted"), sight, seeds);
      StringJoiner row =
          new StringJoiner(" | ", "| ", " |")
              .add("`" + problem + "`")
              .add(map)
              .add(kind)
              .add(problem.format(mean(aware, Scores::planned)));
      for (ToDoubleFunction<Scores> figure :
          List.<ToDoubleFunction<Scores>>of(Scores::planned, Scores::adrift, Scores::underRays)) {
        row.add(gain(aware, textbook, figure)).add(gain(aware, fitted, figure));
      }
      System.out.println(row);
      if (kind.equals("users")) {
        System.out.printf(
            "margin | `%s` | %s | %s | %s |%n",
            problem,
            map,
            kept(problem, scores(own.with("skysearch.margin_m", 0), sight, seeds)),
            kept(problem, aware));
      }
    }
  }

  /** In percent of the blind mean, with half the 95% interval of the paired differences. */
  private static String gain(
      List<Scores> aware, List<Scores> blind, ToDoubleFunction<Scores> figure) {
    Estimate difference =
        Estimate.of(
            IntStream.range(0, aware.size())
                .mapToDouble(
                    i -> figure.applyAsDouble(aware.get(i)) - figure.applyAsDouble(blind.get(i))));
    double base = mean(blind, figure) / 100;
    return "%+.0f ± %.0f"
        .formatted(difference.mean() / base, (difference.high() - difference.mean()) / base);
  }

  private static String kept(Problem problem, List<Scores> runs) {
    double worst = runs.stream().mapToDouble(run -> run.adrift / run.planned).min().orElseThrow();
    return "%s | %s | %.0f%%, %.0f%%"
        .formatted(
            problem.format(mean(runs, Scores::planned)),
            problem.format(mean(runs, Scores::adrift)),
            100 * mean(runs, run -> run.adrift / run.planned),
            100 * worst);
  }

  private static List<Scores> scores(Scenario scenario, LineOfSight sight, int seeds) {
    boolean crowd = InstanceKeys.isCrowd(scenario);
    boolean costly = scenario.get(InstanceKeys.PROBLEM) == Problem.FAIR;
    Scenario counted = scenario.with("crowd_trials", !crowd ? 0 : costly ? COSTLY_CROWDS : CROWDS);
    return PlanningRuns.seeds(seeds)
        .parallel()
        .mapToObj(
            seed -> {
              Result plan = Planning.run(Scenarios.load(counted.with("seed", seed), sight));
              Result adrift = PlanningRuns.rescored(plan, DRIFT);
              Result underRays =
                  PlanningRuns.rescored(
                      plan, Map.of("path_loss", "rays", "crowd_trials", crowd ? COSTLY_CROWDS : 0));
              return new Scores(
                  plan.leadingObjective(),
                  adrift.analysis().spread().orElseThrow().median(),
                  underRays.leadingObjective());
            })
        .toList();
  }
}
