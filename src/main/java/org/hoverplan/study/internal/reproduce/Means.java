package org.hoverplan.study.internal.reproduce;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Problem;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Estimate;
import org.hoverplan.study.internal.Study;

/** Means over seeds as text, with their intervals. One of no runs is "none". */
final class Means {
  static final double MEGA = 1e6;

  private static final String NONE = "none";

  private Means() {}

  /** To the place of the interval's second digit. */
  static String plain(Estimate estimate) {
    return scaled(estimate, 1);
  }

  static String mbps(Estimate bps) {
    return bps.count() == 0 ? NONE : scaled(bps, MEGA) + " Mbit/s";
  }

  static String objective(Problem problem, Estimate objective) {
    return problem.isMaxMin() ? plain(objective) + " " + problem.unit() : mbps(objective);
  }

  static String seconds(Comparison.Group group) {
    return Decimals.digits(group.meanSeconds(), 2) + " s";
  }

  /** A ratio as a whole percentage. */
  static String percent(double ratio) {
    return Double.isFinite(ratio) ? Decimals.places(100 * ratio, 0) + "%" : NONE;
  }

  /** One mean as a percentage of another. */
  static String share(Estimate part, Estimate whole) {
    return percent(part.mean() / whole.mean());
  }

  /** How far the baseline is ahead of this group, as a signed percentage of it, paired by seed. */
  static String baselineLead(Comparison.Group other) {
    Estimate behind = other.overBaseline();
    double onePercent = other.objective().mean() / 100;
    if (!(onePercent > 0) || behind.count() == 0) {
      return NONE;
    }
    Estimate lead = new Estimate(behind.count(), -behind.mean(), -behind.high(), -behind.low());
    return (lead.mean() > 0 ? "+" : "") + scaled(lead, onePercent) + "%";
  }

  /** The arms' names and mean objectives in the variant, a line each, from the best down. */
  static String ranking(
      Comparison comparison, int variant, List<Study.Arm> arms, Function<Study.Arm, String> name) {
    Problem problem = comparison.problem(variant);
    return comparison.ranking(variant).stream()
        .filter(group -> arms.contains(group.arm()))
        .map(group -> name.apply(group.arm()) + ": " + objective(problem, group.objective()))
        .collect(Collectors.joining("\n"));
  }

  private static String scaled(Estimate estimate, double unit) {
    double mean = estimate.mean() / unit;
    double halfWidth = (estimate.high() - estimate.mean()) / unit;
    if (!(halfWidth > 1e-9 * Math.abs(mean))) {
      return estimate.count() == 0 ? NONE : Decimals.digits(mean, 4);
    }
    int places = Math.max(0, 1 - (int) Math.floor(Math.log10(halfWidth)));
    return String.format(Locale.ROOT, "%." + places + "f ± %." + places + "f", mean, halfWidth);
  }
}
