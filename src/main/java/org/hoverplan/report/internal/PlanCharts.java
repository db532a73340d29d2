package org.hoverplan.report.internal;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.Service;
import org.hoverplan.radio.Decibels;
import org.hoverplan.report.internal.chart.AxisUnit;
import org.hoverplan.report.internal.chart.BarChart;
import org.hoverplan.report.internal.chart.LineChart;
import org.hoverplan.report.internal.chart.LineChart.Pen;
import org.hoverplan.report.internal.chart.LineChart.Point;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Page;

/** The charts of one plan, or of a plan and its blind twin. */
final class PlanCharts {
  private static final int MOST_STEPS = 400;
  private static final int MOST_BARS = 40;
  private static final double LOWEST_SINR_DB = -40;

  private final List<Result> plans;
  private final Result main;
  private final Problem problem;
  private final AxisUnit unit;

  /** The first plan is the report's subject. */
  PlanCharts(List<Result> plans) {
    this.plans = plans;
    main = plans.get(0);
    problem = main.instance().problem();
    unit = AxisUnit.ofObjective(problem, Math.max(main.objective(), main.predictedObjective()));
  }

  /** A chart whose values are all alike would show nothing, and is left out. */
  void addTo(Page page) {
    addUserCharts(page);
    if (main.instance().drones().size() > 1 && main.evaluation().servedUsers() > 0) {
      page.figure(
          "load",
          "Load on each drone",
          load(),
          main.instance().drones().size() > MOST_BARS ? "The first " + MOST_BARS + " drones." : "");
    }
    if (plans.stream()
        .anyMatch(plan -> varies(plan.history().stream().mapToDouble(Result.Step::objective)))) {
      page.figure(
          "convergence",
          "Convergence",
          convergence(),
          "The objective as the planner saw it: on its own channel and, for a crowd, its own samples.");
    }
    addFleetCharts(page);
    main.analysis()
        .spread()
        .filter(
            spread -> varies(DoubleStream.of(main.leadingObjective(), spread.p5(), spread.p95())))
        .ifPresent(
            spread ->
                page.figure(
                    "robustness",
                    "Under errors",
                    robustness(spread),
                    "The objective over " + spread.trials() + " trials of the scenario's errors."));
  }

  private void addUserCharts(Page page) {
    double leastSinr = problem.definition().threshold(main.instance().scenario()).sinr();
    if (leastSinr > 0) {
      page.figure(
          "sinr",
          "SINR distribution",
          sinrs(leastSinr),
          "The share of all users whose best %s gives at most each SINR."
              .formatted(main.instance().towers().isEmpty() ? "drone" : "drone or tower"));
    }
    // Users who are not served would make a step of any chart, and say only how many they are.
    if (varies(
        plans.stream()
            .flatMapToDouble(plan -> plan.evaluation().ratesBps().filter(bps -> bps > 0)))) {
      page.figure(
          "rates",
          "Rate distribution",
          rates(),
          "The share of all users who get at most each rate. Users not served count as 0.");
    }
    if (varies(
        plans.stream()
            .flatMapToDouble(
                plan -> ofEachUser(plan, Service::spectralEfficiency).filter(each -> each > 0)))) {
      page.figure(
          "efficiency",
          "Link quality",
          distribution(
              "Spectral efficiency (bit/s/Hz)",
              plan -> ofEachUser(plan, Service::spectralEfficiency)),
          "The share of all users who get at most so much from one hertz.");
    }
  }

  private void addFleetCharts(Page page) {
    List<Analysis.Fleet> sizes = main.analysis().fleetCurve();
    if (varies(sizes.stream().mapToDouble(Analysis.Fleet::servedShare))) {
      page.figure(
          "fleet",
          "Service by fleet size",
          fleet("Users served at the target rate (%)", size -> 100 * size.servedShare()),
          "Each size that was tried.");
    }
    if (varies(sizes.stream().mapToDouble(Analysis.Fleet::objective))) {
      page.figure(
          "fleet-objective",
          "Objective by fleet size",
          fleet(objectiveLabel(), size -> unit.of(size.objective())),
          "");
    }
  }

  /** Whether the values differ by enough to see. */
  private static boolean varies(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return range.getCount() > 1
        && range.getMax() - range.getMin() > 1e-3 * Math.abs(range.getMax());
  }

  /** 0 for a user who is not served. */
  private static DoubleStream ofEachUser(Result plan, ToDoubleFunction<Service> figure) {
    return plan.evaluation().services().stream()
        .mapToDouble(service -> service.map(figure::applyAsDouble).orElse(0.0));
  }

  private Drawing sinrs(double leastSinr) {
    LineChart chart = distribution("SINR (dB)", PlanCharts::bestSinrsDb);
    double leastDb = Decibels.fromRatio(leastSinr);
    chart.add(
        "threshold",
        Colours.MUTED,
        Pen.DASHED,
        List.of(new Point(leastDb, 0), new Point(leastDb, 100)));
    return chart;
  }

  private static DoubleStream bestSinrsDb(Result plan) {
    LinkTable links = LinkTable.of(plan.instance(), plan.plan().positions());
    return IntStream.range(0, plan.instance().users().size())
        .mapToDouble(
            user ->
                IntStream.concat(
                        IntStream.range(0, links.positions().size()),
                        plan.instance().groundSignals().strongestTower(user).stream()
                            .map(tower -> links.positions().size() + tower))
                    .mapToDouble(cell -> links.sinr(cell, user))
                    .max()
                    .orElse(0))
        .map(sinr -> Math.max(LOWEST_SINR_DB, Decibels.fromRatio(sinr)));
  }

  private Drawing rates() {
    AxisUnit rateUnit = AxisUnit.ofRates(main.evaluation().ratesBps().max().orElse(0));
    return distribution(
        rateUnit.label("Rate"), plan -> plan.evaluation().ratesBps().map(rateUnit::of));
  }

  private LineChart distribution(String label, Function<Result, DoubleStream> figures) {
    LineChart chart = new LineChart(label, "Users (%)");
    for (Result plan : plans) {
      double[] values = figures.apply(plan).sorted().toArray();
      int steps = Math.min(values.length, MOST_STEPS);
      List<Point> points =
          new ArrayList<>(
              List.of(new Point(Arrays.stream(values).limit(1).reduce(0, Math::min), 0)));
      for (int step = 0; step < steps; step++) {
        double value = values[(int) ((step + 1L) * values.length / steps) - 1];
        points.add(new Point(value, 100.0 * step / steps));
        points.add(new Point(value, 100.0 * (step + 1) / steps));
      }
      chart.add(Headline.knowledge(plan), colourOf(plan), Pen.SOLID, points);
    }
    return chart;
  }

  private Drawing load() {
    int count = Math.min(MOST_BARS, main.instance().drones().size());
    double[] ratesBps =
        IntStream.range(0, count).mapToDouble(d -> main.evaluation().load(d).rateBps()).toArray();
    AxisUnit rateUnit = AxisUnit.ofRates(main.evaluation().sumRateBps() / count);
    BarChart chart = new BarChart(rateUnit.label("Traffic carried"));
    for (int drone = 0; drone < count; drone++) {
      int users = main.evaluation().load(drone).users();
      String row =
          "%s: %d user%s"
              .formatted(main.instance().drones().get(drone).id(), users, users == 1 ? "" : "s");
      chart.add(row, "", Colours.series(drone), rateUnit.of(ratesBps[drone]), Double.NaN);
    }
    return chart;
  }

  private Drawing convergence() {
    LineChart chart = new LineChart("Step", objectiveLabel());
    for (Result plan : plans) {
      chart.add(
          Headline.knowledge(plan),
          colourOf(plan),
          Pen.SOLID,
          plan.history().stream()
              .map(step -> new Point((double) step.step(), unit.of(step.objective())))
              .toList());
    }
    return chart;
  }

  private Drawing fleet(String label, ToDoubleFunction<Analysis.Fleet> figure) {
    LineChart chart = new LineChart("Drones", label);
    chart.markPoints();
    chart.add(
        Headline.knowledge(main),
        colourOf(main),
        Pen.SOLID,
        main.analysis().fleetCurve().stream()
            .map(size -> new Point(size.drones(), figure.applyAsDouble(size)))
            .toList());
    return chart;
  }

  private Drawing robustness(Analysis.Spread spread) {
    BarChart chart = new BarChart(objectiveLabel());
    chart.add("as planned", "", Colours.PROMISED, unit.of(main.leadingObjective()), Double.NaN);
    chart.add("95th percentile", "", colourOf(main), unit.of(spread.p95()), Double.NaN);
    chart.add("median", "", colourOf(main), unit.of(spread.median()), Double.NaN);
    chart.add("5th percentile", "", colourOf(main), unit.of(spread.p5()), Double.NaN);
    return chart;
  }

  private String objectiveLabel() {
    return unit.label(problem.objectiveName());
  }

  private static Color colourOf(Result plan) {
    return plan.knowledge() == Knowledge.MAP ? Colours.AWARE : Colours.BLIND;
  }
}
