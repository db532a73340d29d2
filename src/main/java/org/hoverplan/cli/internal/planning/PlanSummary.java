package org.hoverplan.cli.internal.planning;

import java.io.PrintWriter;
import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.RateModel;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.report.internal.Headline;
import org.hoverplan.report.internal.Reports;

/** A plan for the terminal, in the order of its page. */
final class PlanSummary {
  private static final int MOST_DRONES_LISTED = 20;
  private static final String RATE_AND_LIMIT = "%-14s %s";

  private PlanSummary() {}

  static void print(Result result, PrintWriter out) {
    Reports.answers(result).forEach(out::println);
    drones(result, out);
    flights(result, out);
    List<String> notes = Reports.notes(result);
    if (!notes.isEmpty()) {
      out.println();
      notes.forEach(note -> out.println("Note: " + note));
    }
    out.printf("%nFor researchers%n");
    out.println(Headline.describe(result));
    Headline.of(result).forEach(figure -> line(out, figure.label(), figure.text()));
    underLte(result, out);
    result.counts().forEach((name, count) -> line(out, label(name), count.toString()));
    fleetCurve(result, out);
  }

  /** Only here, and not in the headline, since it scores the plan again. */
  private static void underLte(Result result, PrintWriter out) {
    Scenario scenario = result.instance().scenario();
    if (scenario.get(NetworkKeys.RATE_MODEL) == RateModel.SHANNON
        && scenario.get(NetworkKeys.SHOW_LTE)) {
      line(
          out,
          "With LTE's rates",
          result.instance().problem().format(result.objectiveUnder(RateModel.LTE))
              + " at these positions; --set rate_model=lte plans for them");
    }
  }

  private static void drones(Result result, PrintWriter out) {
    City city = result.instance().city();
    int count = result.plan().positions().size();
    if (count == 0) {
      return;
    }
    List<String> limits = Headline.limits(result);
    out.printf(
        "%n  %-8s %12s %11s %9s %6s  %s%n",
        "drone",
        "lon",
        "lat",
        "height_m",
        "users",
        limits.isEmpty() ? "rate" : RATE_AND_LIMIT.formatted("rate", "limited by"));
    for (int drone = 0; drone < Math.min(count, MOST_DRONES_LISTED); drone++) {
      Point3 position = result.plan().positions().get(drone);
      double[] lonLat = city.frame().toLonLat(position.x(), position.y());
      Evaluation.Load load = result.evaluation().load(drone);
      String rate = Decimals.bitRate(load.rateBps());
      out.printf(
          "  %-8s %12.6f %11.6f %9.1f %6d  %s%n",
          result.instance().drones().get(drone).id(),
          lonLat[0],
          lonLat[1],
          city.heightOf(position),
          load.users(),
          limits.isEmpty() ? rate : RATE_AND_LIMIT.formatted(rate, limits.get(drone)));
    }
    if (count > MOST_DRONES_LISTED) {
      out.println("  and " + (count - MOST_DRONES_LISTED) + " more");
    }
  }

  /** Prints nothing for a plan with no launch point. */
  static void flights(Result result, PrintWriter out) {
    List<String> lines = Reports.flightTable(result);
    if (!lines.isEmpty()) {
      out.println();
      lines.forEach(line -> out.println("  " + line));
    }
  }

  private static void fleetCurve(Result result, PrintWriter out) {
    if (result.analysis().fleetCurve().isEmpty()) {
      return;
    }
    out.printf("%n  %-8s %8s  %-18s %s%n", "fleet", "served", "objective", "lowest rate");
    for (Analysis.Fleet fleet : result.analysis().fleetCurve()) {
      out.printf(
          "  %-8d %8s  %-18s %s%n",
          fleet.drones(),
          Decimals.percent(fleet.servedShare()),
          result.instance().problem().format(fleet.objective()),
          Decimals.bitRate(fleet.minRateBps()));
    }
  }

  private static String label(String name) {
    return name.isEmpty()
        ? name
        : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
  }

  private static void line(PrintWriter out, String label, String value) {
    out.printf("  %-18s %s%n", label, value);
  }
}
