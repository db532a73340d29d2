package org.hoverplan.study.internal.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Problem;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.chart.AxisUnit;
import org.hoverplan.report.internal.chart.BarChart;
import org.hoverplan.report.internal.chart.LineChart;
import org.hoverplan.report.internal.chart.LineChart.Pen;
import org.hoverplan.report.internal.chart.LineChart.Point;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Comparison.Group;
import org.hoverplan.study.internal.Estimate;
import org.hoverplan.study.internal.Metric;
import org.hoverplan.study.internal.Study;
import org.hoverplan.study.internal.Study.Arm;

/** The charts of a comparison. A planner keeps its colour, and its blind curve is dashed. */
final class ComparisonCharts {
  private final Comparison comparison;
  private final Study study;

  ComparisonCharts(Comparison comparison) {
    this.comparison = comparison;
    study = comparison.study();
  }

  static String nameOf(Arm arm) {
    return arm.planner()
        + switch (arm.knowledge()) {
          case MAP -> ", map";
          case STATISTICAL -> ", blind";
          case FITTED -> ", fitted";
        };
  }

  /** Whether it sees only an S-curve, be that the given one or one fitted to the map. */
  static boolean isBlind(Arm arm) {
    return arm.knowledge() != Knowledge.MAP;
  }

  Drawing ranking(int variant) {
    AxisUnit unit = unit(variant);
    BarChart chart = new BarChart(label(variant));
    for (Group group : comparison.ranking(variant)) {
      switch (group.arm().knowledge()) {
        case MAP -> addBar(chart, group, "with the map", Colours.AWARE, group.objective(), unit);
        case STATISTICAL -> addBar(chart, group, "blind", Colours.BLIND, group.objective(), unit);
        case FITTED ->
            addBar(chart, group, "fitted S-curve", Colours.series(2), group.objective(), unit);
      }
    }
    return chart;
  }

  Drawing promises(int variant) {
    AxisUnit unit = unit(variant);
    BarChart chart = new BarChart(label(variant));
    for (Group group : comparison.ranking(variant)) {
      if (isBlind(group.arm())) {
        Estimate promised = group.get(Metric.PREDICTED_OBJECTIVE);
        String fitted = group.arm().knowledge() == Knowledge.FITTED ? ", fitted" : "";
        addBar(
            chart,
            group,
            "promised" + fitted,
            fitted.isEmpty() ? Colours.PROMISED : Colours.MUTED,
            promised,
            unit);
        addBar(
            chart,
            group,
            "achieved" + fitted,
            fitted.isEmpty() ? Colours.BLIND : Colours.series(2),
            group.objective(),
            unit);
      }
    }
    return chart;
  }

  Drawing convergence(int variant) {
    AxisUnit unit = unit(variant);
    LineChart chart = new LineChart("Share of the search done (%)", label(variant));
    addCurves(chart, arm -> spread(comparison.group(variant, arm).convergence(), unit, false));
    return chart;
  }

  Drawing rates(int variant) {
    AxisUnit unit =
        AxisUnit.ofRates(
            comparison.ranking(variant).stream()
                .flatMap(group -> group.ratesBps().stream())
                .reduce(0.0, Math::max));
    LineChart chart = new LineChart(unit.label("Rate"), "Users (%)");
    addCurves(chart, arm -> spread(comparison.group(variant, arm).ratesBps(), unit, true));
    return chart;
  }

  /** The objective along one axis, through variants that differ in it alone. */
  Drawing sweep(Study.Axis axis, List<Integer> variants) {
    AxisUnit unit = unit(variants.get(0));
    LineChart chart = new LineChart(axis.key(), label(variants.get(0)));
    chart.markPoints();
    boolean numeric =
        axis.labels().stream().allMatch(l -> l.matches("-?\\d+\\.?\\d*([eE]-?\\d+)?"));
    if (!numeric) {
      chart.categories(axis.labels().stream().map(l -> l.replaceFirst(".*[/\\\\]", "")).toList());
    }
    addCurves(
        chart,
        arm -> {
          List<Point> points = new ArrayList<>();
          for (int i = 0; i < variants.size(); i++) {
            Estimate y = comparison.group(variants.get(i), arm).objective();
            double x = numeric ? Double.parseDouble(axis.labels().get(i)) : i;
            points.add(new Point(x, unit.of(y.mean()), unit.of(y.low()), unit.of(y.high())));
          }
          return points;
        });
    return chart;
  }

  private void addCurves(LineChart chart, Function<Arm, List<Point>> curve) {
    List<String> planners = study.arms().stream().map(Arm::planner).distinct().toList();
    for (Arm arm : study.arms()) {
      Color colour = Colours.series(planners.indexOf(arm.planner()));
      Pen pen =
          switch (arm.knowledge()) {
            case MAP -> Pen.SOLID;
            case STATISTICAL -> Pen.DASHED;
            case FITTED -> Pen.SHORT_DASHED;
          };
      chart.add(nameOf(arm), colour, pen, curve.apply(arm));
    }
  }

  /** Values against even shares from 0 to 100%. */
  private static List<Point> spread(List<Double> values, AxisUnit unit, boolean shareIsY) {
    return IntStream.range(0, values.size())
        .mapToObj(
            i -> {
              double share = 100.0 * i / (values.size() - 1);
              double value = unit.of(values.get(i));
              return shareIsY ? new Point(value, share) : new Point(share, value);
            })
        .toList();
  }

  private static void addBar(
      BarChart chart, Group group, String series, Color colour, Estimate value, AxisUnit unit) {
    double halfWidth = unit.of(value.high() - value.mean());
    chart.add(group.arm().planner(), series, colour, unit.of(value.mean()), halfWidth);
  }

  private AxisUnit unit(int variant) {
    double best = comparison.ranking(variant).get(0).objective().mean();
    return AxisUnit.ofObjective(comparison.problem(variant), best);
  }

  private String label(int variant) {
    Problem problem = comparison.problem(variant);
    return unit(variant).label(problem.objectiveName());
  }
}
