package org.hoverplan.study.internal.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.chart.LineChart;
import org.hoverplan.report.internal.chart.UserColumnChart;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Estimate;
import org.hoverplan.study.internal.Study;

/** The kinds of chart that several papers share. */
final class PaperCharts {
  static final String SUM_RATE = "Sum rate (Mbit/s)";
  static final String WORST_USER = "Worst user (bit/s/Hz)";

  private static final String HEIGHT = "Height above the ground (m)";

  /** Planners often tie, and curves in these pens show through one another. */
  private static final List<LineChart.Pen> PENS =
      List.of(LineChart.Pen.SOLID, LineChart.Pen.DASHED, LineChart.Pen.SHORT_DASHED);

  private PaperCharts() {}

  /** Each plan's objective at each iteration, in this unit. */
  static LineChart convergence(List<Result> plans, String yLabel, double unit) {
    LineChart chart = new LineChart("Iteration", yLabel);
    for (int i = 0; i < plans.size(); i++) {
      List<LineChart.Point> points =
          plans.get(i).history().stream()
              .map(step -> new LineChart.Point((double) step.step(), step.objective() / unit))
              .toList();
      chart.add(plans.get(i).planner(), Colours.series(i), PENS.get(i % PENS.size()), points);
    }
    return chart;
  }

  /** Each arm's mean objective along the study's one axis, whose values are in {@code xUnit}. */
  static LineChart sweep(
      Comparison comparison, String xLabel, double xUnit, Function<Study.Arm, String> name) {
    Study study = comparison.study();
    boolean rates = !comparison.problem(0).isMaxMin();
    double unit = rates ? Means.MEGA : 1;
    LineChart chart = new LineChart(xLabel, rates ? SUM_RATE : WORST_USER);
    chart.markPoints();
    for (Study.Arm arm : study.arms()) {
      List<LineChart.Point> points = new ArrayList<>();
      for (int variant = 0; variant < study.variants(); variant++) {
        double x = Double.parseDouble(study.axes().get(0).values().get(variant)) / xUnit;
        Estimate y = comparison.group(variant, arm).objective();
        points.add(new LineChart.Point(x, y.mean() / unit, y.low() / unit, y.high() / unit));
      }
      chart.add(
          name.apply(arm), Colours.series(study.arms().indexOf(arm)), LineChart.Pen.SOLID, points);
    }
    return chart;
  }

  static LineChart heightsByIteration(Result plan) {
    City city = plan.instance().city();
    return byDrone(
        plan,
        new LineChart("Iteration", HEIGHT),
        LineChart.Pen.SOLID,
        drone ->
            plan.history().stream()
                .map(
                    step ->
                        new LineChart.Point(
                            (double) step.step(), city.heightOf(step.positions().get(drone))))
                .toList());
  }

  /** The drones as seen from the south. */
  static LineChart heightsByEasting(Result plan) {
    Instance instance = plan.instance();
    double westX = instance.airspace().area().minX();
    return byDrone(
        plan,
        new LineChart("East of the area's edge (m)", HEIGHT),
        LineChart.Pen.DOTS,
        drone -> {
          Point3 at = plan.plan().positions().get(drone);
          return List.of(new LineChart.Point(at.x() - westX, instance.city().heightOf(at)));
        });
  }

  static Drawing bandwidthByUser(Result plan) {
    return new UserColumnChart(
        plan,
        "Bandwidth (MHz)",
        user -> plan.evaluation().services().get(user).orElseThrow().bandwidthHz() / Means.MEGA);
  }

  private static LineChart byDrone(
      Result plan, LineChart chart, LineChart.Pen pen, IntFunction<List<LineChart.Point>> points) {
    List<Drone> drones = plan.instance().drones();
    for (int drone = 0; drone < drones.size(); drone++) {
      chart.add(drones.get(drone).id(), Colours.series(drone), pen, points.apply(drone));
    }
    return chart;
  }
}
