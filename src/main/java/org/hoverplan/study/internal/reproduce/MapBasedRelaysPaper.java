package org.hoverplan.study.internal.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Decibels;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.chart.LineChart;
import org.hoverplan.report.internal.map.PlanMap;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Comparison.Group;
import org.hoverplan.study.internal.Metric;
import org.hoverplan.study.internal.Study;
import org.hoverplan.study.internal.Study.Arm;
import org.hoverplan.study.internal.reproduce.Reproduction.Claim;

/** Figures 2 to 4, and what the ceiling does, which the paper does not state. */
final class MapBasedRelaysPaper extends Paper {
  private static final Arm EXHAUSTIVE = new Arm("exhaustive", Knowledge.MAP);
  private static final Arm MAP_BASED = new Arm("los-centroid", Knowledge.MAP);
  private static final Arm PROBABILISTIC = new Arm("exhaustive", Knowledge.STATISTICAL);
  private static final List<Arm> ARMS = List.of(EXHAUSTIVE, MAP_BASED, PROBABILISTIC);

  /** The paper's 17 users stand third. */
  private static final Study.Axis USERS = PaperRuns.axis("users", 5, 10, 17, 25);

  private static final int PAPERS_USERS = USERS.values().indexOf("17");
  private static final Study.Axis CEILINGS = PaperRuns.axis("max_height_m", 200, 300, 400, 600);
  private static final int[] GROUND_DISTANCES_M = {50, 100, 200, 300};

  MapBasedRelaysPaper() {
    super(
        "map-based-relays",
        "Simultaneous User Association and Placement in Multi-UAV Enabled Wireless Networks",
        "Esrafilian and Gesbert");
  }

  @Override
  void reproduce(PaperRuns runs, PaperPage page) {
    Comparison users = runs.compare("users", Map.of(), ARMS, USERS);
    Comparison ceilings = runs.compare("ceilings", Map.of(), ARMS, CEILINGS);
    Result example = runs.example(MAP_BASED.planner(), Map.of());
    page.claims(claims(users, ceilings));
    page.figure(
        "figure-2",
        "Figure 2: path loss against height",
        lossByHeight(runs.base()),
        "The average loss (10), for users at four ground distances. Each curve has one minimum.");

    page.example(
        "figure-3a",
        "Figure 3a: the drones' positions at each iteration",
        PlanMap.withTrails(example),
        "Users have the colour of their drone at the end.");
    LineChart heights = PaperCharts.heightsByIteration(example);
    heights.markPoints();
    page.example("figure-3b", "Figure 3b: the drones' heights at each iteration", heights, "");
    page.means(
        "figure-4",
        "Figure 4: the worst user against the number of users",
        sweep(users, "Users"),
        "");
    page.heading("Beyond the paper");
    page.means(
        "ceilings",
        "The worst user against the ceiling",
        sweep(ceilings, "Ceiling (m)"),
        "The paper does not bound the heights. The scenario's ceiling is ours.");
    page.table(
        "The worst user, and users in line of sight, at each ceiling",
        List.of("Ceiling", "Exhaustive", "Map-based", "Probabilistic"),
        ceilingRows(ceilings),
        "In bit/s/Hz.");
  }

  private static List<Claim> claims(Comparison users, Comparison ceilings) {
    Group centroid = users.group(PAPERS_USERS, MAP_BASED);
    int highest = CEILINGS.values().size() - 1;
    return List.of(
        new Claim(
            "Ranking, with 17 users",
            "Exhaustive, then map-based, then probabilistic",
            Means.ranking(users, PAPERS_USERS, ARMS, MapBasedRelaysPaper::nameOf)),
        new Claim(
            "The same under a ceiling of 600 m",
            "It gives no ceiling",
            Means.ranking(ceilings, highest, ARMS, MapBasedRelaysPaper::nameOf)),
        new Claim(
            "Map-based as a share of exhaustive",
            "Close",
            Means.share(centroid.objective(), users.group(PAPERS_USERS, EXHAUSTIVE).objective())),
        new Claim(
            "Map-based, from 5 users to 25",
            "The worst user gets less",
            "From %s to %s bit/s/Hz"
                .formatted(
                    Means.plain(users.group(0, MAP_BASED).objective()),
                    Means.plain(users.group(USERS.values().size() - 1, MAP_BASED).objective()))),
        new Claim(
            "Iterations of Algorithm 1",
            "6, in its example",
            Means.plain(centroid.get(Metric.ROUNDS))));
  }

  private static List<List<String>> ceilingRows(Comparison ceilings) {
    List<List<String>> rows = new ArrayList<>();
    for (int variant = 0; variant < CEILINGS.values().size(); variant++) {
      List<String> row = new ArrayList<>(List.of(CEILINGS.values().get(variant) + " m"));
      for (Arm arm : ARMS) {
        Group group = ceilings.group(variant, arm);
        row.add(
            "%s, %s in sight"
                .formatted(
                    Means.plain(group.objective()),
                    Means.percent(group.get(Metric.LOS_SHARE).mean())));
      }
      rows.add(row);
    }
    return rows;
  }

  private static LineChart sweep(Comparison comparison, String xLabel) {
    LineChart chart = PaperCharts.sweep(comparison, xLabel, 1, MapBasedRelaysPaper::nameOf);
    chart.logarithmicY();
    return chart;
  }

  private static LineChart lossByHeight(Instance instance) {
    Channel average = instance.knowing(Knowledge.STATISTICAL).channel();
    Point3 user = instance.users().get(0).position();
    double groundZ = user.z() - instance.city().heightOf(user);
    LineChart chart = new LineChart("Drone's height (m)", "Average path loss (dB)");
    chart.fitAxesToData();
    for (int i = 0; i < GROUND_DISTANCES_M.length; i++) {
      List<LineChart.Point> points = new ArrayList<>();
      for (int heightM = 10; heightM <= 600; heightM += 5) {
        Point3 drone = new Point3(user.x() + GROUND_DISTANCES_M[i], user.y(), groundZ + heightM);
        points.add(
            new LineChart.Point(heightM, -Decibels.fromRatio(average.pathGain(drone, user))));
      }
      chart.add(
          "r = " + GROUND_DISTANCES_M[i] + " m", Colours.series(i), LineChart.Pen.SOLID, points);
    }
    return chart;
  }

  private static String nameOf(Arm arm) {
    return arm.equals(MAP_BASED)
        ? "map-based"
        : arm.equals(EXHAUSTIVE) ? "exhaustive" : "probabilistic";
  }
}
