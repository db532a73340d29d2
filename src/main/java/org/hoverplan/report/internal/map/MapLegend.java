package org.hoverplan.report.internal.map;

import java.awt.Color;
import org.hoverplan.internal.Decimals;
import org.hoverplan.report.internal.page.Markup;
import org.hoverplan.report.internal.page.ZoomMap;

/** The legend under a map, as SVG. Its entries flow into as many rows as they need. */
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
            .formatted(number(x + 11), number(y), mark, Markup.escape(label)));
    x += entryWidth;
  }

  void addSwatch(Color colour, String label) {
    add(SvgMarks.swatch(colour), label);
  }

  /**
   * The whole svg element: a map that is so many metres wide, this legend, a scale and the credit.
   */
  String below(CharSequence map, double widthM, String credit) {
    return below(map + scale(widthM, y + ROW_HEIGHT), credit);
  }

  /** The same for a picture that has no one scale. */
  String below(CharSequence picture, String credit) {
    double bottom = y + ROW_HEIGHT;
    return
"""
<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" font-size="12" font-family="Arial, Liberation Sans, sans-serif">
<rect width="100%%" height="100%%" fill="#fff"/>
%s%s<text x="5" y="%s" font-size="10" fill="#5a6478">%s</text>
</svg>"""
        .formatted(
            number(width),
            number(bottom + 10),
            picture,
            svg,
            number(bottom + 4),
            Markup.escape(credit));
  }

  private String scale(double widthM, double row) {
    double lengthM = ZoomMap.roundLengthM(widthM / 4);
    double length = width * lengthM / widthM;
    return
"""
<path d="M%s %sv5h%sv-5" fill="none" stroke="#1b2230"/>
<text x="%s" y="%s" text-anchor="middle">%s m</text>
"""
        .formatted(
            number(width - 4 - length),
            number(row - 1),
            number(length),
            number(width - 4 - length / 2),
            number(row),
            number(lengthM));
  }

  private static String number(double value) {
    return Decimals.places(value, 1);
  }
}
