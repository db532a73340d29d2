package org.hoverplan.study.internal.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.hoverplan.internal.Decimals;
import org.hoverplan.planner.Result;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.chart.LineChart;
import org.hoverplan.report.internal.map.ObliquePlot;
import org.hoverplan.report.internal.map.PlanMap;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Comparison.Group;
import org.hoverplan.study.internal.Estimate;
import org.hoverplan.study.internal.Metric;
import org.hoverplan.study.internal.Study.Arm;
import org.hoverplan.study.internal.reproduce.Reproduction.Claim;

/**
 * Table II and Figures 2 to 6. BLLL counts by the state that it ends in, as it does in the paper.
 */
final class OptimalAndGreedyPaper extends Paper {
  private static final String BLLL = "blll";
  private static final String GREEDY = "greedy";
  private static final String ADAPTED = "adapted-greedy";
  private static final String LOCAL = "blll-local";
  private static final String CENTRALIZED = "centralized";
  private static final String TEMPERATURE = "blll.temperature";
  private static final List<String> THREE = List.of(BLLL, GREEDY, ADAPTED);
  private static final List<String> ALL = List.of(BLLL, GREEDY, ADAPTED, LOCAL, CENTRALIZED);

  /** Table II's times in seconds, by size and then planner. */
  private static final List<List<String>> PAPERS_SECONDS =
      List.of(
          List.of("125", "105.6", "1.28"),
          List.of("50.38", "6.48", "0.63"),
          List.of("26.11", "0.66", "0.5"));

  private static final String ITERATIONS =
      "An iteration is a trial of BLLL, a configuration of greedy, one drone of adapted greedy, or a round of the centralized baseline. The start is 1. Greedy is sampled eight times.";

  OptimalAndGreedyPaper() {
    super(
        "optimal-and-greedy",
        "The Optimal and the Greedy: Drone Association and Positioning Schemes for Internet of UAVs",
        "El Hammouti, Hamza, Shihada, Alouini and Shamma");
  }

  @Override
  void reproduce(PaperRuns runs, PaperPage page) {
    List<Comparison> sizes =
        List.of(
            runs.compare("planners", Map.of(), runs.armsAndBlindArms(ALL)),
            runs.compare("four-drones", Map.of("drones", "4", "users", "25"), runs.arms(THREE)),
            runs.compare("three-drones", Map.of("drones", "3", "users", "15"), runs.arms(THREE)));
    Comparison cooler =
        runs.compare("cooler", Map.of(TEMPERATURE, "4"), runs.arms(List.of(BLLL, LOCAL)));
    List<Result> examples = runs.examples(ALL, Map.of());
    List<Result> coarse = runs.examples(THREE, onGrid("10"));
    List<Result> fine = runs.examples(THREE, onGrid("5"));
    page.claims(claims(runs, sizes, examples.get(ALL.indexOf(LOCAL))));
    page.table(
        "Table II: sum rate and time",
        List.of(
            "Drones, users", "Planner", "Sum rate", "Share of BLLL", "Time", "The paper's time"),
        tableTwo(runs, sizes),
        "BLLL's sum rate is that of its final state. " + PaperPage.TIMES);
    page.plannerTable("The plans", sizes.get(0), ALL);
    page.heading("Figure 2: reducing the search space");
    Result greedy = examples.get(ALL.indexOf(GREEDY));
    page.example(
        "figure-2a",
        "Figure 2a: the initial configuration",
        ObliquePlot.of(Result.ofPositions(greedy.instance(), greedy.history().get(0).positions())),
        "Users have their best association.");
    page.example(
        "figure-2b",
        "Figure 2b: the candidates that K-means leaves",
        ObliquePlot.withCandidateHeights(greedy),
        "The drones stand at greedy's choice among them.");
    page.heading("Figure 3: the drones' movements");
    for (Result plan : examples.subList(0, THREE.size())) {
      page.example(
          "figure-3-" + plan.planner(),
          plan.planner() + " in 3D",
          ObliquePlot.withTrails(plan),
          "");
      page.example(
          "figure-3-above-" + plan.planner(),
          plan.planner() + " from above",
          PlanMap.withTrails(plan),
          "");
    }
    page.heading("Figure 4: bandwidth, with more places than users");
    for (Result plan : runs.examples(THREE, Map.of("users", "18"))) {
      page.example(
          "figure-4-" + plan.planner(),
          plan.planner(),
          PaperCharts.bandwidthByUser(plan),
          "A drone's users share its whole band, so fewer get more each.");
    }
    page.heading("Figures 5 and 6: convergence");
    LineChart convergence = convergenceChart();
    addCurves(convergence, examples, "", LineChart.Pen.SOLID);
    page.example("figure-5", "Figure 5: the five planners", convergence, ITERATIONS);
    LineChart grids = convergenceChart();
    addCurves(grids, coarse, ", 10 m", LineChart.Pen.DASHED);
    addCurves(grids, fine, ", 5 m", LineChart.Pen.SOLID);
    page.example("figure-6", "Figure 6: the grid's effect", grids, "In an area of 450 m by 450 m.");
    page.heading("Beyond the paper");
    page.table(
        "BLLL at a lower temperature",
        List.of("Planner", "T0", "Final state", "Plan"),
        temperatures(runs, List.of(sizes.get(0), cooler)),
        "The paper gives no T0. A high one passes through better states, and a low one ends nearer to the best that it found.");
  }

  private static List<Claim> claims(PaperRuns runs, List<Comparison> sizes, Result local) {
    Function<String, Estimate> sumRate =
        planner -> sumRate(sizes.get(0).group(0, runs.arm(planner)));
    Function<String, String> both =
        planner ->
            "%s; its plan has %s"
                .formatted(
                    Means.mbps(sumRate.apply(planner)),
                    Means.mbps(sizes.get(0).group(0, runs.arm(planner)).objective()));
    Function<String, String> meanShare =
        planner ->
            "%s of its final state, and %s of its plan"
                .formatted(
                    meanShareOfBlll(runs, sizes, planner, OptimalAndGreedyPaper::sumRate),
                    meanShareOfBlll(runs, sizes, planner, Group::objective));
    double neighbours =
        (double) local.counts().getOrDefault("final_neighbours", 0L)
            / local.plan().positions().size();
    return List.of(
        new Claim("BLLL's final state", "The best of all", both.apply(BLLL)),
        new Claim("Greedy as a share of BLLL, over three sizes", "78%", meanShare.apply(GREEDY)),
        new Claim(
            "Adapted greedy as a share of BLLL, over three sizes", "84%", meanShare.apply(ADAPTED)),
        new Claim("BLLL-local's final state", "Well below BLLL's", both.apply(LOCAL)),
        new Claim(
            "Neighbours of a drone in BLLL-local",
            "3",
            Decimals.places(neighbours, 1) + " at the end, on seed " + runs.firstSeed()),
        new Claim(
            "The centralized baseline",
            "Below both greedy planners",
            Means.ranking(
                sizes.get(0), 0, runs.arms(List.of(GREEDY, ADAPTED, CENTRALIZED)), Arm::planner)));
  }

  private static List<List<String>> tableTwo(PaperRuns runs, List<Comparison> sizes) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      Map<String, String> keys = sizes.get(i).study().scenario().given();
      for (String planner : THREE) {
        Group group = sizes.get(i).group(0, runs.arm(planner));
        rows.add(
            List.of(
                keys.get("drones") + ", " + keys.get("users"),
                planner,
                Means.mbps(sumRate(group)),
                Means.share(sumRate(group), sumRate(sizes.get(i).group(0, runs.arm(BLLL)))),
                Means.seconds(group),
                PAPERS_SECONDS.get(i).get(THREE.indexOf(planner)) + " s"));
      }
    }
    return rows;
  }

  private static List<List<String>> temperatures(PaperRuns runs, List<Comparison> comparisons) {
    List<List<String>> rows = new ArrayList<>();
    for (String planner : List.of(BLLL, LOCAL)) {
      for (Comparison comparison : comparisons) {
        Group group = comparison.group(0, runs.arm(planner));
        String temperature =
            comparison.study().scenario().given().getOrDefault(TEMPERATURE, "default");
        rows.add(
            List.of(
                planner, temperature, Means.mbps(sumRate(group)), Means.mbps(group.objective())));
      }
    }
    return rows;
  }

  private static String meanShareOfBlll(
      PaperRuns runs, List<Comparison> sizes, String planner, Function<Group, Estimate> figure) {
    ToDoubleBiFunction<Comparison, String> mean =
        (size, name) -> figure.apply(size.group(0, runs.arm(name))).mean();
    return Means.percent(
        sizes.stream()
            .mapToDouble(size -> mean.applyAsDouble(size, planner) / mean.applyAsDouble(size, BLLL))
            .average()
            .orElseThrow());
  }

  /** Of the final state, for a planner whose plan is another. */
  private static Estimate sumRate(Group group) {
    Estimate last = group.get(Metric.FINAL_SUM_RATE_BPS);
    return last.count() > 0 ? last : group.objective();
  }

  private static Map<String, String> onGrid(String stepM) {
    return Map.of("area", "450", "grid_step_m", stepM, "height_step_m", stepM);
  }

  private static LineChart convergenceChart() {
    LineChart chart = new LineChart("Iteration", PaperCharts.SUM_RATE);
    chart.logarithmicX();
    return chart;
  }

  /** Each curve holds its last value to the end of the longest. */
  private static void addCurves(
      LineChart chart, List<Result> plans, String suffix, LineChart.Pen pen) {
    long end = plans.stream().mapToLong(OptimalAndGreedyPaper::lastIteration).max().orElse(0);
    for (Result plan : plans) {
      List<Result.Step> steps =
          plan.history().stream().filter(step -> step.step() <= lastIteration(plan)).toList();
      List<LineChart.Point> points = new ArrayList<>();
      for (int i = 0; i < steps.size(); i++) {
        double mbps = steps.get(i).objective() / Means.MEGA;
        long until = i + 1 < steps.size() ? steps.get(i + 1).step() - 1 : end;
        points.add(new LineChart.Point(steps.get(i).step() + 1.0, mbps));
        points.add(new LineChart.Point(until + 1.0, mbps));
      }
      chart.add(plan.planner() + suffix, Colours.series(ALL.indexOf(plan.planner())), pen, points);
    }
  }

  /** For BLLL it is the last trial, short of the plan that closes its history. */
  private static long lastIteration(Result plan) {
    return plan.counts()
        .getOrDefault("trials", plan.history().get(plan.history().size() - 1).step());
  }
}
