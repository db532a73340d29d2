package org.hoverplan.study.internal.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hoverplan.internal.Parallel;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.internal.fair.ElbowRule;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.chart.LineChart;
import org.hoverplan.report.internal.chart.UserColumnChart;
import org.hoverplan.report.internal.map.PlanMap;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Comparison.Group;
import org.hoverplan.study.internal.Estimate;
import org.hoverplan.study.internal.Metric;
import org.hoverplan.study.internal.Study.Arm;
import org.hoverplan.study.internal.reproduce.Reproduction.Claim;

/** Figures 2 to 5. */
final class FairSubchannelsPaper extends Paper {
  private static final String ITERATIVE = "fair-iterative";
  private static final String JOINT = "fair-joint";
  private static final String GOLDEN = "fair-golden";
  private static final List<String> PLANNERS = List.of(ITERATIVE, JOINT, GOLDEN);
  private static final List<Integer> USER_COUNTS = List.of(50, 100, 200);

  /** The elbow method on one seed: the cost for each fleet size, and the size that it picks. */
  private record Elbow(List<Double> costsKm2, int drones) {}

  FairSubchannelsPaper() {
    super(
        "fair-subchannels",
        "Fair Multiple Subchannel Assignment and 3-D UAV-BS Placement in UAV-Enabled Networks",
        "Dohadwalla, Peer and Bohara");
  }

  @Override
  void reproduce(PaperRuns runs, PaperPage page) {
    Comparison methods = runs.compare("methods", Map.of(), runs.armsAndBlindArms(PLANNERS));
    List<List<Elbow>> elbows = USER_COUNTS.stream().map(users -> elbows(runs, users)).toList();
    Result six = runs.example(ITERATIVE, Map.of("drones", "6"));
    page.claims(claims(runs, methods, elbows));
    page.means(
        "figure-2",
        "Figure 2: the clustering cost against the number of drones",
        elbowCurves(elbows),
        "Cost (9a), the users' summed squared distance from their drones.");
    page.example(
        "figure-3-subchannels",
        "Figure 3: the subchannels of each user",
        new UserColumnChart(six, "Subchannels", user -> subchannelsOf(six, user)),
        "");
    page.example("figure-3-clusters", "Figure 3: the clusters of six drones", PlanMap.of(six), "");
    LineChart rounds =
        PaperCharts.convergence(runs.examples(PLANNERS, Map.of()), PaperCharts.WORST_USER, 1);
    rounds.markPoints();
    page.example(
        "figure-4",
        "Figure 4: convergence",
        rounds,
        "An iteration solves for the powers and then the heights, and 0 is the start at equal powers.");

    page.plannerTable("Figure 5: the three methods for power and height", methods, PLANNERS);
  }

  private static List<Claim> claims(PaperRuns runs, Comparison methods, List<List<Elbow>> elbows) {
    Function<String, Group> of = planner -> methods.group(0, runs.arm(planner));
    Function<String, String> jain =
        planner -> Means.plain(of.apply(planner).get(Metric.JAIN_INDEX));
    return List.of(
        new Claim(
            "Drones for 50, 100 and 200 users",
            "5, 7 and 9",
            elbows.stream()
                .map(seeds -> Means.plain(Estimate.of(seeds.stream().mapToDouble(Elbow::drones))))
                .collect(Collectors.joining("; "))),
        new Claim(
            "Ranking by the worst user",
            "The iterative method is first",
            Means.ranking(methods, 0, runs.arms(PLANNERS), Arm::planner)),
        new Claim(
            "Iterations of the iterative method",
            "10",
            Means.plain(of.apply(ITERATIVE).get(Metric.ROUNDS))),
        new Claim("Jain index, iterative", "0.945", jain.apply(ITERATIVE)),
        new Claim("Jain index, joint", "A little higher", jain.apply(JOINT)),
        new Claim("Jain index, golden section", "Lower", jain.apply(GOLDEN)),
        new Claim(
            "Time",
            "Joint is much faster than iterative, and golden section somewhat",
            PLANNERS.stream()
                .map(planner -> planner + ": " + Means.seconds(of.apply(planner)))
                .collect(Collectors.joining("\n"))));
  }

  private static List<Elbow> elbows(PaperRuns runs, int users) {
    Elbow[] elbows = new Elbow[runs.seeds()];
    Parallel.forEach(
        elbows.length,
        i -> {
          Instance instance =
              runs.instance(Map.of("users", "" + users, "seed", "" + (runs.firstSeed() + i)));
          int most = instance.scenario().get(PlanningKeys.MAX_DRONES);
          elbows[i] =
              new Elbow(
                  ElbowRule.costsKm2(instance).limit(most).boxed().toList(),
                  ElbowRule.fleetSize(instance, most).orElseThrow());
        });
    return List.of(elbows);
  }

  private static LineChart elbowCurves(List<List<Elbow>> elbows) {
    LineChart chart = new LineChart("Drones", "Cost (km²)");
    chart.markPoints();
    for (int i = 0; i < elbows.size(); i++) {
      List<LineChart.Point> points = new ArrayList<>();
      while (points.size() < elbows.get(i).get(0).costsKm2().size()) {
        Estimate cost =
            Estimate.of(
                elbows.get(i).stream().mapToDouble(seed -> seed.costsKm2().get(points.size())));
        points.add(new LineChart.Point(points.size() + 1, cost.mean(), cost.low(), cost.high()));
      }
      chart.add(USER_COUNTS.get(i) + " users", Colours.series(i), LineChart.Pen.SOLID, points);
    }
    return chart;
  }

  private static double subchannelsOf(Result plan, int user) {
    Association association = plan.plan().association();
    return (double)
        association.subchannelsOf(association.droneOf(user)).stream()
            .filter(subchannel -> subchannel.user() == user)
            .count();
  }
}
