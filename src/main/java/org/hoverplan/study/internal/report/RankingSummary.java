package org.hoverplan.study.internal.report;

import java.io.PrintWriter;
import java.util.List;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Problem;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Comparison.Group;
import org.hoverplan.study.internal.Estimate;
import org.hoverplan.study.internal.Study;

/** A comparison's rankings, for the terminal. */
@Door
public final class RankingSummary {
  private static final String ROW = "  %2s  %-16s %-12s %-18s %-8s %-20s %-20s %s";

  private RankingSummary() {}

  public static void print(Comparison comparison, PrintWriter out) {
    Study study = comparison.study();
    for (int variant = 0; variant < study.variants(); variant++) {
      Problem problem = comparison.problem(variant);
      String swept = study.axes().isEmpty() ? "" : " at " + study.describe(variant);
      out.printf(
          "%s%s%s: the mean of %d seeds, with 95%% intervals. The baseline is %s.%n",
          variant == 0 ? "" : "\n",
          problem.objectiveName(),
          swept,
          study.seeds(),
          study.baseline());
      out.println(
          ROW.formatted(
                  "",
                  "planner",
                  "knowledge",
                  "mean",
                  "+/-",
                  "over the baseline",
                  "over itself blind",
                  comparison.hasTowers() ? "people gained" : "")
              .stripTrailing());
      List<Group> ranked = comparison.ranking(variant);
      int rank = 1;
      for (Group group : ranked) {
        Estimate objective = group.objective();
        out.println(
            ROW.formatted(
                    rank++,
                    group.arm().planner(),
                    group.arm().knowledge(),
                    objective.count() == 0 ? "failed" : problem.format(objective.mean()),
                    share(objective.high() - objective.mean(), objective.mean()),
                    group.arm().equals(study.baseline())
                        ? ""
                        : gain(group.overBaseline(), objective),
                    gain(group.overBlind(), objective),
                    group.peopleGained().count() == 0
                        ? ""
                        : Decimals.places(group.peopleGained().mean(), 1))
                .stripTrailing());
      }
      if (ranked.size() > 1
          && ranked.get(0).objective().mean() == ranked.get(1).objective().mean()) {
        out.println(
            "  The leaders tie."
                + (problem.definition().servesDemands()
                    ? " If they serve all the demand, ask for more: raise demand_bps."
                    : ""));
      }
    }
  }

  /** A paired difference as a share of what it was taken from. */
  private static String gain(Estimate difference, Estimate own) {
    double other = own.mean() - difference.mean();
    String change = share(difference.mean(), other);
    String spread = share(difference.high() - difference.mean(), other);
    return (difference.mean() >= 0 && !change.isEmpty() ? "+" : "")
        + change
        + (spread.isEmpty() ? "" : " +/- " + spread);
  }

  private static String share(double part, double whole) {
    return Double.isFinite(part / whole) ? Decimals.percent(part / whole) : "";
  }
}
