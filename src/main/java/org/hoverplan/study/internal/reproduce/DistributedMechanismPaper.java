package org.hoverplan.study.internal.reproduce;

import java.util.List;
import java.util.Map;
import org.hoverplan.planner.Result;
import org.hoverplan.report.internal.map.ObliquePlot;
import org.hoverplan.report.internal.map.PlanMap;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Comparison.Group;
import org.hoverplan.study.internal.Metric;
import org.hoverplan.study.internal.reproduce.Reproduction.Claim;

/** Figures 1 to 4 of the short version of "Learn-As-You-Fly". */
final class DistributedMechanismPaper extends Paper {
  private static final List<String> PLANNERS = List.of("layf", "layf-nearest");

  DistributedMechanismPaper() {
    super(
        "distributed-mechanism",
        "A Distributed Mechanism for Joint 3D Placement and User Association in UAV-Assisted Networks",
        "El Hammouti, Benjillali, Shihada and Alouini");
  }

  @Override
  void reproduce(PaperRuns runs, PaperPage page) {
    Comparison planners = runs.compare("planners", Map.of(), runs.armsAndBlindArms(PLANNERS));
    List<Result> examples = runs.examples(PLANNERS, Map.of());
    Result layf = examples.get(0);
    Group matching = planners.group(0, runs.arm(PLANNERS.get(0)));
    page.claims(
        List.of(
            new Claim(
                "Matching over nearest association",
                "+200%, in its one example",
                Means.baselineLead(planners.group(0, runs.arm(PLANNERS.get(1))))),
            new Claim(
                "Rounds of positions and heights",
                "A few",
                Means.plain(matching.get(Metric.ROUNDS))),
            new Claim(
                "Users served",
                "Some are left out; it gives no count of users",
                Means.plain(matching.get(Metric.SERVED_USERS))
                    + " of "
                    + runs.base().users().size())));
    page.example(
        "figure-1",
        "Figure 1: the drones' movement from above",
        PlanMap.withTrails(layf),
        "Any triangles are ground stations, which only interfere.");
    page.example(
        "figure-2", "Figure 2: the final placement and association", ObliquePlot.of(layf), "");
    page.example("figure-3", "Figure 3: the final heights", PaperCharts.heightsByEasting(layf), "");
    page.example(
        "figure-4",
        "Figure 4: convergence of the sum rate",
        PaperCharts.convergence(examples, PaperCharts.SUM_RATE, Means.MEGA),
        LearnAsYouFlyPaper.ITERATIONS);
    page.plannerTable("The two associations", planners, PLANNERS);
  }
}
