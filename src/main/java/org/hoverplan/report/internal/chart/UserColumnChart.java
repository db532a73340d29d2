package org.hoverplan.report.internal.chart;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hoverplan.internal.Door;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Drone;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Markup;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A column for each served user of a plan, in its drone's colour. Users count from 1. */
@Door
public final class UserColumnChart implements Drawing {
  private final Result result;
  private final String valueLabel;
  private final IntToDoubleFunction valueOfUser;

  /** The value is asked only of users who are served, by their index. */
  public UserColumnChart(Result result, String valueLabel, IntToDoubleFunction valueOfUser) {
    this.result = result;
    this.valueLabel = valueLabel;
    this.valueOfUser = valueOfUser;
  }

  @Override
  public String svg(String name) {
    return ChartStyle.svg(name, 340, true, this::plot);
  }

  private XYPlot plot() {
    XYSeriesCollection data = new XYSeriesCollection();
    data.setIntervalWidth(0.8);
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    boolean whole = true;
    List<Drone> drones = result.instance().drones();
    for (int drone = 0; drone < drones.size(); drone++) {
      XYSeries series = new XYSeries(Markup.printable(drones.get(drone).id()));
      for (int user : result.plan().association().usersOf(drone)) {
        double value = valueOfUser.applyAsDouble(user);
        series.add(user + 1, value);
        whole &= value % 1 == 0;
      }
      data.addSeries(series);
      renderer.setSeriesPaint(drone, Colours.series(drone));
    }
    NumberAxis users = ChartStyle.numberAxis("User");
    users.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    users.setRange(0.3, result.instance().users().size() + 0.7);
    NumberAxis values = ChartStyle.numberAxis(valueLabel);
    if (whole) {
      values.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    }
    XYPlot plot = new XYPlot(data, users, values, renderer);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(Colours.GRID);
    plot.setRangeGridlineStroke(ChartStyle.HAIRLINE);
    return plot;
  }
}
