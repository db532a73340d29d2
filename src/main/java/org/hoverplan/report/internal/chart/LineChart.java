package org.hoverplan.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.internal.Door;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Markup;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Curves and points, with an interval where a point has one. */
@Door
public final class LineChart implements Drawing {
  /** How a series is drawn. */
  public enum Pen {
    SOLID,
    DASHED,
    SHORT_DASHED,
    DOTS
  }

  /** The interval is NaN where there is none. */
  public record Point(double x, double y, double low, double high) {
    public Point(double x, double y) {
      this(x, y, Double.NaN, Double.NaN);
    }
  }

  private record Series(String name, Color colour, Pen pen, List<Point> points) {}

  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private List<String> categories = List.of();
  private boolean marked;
  private boolean logX;
  private boolean logY;
  private boolean tight;

  public LineChart(String xLabel, String yLabel) {
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Names the places 0, 1, 2 ... of the x axis. */
  public void categories(List<String> names) {
    categories = names;
  }

  /** Puts a dot on each point of the curves too. */
  public void markPoints() {
    marked = true;
  }

  /** Lets both axes leave out 0. */
  public void fitAxesToData() {
    tight = true;
  }

  /** Makes the x axis logarithmic. Its values must be positive. */
  public void logarithmicX() {
    logX = true;
  }

  /** Makes the y axis logarithmic. Points that are not positive are left out. */
  public void logarithmicY() {
    logY = true;
  }

  /** Points with no finite value are left out. */
  public void add(String name, Color colour, Pen pen, List<Point> points) {
    List<Point> finite = points.stream().filter(p -> Double.isFinite(p.x() + p.y())).toList();
    series.add(new Series(Markup.printable(name), colour, pen, finite));
  }

  @Override
  public String svg(String name) {
    return ChartStyle.svg(name, 340 + 20 * (series.size() / 3), true, this::plot);
  }

  private XYPlot plot() {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDrawYError(
        series.stream().flatMap(s -> s.points().stream()).anyMatch(p -> p.high() > p.low()));
    renderer.setErrorStroke(ChartStyle.HAIRLINE);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
    for (Series one : series) {
      int index = data.getSeriesCount();
      data.addSeries(values(one));
      float[] dashes =
          switch (one.pen()) {
            case DASHED -> new float[] {6, 4};
            case SHORT_DASHED -> new float[] {2, 3};
            default -> null;
          };
      renderer.setSeriesStroke(
          index, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
      renderer.setSeriesPaint(index, one.colour());
      renderer.setSeriesLinesVisible(index, one.pen() != Pen.DOTS);
      renderer.setSeriesShapesVisible(
          index, marked || one.pen() == Pen.DOTS || one.points().size() == 1);
      renderer.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
    }
    XYPlot plot = new XYPlot(data, logX ? ChartStyle.logAxis(xLabel) : xAxis(), yAxis(), renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setDomainGridlinePaint(Colours.GRID);
    plot.setDomainGridlineStroke(ChartStyle.HAIRLINE);
    plot.setRangeGridlinePaint(Colours.GRID);
    plot.setRangeGridlineStroke(ChartStyle.HAIRLINE);
    return plot;
  }

  private ValueAxis yAxis() {
    if (logY) {
      return ChartStyle.logAxis(yLabel);
    }
    NumberAxis axis = ChartStyle.numberAxis(yLabel);
    axis.setAutoRangeIncludesZero(!tight);
    return axis;
  }

  private YIntervalSeries values(Series series) {
    YIntervalSeries values = new YIntervalSeries(series.name());
    for (Point p : series.points()) {
      boolean interval = Double.isFinite(p.high() - p.low());
      // A logarithmic axis has no place for the lower half of an interval that reaches 0.
      double low = interval && (!logY || p.low() > 0) ? p.low() : p.y();
      if (!logY || p.y() > 0) {
        values.add(p.x(), p.y(), low, interval ? p.high() : p.y());
      }
    }
    return values;
  }

  private NumberAxis xAxis() {
    if (!categories.isEmpty()) {
      String[] names =
          categories.stream()
              .map(name -> Markup.shortened(Markup.printable(name), 24))
              .toArray(String[]::new);
      SymbolAxis axis = ChartStyle.styled(new SymbolAxis(Markup.printable(xLabel), names));
      axis.setGridBandsVisible(false);
      return axis;
    }
    NumberAxis axis = ChartStyle.numberAxis(xLabel);
    axis.setAutoRangeIncludesZero(!marked && !tight);
    axis.setLowerMargin(0.02);
    axis.setUpperMargin(0.02);
    if (series.stream().flatMap(s -> s.points().stream()).allMatch(p -> p.x() % 1 == 0)) {
      axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    }
    return axis;
  }
}
