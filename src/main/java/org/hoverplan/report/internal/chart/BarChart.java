package org.hoverplan.report.internal.chart;

import java.awt.Color;
import java.awt.Paint;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.internal.Door;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Markup;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.StatisticalBarRenderer;
import org.jfree.data.statistics.DefaultStatisticalCategoryDataset;

/** Horizontal bars, grouped by row, each with an interval where it has one. */
@Door
public final class BarChart implements Drawing {
  private record Bar(String row, String series, Color colour, double value, double halfWidth) {}

  private final String valueLabel;
  private final List<Bar> bars = new ArrayList<>();

  public BarChart(String valueLabel) {
    this.valueLabel = valueLabel;
  }

  /** Rows keep the order of their first bars. Unnamed series make no legend. */
  public void add(String row, String series, Color colour, double value, double halfWidth) {
    if (Double.isFinite(value)) {
      bars.add(new Bar(Markup.printable(row), series, colour, value, halfWidth));
    }
  }

  @Override
  public String svg(String name) {
    boolean legend = bars.stream().anyMatch(bar -> !bar.series().isEmpty());
    int height = Math.max(bars.size() > 2 ? 300 : 200, 90 + 22 * bars.size());
    return ChartStyle.svg(name, height, legend, this::plot);
  }

  private CategoryPlot plot() {
    DefaultStatisticalCategoryDataset data = new DefaultStatisticalCategoryDataset();
    for (Bar bar : bars) {
      Double halfWidth = Double.isFinite(bar.halfWidth()) ? bar.halfWidth() : null;
      data.add(Double.valueOf(bar.value()), halfWidth, bar.series(), bar.row());
    }
    StatisticalBarRenderer renderer =
        new StatisticalBarRenderer() {
          @Override
          public Paint getItemPaint(int series, int row) {
            return bars.stream()
                .filter(bar -> data.getRowIndex(bar.series()) == series)
                .filter(bar -> data.getColumnIndex(bar.row()) == row)
                .map(Bar::colour)
                .findFirst()
                .orElse(Colours.MUTED);
          }
        };
    bars.forEach(bar -> renderer.setSeriesPaint(data.getRowIndex(bar.series()), bar.colour()));
    renderer.setErrorIndicatorPaint(Colours.INK);
    renderer.setItemMargin(0.04);
    CategoryAxis rows = ChartStyle.styled(new CategoryAxis());
    rows.setTickLabelPaint(Colours.INK);
    rows.setMaximumCategoryLabelWidthRatio(0.3f);
    rows.setCategoryMargin(0.3);
    CategoryPlot plot = new CategoryPlot(data, rows, ChartStyle.numberAxis(valueLabel), renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setRangeGridlinePaint(Colours.GRID);
    plot.setRangeGridlineStroke(ChartStyle.HAIRLINE);
    return plot;
  }
}
