package org.hoverplan.view.internal.hud;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.hoverplan.internal.Decimals;
import org.hoverplan.report.internal.Colours;

/**
 * The north arrow and the scale bar.
 *
 * @param lengthM what the bar stands for in the middle of the picture; 0 for no bar
 * @param barWidth in points
 */
record Compass(int bearingDeg, double lengthM, double barWidth) {
  private static final double WIDEST_BAR = 130;
  private static final double HEIGHT = 48;

  /** With the longest round length that fits, for so many metres to a point, or none for NaN. */
  static Compass of(double bearingDeg, double pointM) {
    int bearing = (int) Math.round(bearingDeg);
    if (!(pointM > 0)) {
      return new Compass(bearing, 0, 0);
    }
    double mostM = WIDEST_BAR * pointM;
    double decade = Math.pow(10, Math.floor(Math.log10(mostM)));
    double lengthM = decade * (mostM >= 5 * decade ? 5 : mostM >= 2 * decade ? 2 : 1);
    return new Compass(bearing, lengthM, Math.rint(4 * lengthM / pointM) / 4);
  }

  BufferedImage paint(double scale) {
    double width = HEIGHT + (lengthM > 0 ? barWidth + 22 : 0);
    return Pen.paintCard(
        width,
        HEIGHT,
        scale,
        pen -> {
          if (lengthM > 0) {
            bar(pen);
          }
          arrow(pen, width - HEIGHT / 2, HEIGHT / 2);
        });
  }

  private void bar(Pen pen) {
    String text =
        lengthM >= 1000
            ? Decimals.digits(lengthM / 1000, 3) + " km"
            : Decimals.digits(lengthM, 3) + " m";
    pen.aligned(text, Pen.SMALL, Colours.INK, 14 + barWidth / 2, 22, 0.5);
    Rectangle2D bar = new Rectangle2D.Double(14, 28, barWidth, 5);
    pen.fill(new Rectangle2D.Double(14, 28, barWidth / 2, 5), Colours.INK);
    pen.draw(bar, Colours.INK, 1);
  }

  private void arrow(Pen pen, double x, double y) {
    double turn = Math.toRadians(-bearingDeg);
    pen.aligned(
        "N",
        Pen.BOLD.deriveFont(11f),
        Colours.INK,
        x + 14 * Math.sin(turn),
        y - 14 * Math.cos(turn) + 4,
        0.5);
    pen.graphics().translate(x, y);
    pen.graphics().rotate(turn);
    pen.fill(Pen.polygon(0, -7, 7, 16, 0, 11, -7, 16), Pen.MUTED.brighter());
    pen.fill(Pen.polygon(0, -7, 0, 11, -7, 16), Colours.INK);
  }
}
