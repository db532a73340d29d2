package org.hoverplan.cli;

import java.io.PrintWriter;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Problem;

/** A plan in a few lines, for the terminal. */
final class PlanSummary {
  private static final int MOST_DRONES_LISTED = 20;

  private PlanSummary() {}

  static void print(Result result, PrintWriter out) {
    Instance instance = result.instance();
    Problem problem = instance.problem();
    Evaluation evaluation = result.evaluation();
    boolean blind = result.knowledge() == Knowledge.STATISTICAL;
    out.printf(
        "%s on the %s problem, %s, seed %d%n",
        result.planner(),
        problem,
        !instance.hasMap() ? "with no map" : blind ? "blind to the map" : "with the map",
        result.seed());
    line(out, problem.objectiveName(), problem.format(result.objective()));
    if (blind && instance.hasMap()) {
      line(out, "Predicted", problem.format(result.predictedObjective()));
    }
    result.analysis().bound().ifPresent(bound -> line(out, "Upper bound", describe(bound, result)));
    line(
        out,
        "Users served",
        "%d of %d, %s of them in line of sight"
            .formatted(
                evaluation.servedUsers(),
                instance.users().size(),
                Decimals.percent(evaluation.losShare())));
    line(
        out,
        "Rates",
        "%s in all, lowest %s, Jain index %s"
            .formatted(
                Decimals.bitRate(evaluation.sumRateBps()),
                Decimals.bitRate(evaluation.minRateBps()),
                Decimals.places(evaluation.jainIndex(), 3)));
    result
        .analysis()
        .spread()
        .ifPresent(spread -> line(out, "Under errors", describe(spread, problem)));
    result.counts().forEach((name, count) -> line(out, label(name), count.toString()));
    drones(result, out);
    fleetCurve(result, out);
    result.notes().forEach(note -> out.println("Note: " + note));
  }

  private static String describe(Analysis.Bound bound, Result result) {
    return "%s (gap %s), over %s"
        .formatted(
            result.instance().problem().format(bound.value()),
            Decimals.percent(result.gap().orElse(0.0)),
            bound.scope());
  }

  private static String describe(Analysis.Spread spread, Problem problem) {
    return "5th percentile %s, median %s, 95th %s (%d trials)"
        .formatted(
            problem.format(spread.p5()),
            problem.format(spread.median()),
            problem.format(spread.p95()),
            spread.trials());
  }

  private static void drones(Result result, PrintWriter out) {
    City city = result.instance().city();
    int count = result.plan().positions().size();
    out.printf(
        "%n  %-8s %12s %11s %9s %6s  %s%n", "drone", "lon", "lat", "height_m", "users", "rate");
    for (int drone = 0; drone < Math.min(count, MOST_DRONES_LISTED); drone++) {
      Point3 position = result.plan().positions().get(drone);
      double[] lonLat = city.frame().toLonLat(position.x(), position.y());
      Evaluation.Load load = result.evaluation().load(drone);
      out.printf(
          "  %-8s %12.6f %11.6f %9.1f %6d  %s%n",
          result.instance().drones().get(drone).id(),
          lonLat[0],
          lonLat[1],
          city.heightOf(position),
          load.users(),
          Decimals.bitRate(load.rateBps()));
    }
    if (count > MOST_DRONES_LISTED) {
      out.println("  and " + (count - MOST_DRONES_LISTED) + " more");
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
    out.printf("  %-15s %s%n", label, value);
  }
}
