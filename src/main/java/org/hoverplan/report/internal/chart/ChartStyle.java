package org.hoverplan.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.page.Markup;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.ValueAxisPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.w3c.dom.Element;

/** The look that all charts share, and their way from JFreeChart to SVG. */
final class ChartStyle {
  static final BasicStroke HAIRLINE = new BasicStroke(1);

  private static final int WIDTH = 580;
  private static final String WITHOUT_FONTS =
      """
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 580 40"><text y="24" font-size="13">\
      Java found no fonts to draw this chart with. Install fontconfig and a font.</text></svg>""";

  private ChartStyle() {}

  /** Arial or its twin where there is one, since browsers everywhere have the same widths. */
  static Font font(int size) {
    return Stream.of("Arial", "Liberation Sans")
        .map(family -> new Font(family, Font.PLAIN, size))
        .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
        .findFirst()
        .orElse(new Font(Font.SANS_SERIF, Font.PLAIN, size));
  }

  static <A extends Axis> A styled(A axis) {
    axis.setLabelFont(font(13));
    axis.setLabelPaint(Colours.INK);
    axis.setTickLabelFont(font(12));
    axis.setTickLabelPaint(Colours.MUTED);
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
    return axis;
  }

  static NumberAxis numberAxis(String label) {
    NumberAxis axis = styled(new NumberAxis(Markup.printable(label)));
    axis.setNumberFormatOverride(plainNumbers());
    axis.setTickLabelInsets(new RectangleInsets(7, 6, 7, 6));
    // Keeps the ticks readable where every value is 0.
    axis.setAutoRangeMinimumSize(1e-4);
    return axis;
  }

  /** From one power of ten to another, with a tick at each. */
  static LogAxis logAxis(String label) {
    LogAxis axis =
        styled(
            new LogAxis(Markup.printable(label)) {
              @Override
              protected void autoAdjustRange() {
                Range data =
                    getPlot() instanceof ValueAxisPlot plot ? plot.getDataRange(this) : null;
                if (data != null) {
                  double low = Math.floor(Math.log10(data.getLowerBound()));
                  double high =
                      Math.max(low + 1, Math.ceil(Math.log10(data.getUpperBound()) - 1e-3));
                  setRange(
                      new Range(Math.pow(10, low - 0.03), Math.pow(10, high + 0.05 * (high - low))),
                      false,
                      false);
                }
              }
            });
    axis.setNumberFormatOverride(plainNumbers());
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setTickLabelInsets(new RectangleInsets(7, 6, 7, 6));
    return axis;
  }

  private static DecimalFormat plainNumbers() {
    return new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  /**
   * A machine with no fonts, such as a bare container, loses its charts but not its results. Charts
   * are drawn one at a time, since JFreeChart shares static objects among them.
   */
  static synchronized String svg(String name, int height, boolean legend, Supplier<Plot> plot) {
    try {
      font(12);
    } catch (RuntimeException | LinkageError | InternalError e) {
      return WITHOUT_FONTS;
    }
    JFreeChart chart = new JFreeChart(null, font(14), plot.get(), legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.getPlot().setOutlineVisible(false);
    chart.getPlot().setInsets(new RectangleInsets(8, 2, 2, 14));
    if (legend) {
      chart.getLegend().setItemFont(font(12));
      chart.getLegend().setItemPaint(Colours.INK);
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
    }
    try {
      return draw(chart, name, height);
    } catch (IOException | ParserConfigurationException e) {
      throw new IllegalStateException("Cannot draw the chart " + name + ".", e);
    }
  }

  private static String draw(JFreeChart chart, String name, int height)
      throws IOException, ParserConfigurationException {
    SVGGeneratorContext context =
        SVGGeneratorContext.createDefault(
            DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    context.setComment(null);
    context.setPrecision(2);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String prefix) {
            return name + "-" + super.generateID(prefix);
          }
        });
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(WIDTH, height));
    chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height));
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + WIDTH + " " + height);
    StringWriter text = new StringWriter();
    graphics.stream(root, text, false, false);
    return text.toString()
        .substring(text.toString().indexOf("<svg"))
        .replace("\r\n", "\n")
        .replaceAll(
            " font-family=\"[^\"<>]*\"",
            " font-family=\"Arial, Liberation Sans, Helvetica, sans-serif\"")
        .replaceAll(" id=\"(genericDefs|defs\\d+)\"", "");
  }
}
