package org.hoverplan.study.internal.reproduce;

import java.util.List;
import java.util.Map;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Drone;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.chart.BarChart;
import org.hoverplan.report.internal.map.ObliquePlot;
import org.hoverplan.report.internal.map.PlanMap;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Metric;
import org.hoverplan.study.internal.Study;
import org.hoverplan.study.internal.Study.Arm;
import org.hoverplan.study.internal.reproduce.Reproduction.Claim;

/** Figures 4 to 7, and what the neighbourhood threshold does. */
final class LearnAsYouFlyPaper extends Paper {
  static final String ITERATIONS =
      "An iteration of LAYF is one drone's move and a new matching. The plan is the best state, and closes the curve.";

  private static final String LAYF = "layf";
  private static final String NEAREST = "layf-nearest";
  private static final String CENTRALIZED = "centralized";
  private static final String RANDOM = "layf-random";
  private static final List<String> PLANNERS = List.of(LAYF, NEAREST, CENTRALIZED, RANDOM);
  private static final Map<String, String> RICE = Map.of("fading", "rice");
  private static final Study.Axis BANDWIDTHS =
      PaperRuns.axis("bandwidth_hz", "200e6", "450e6", "1000e6", "2000e6", "4000e6");
  private static final Study.Axis USERS = PaperRuns.axis("users", 10, 20, 36, 50);
  private static final Study.Axis THRESHOLDS = PaperRuns.axis("layf.threshold_dbm", -69, -75, -100);

  LearnAsYouFlyPaper() {
    super(
        "learn-as-you-fly",
        "Learn-As-You-Fly: A Distributed Algorithm for Joint 3D Placement and User Association in Multi-UAVs Networks",
        "El Hammouti, Benjillali, Shihada and Alouini");
  }

  @Override
  void reproduce(PaperRuns runs, PaperPage page) {
    List<Arm> arms = runs.arms(PLANNERS);
    Comparison rayleigh = runs.compare("planners", Map.of(), runs.armsAndBlindArms(PLANNERS));
    Comparison rice = runs.compare("rice", RICE, arms);
    Comparison bandwidths = runs.compare("bandwidths", Map.of(), arms, BANDWIDTHS);
    Comparison users = runs.compare("users", Map.of("bandwidth_hz", "450e6"), arms, USERS);
    Comparison thresholds =
        runs.compare("thresholds", Map.of(), runs.arms(List.of(LAYF)), THRESHOLDS);
    List<Result> examples = runs.examples(PLANNERS, Map.of());
    page.claims(
        List.of(
            new Claim(
                "Ranking, Rayleigh fading",
                "LAYF is first",
                Means.ranking(rayleigh, 0, arms, Arm::planner)),
            new Claim(
                "Ranking, Rice fading",
                "LAYF is first",
                Means.ranking(rice, 0, arms, Arm::planner)),
            new Claim(
                "LAYF over nearest association",
                "Higher",
                Means.baselineLead(rayleigh.group(0, runs.arm(NEAREST)))),
            new Claim(
                "LAYF over centralized",
                "Higher",
                Means.baselineLead(rayleigh.group(0, runs.arm(CENTRALIZED)))),
            new Claim(
                "With 4 GHz a drone",
                "With enough bandwidth, all but random serve the same",
                Means.ranking(bandwidths, BANDWIDTHS.values().size() - 1, arms, Arm::planner)),
            new Claim(
                "With 50 users and 450 MHz a drone",
                "LAYF is first at any number of users",
                Means.ranking(users, USERS.values().size() - 1, arms, Arm::planner))));
    page.plannerTable("The four scenarios, under Rayleigh fading", rayleigh, PLANNERS);
    examples.stream()
        .filter(plan -> !plan.planner().equals(RANDOM))
        .forEach(plan -> addConfiguration(page, plan));
    page.heading("Figures 6 and 7: the sum rate");
    page.example(
        "figure-6a",
        "Figure 6a: convergence under Rayleigh fading",
        convergence(examples),
        ITERATIONS);
    page.example(
        "figure-6b",
        "Figure 6b: convergence under Rice fading",
        convergence(runs.examples(PLANNERS, RICE)),
        "");
    page.means(
        "figure-7a",
        "Figure 7a: against each drone's bandwidth",
        PaperCharts.sweep(bandwidths, "Bandwidth of each drone (MHz)", Means.MEGA, Arm::planner),
        "");
    page.means(
        "figure-7b",
        "Figure 7b: against the number of users",
        PaperCharts.sweep(users, "Users", 1, Arm::planner),
        "Each drone has 450 MHz.");
    page.heading("Beyond the paper");
    page.table(
        "LAYF at other neighbourhood thresholds",
        List.of("τ", "Served demand", "Messages"),
        thresholds.groups().stream()
            .map(
                group ->
                    List.of(
                        THRESHOLDS.values().get(group.variant()) + " dBm",
                        Means.mbps(group.objective()),
                        Means.plain(group.get(Metric.MESSAGES))))
            .toList(),
        "The paper's is -69 dBm. A lower one gives each drone more neighbours.");
  }

  /** One row of Figure 4, and one panel of Figure 5. */
  private static void addConfiguration(PaperPage page, Result plan) {
    String planner = plan.planner();
    page.heading("Figures 4 and 5: " + planner);
    page.example(
        "figure-4-above-" + planner,
        "Figure 4: trajectories from above",
        PlanMap.withTrails(plan),
        "Any triangles are ground stations, which only interfere.");
    page.example(
        "figure-4-3d-" + planner, "Figure 4: the final configuration", ObliquePlot.of(plan), "");
    page.example(
        "figure-4-heights-" + planner,
        "Figure 4: the final heights",
        PaperCharts.heightsByEasting(plan),
        "");
    page.example(
        "figure-4-climb-" + planner,
        "The heights at each iteration",
        PaperCharts.heightsByIteration(plan),
        "");
    page.example(
        "figure-5-drones-" + planner,
        "Figure 5: each drone's occupied bandwidth",
        occupiedBandwidth(plan),
        "");
    page.example(
        "figure-5-users-" + planner,
        "Figure 5: each user's bandwidth",
        PaperCharts.bandwidthByUser(plan),
        "");
  }

  private static Drawing convergence(List<Result> plans) {
    return PaperCharts.convergence(plans, PaperCharts.SUM_RATE, Means.MEGA);
  }

  private static Drawing occupiedBandwidth(Result plan) {
    BarChart chart = new BarChart("Bandwidth (MHz)");
    List<Drone> drones = plan.instance().drones();
    for (int index = 0; index < drones.size(); index++) {
      Drone drone = drones.get(index);
      double usedHz = plan.evaluation().load(index).usedBandwidthHz();
      chart.add(drone.id(), "occupied", Colours.series(0), usedHz / Means.MEGA, Double.NaN);
      chart.add(
          drone.id(), "its limit", Colours.PROMISED, drone.bandwidthHz() / Means.MEGA, Double.NaN);
    }
    return chart;
  }
}
