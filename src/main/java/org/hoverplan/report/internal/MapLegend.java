package org.hoverplan.report.internal;

import java.awt.Color;
import org.hoverplan.internal.Decimals;

/** The legend under a plan's map, as SVG. Its entries flow into as many rows as they need. */
final class MapLegend {
  private static final double ROW_HEIGHT = 20;

  /** A generous mean for 12 pixel Arial. */
  private static final double CHARACTER_WIDTH = 5.7;

  private final double width;
  private final StringBuilder svg = new StringBuilder();
  private double x;
  private double y;

  /** The first row's middle is at {@code top}. */
  MapLegend(double width, double top) {
    this.width = width;
    y = top;
  }

  /** Adds a mark, given as markup that is centred on the origin. */
  void add(String mark, String label) {
    double entryWidth = 38 + CHARACTER_WIDTH * label.length();
    if (x + entryWidth - 12 > width) {
      x = 0;
      y += ROW_HEIGHT;
    }
    svg.append(
        "<g transform=\"translate(%s %s)\">%s<text x=\"13\" y=\"4\">%s</text></g>\n"
            .formatted(
                Decimals.places(x + 11, 1), Decimals.places(y, 1), mark, Markup.escape(label)));
    x += entryWidth;
  }

  void addSwatch(Color colour, String label) {
    add(
        "<path d=\"M-6 -6h12v12h-12z\" fill=\"%s\" stroke=\"#9aa2b1\"/>"
            .formatted(Colours.hex(colour)),
        label);
  }

  /** Where the next row's middle would be. */
  double bottom() {
    return y + ROW_HEIGHT;
  }

  String svg() {
    return svg.toString();
  }
}
