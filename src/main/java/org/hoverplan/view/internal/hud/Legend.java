package org.hoverplan.view.internal.hud;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.Set;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.CoverageLayer;
import org.hoverplan.report.internal.Style;
import org.jspecify.annotations.Nullable;

/** Paints the key to a layer's colours and to the marks that are in the scene. */
final class Legend {
  private static final double PAD = 12;
  private static final double LINE = 18;
  private static final double SAMPLE_WIDTH = 34;
  private static final double LEAST_RAMP_WIDTH = 210;
  private static final double RAMP_HEIGHT = 34;

  private final Set<Style> keys;
  private final CoverageLayer.@Nullable Key colours;
  private final double innerWidth;

  Legend(Set<Style> keys, CoverageLayer.@Nullable Key colours) {
    this.keys = keys;
    this.colours = colours;
    double widest = SAMPLE_WIDTH + Pen.widest(keys.stream().map(Style::label), Pen.SMALL);
    if (colours != null) {
      widest =
          Math.max(widest, Math.max(Pen.width(label(colours.title()), Pen.BOLD), LEAST_RAMP_WIDTH));
      widest = Math.max(widest, swatchWidth(colours));
    }
    innerWidth = widest;
  }

  BufferedImage paint(double scale) {
    double coloursHeight =
        colours == null ? 0 : 26 + (colours.isRamp() ? RAMP_HEIGHT : LINE * swatchRows(colours));
    return Pen.paintCard(
        innerWidth + 2 * PAD,
        coloursHeight + LINE * keys.size() + 18,
        scale,
        pen -> {
          if (colours != null) {
            pen.text(label(colours.title()), Pen.BOLD, Colours.INK, PAD, 23);
            if (colours.isRamp()) {
              ramp(pen, colours, 32);
            } else {
              swatches(pen, colours, 40);
            }
          }
          double y = 18 + coloursHeight;
          for (Style key : keys) {
            sample(pen, key, PAD + 13, y);
            pen.text(key.label(), Pen.SMALL, Colours.INK, PAD + SAMPLE_WIDTH, y + 4);
            y += LINE;
          }
        });
  }

  private void ramp(Pen pen, CoverageLayer.Key key, double top) {
    int count = key.colours().size();
    for (int i = 0; i < count; i++) {
      // Each band runs to the end, under the later ones, so that no seams show.
      double left = innerWidth * i / count;
      pen.fill(
          new Rectangle2D.Double(PAD + left, top, innerWidth - left, 11), key.colours().get(i));
    }
    int last = key.labels().size() - 1;
    for (int i = 0; i <= last; i++) {
      double x = PAD + innerWidth * i / last;
      pen.line(x, top + 11, x, top + 14, Pen.MUTED, 1);
      pen.aligned(
          key.labels().get(i),
          Pen.SMALL,
          Colours.INK,
          x,
          top + 26,
          i == 0 ? 0.1 : i == last ? 0.9 : 0.5);
    }
  }

  private void swatches(Pen pen, CoverageLayer.Key key, double top) {
    int perRow = swatchesPerRow(key);
    for (int i = 0; i < key.colours().size(); i++) {
      int row = i / perRow;
      double x = PAD + swatchWidth(key) * (i % perRow);
      double y = top + LINE * row;
      pen.fill(new RoundRectangle2D.Double(x, y - 6, 14, 12, 4, 4), key.colours().get(i));
      pen.text(label(key.labels().get(i)), Pen.SMALL, Colours.INK, x + 19, y + 4);
    }
  }

  private int swatchesPerRow(CoverageLayer.Key key) {
    return (int) Math.max(1, innerWidth / swatchWidth(key));
  }

  private int swatchRows(CoverageLayer.Key key) {
    return (key.colours().size() - 1) / swatchesPerRow(key) + 1;
  }

  private static double swatchWidth(CoverageLayer.Key key) {
    return 28 + Pen.widest(key.labels().stream().map(Legend::label), Pen.SMALL);
  }

  private static String label(String text) {
    return Pen.shortened(text, 40);
  }

  /** Paints a mark as the scene draws it, centred on a point. */
  private static void sample(Pen pen, Style key, double x, double y) {
    Color own = key.colour();
    switch (key) {
      case USER_CLEAR -> pen.fill(Pen.circle(x, y, 4.8), own);
      case USER_BLOCKED -> pen.draw(Pen.circle(x, y, 3.7), own, 2.3);
      case USER_UNSERVED -> {
        pen.line(x - 4.2, y - 4.2, x + 4.2, y + 4.2, own, 2.6);
        pen.line(x - 4.2, y + 4.2, x + 4.2, y - 4.2, own, 2.6);
      }
      case USER_OF_TOWER -> pen.fill(new Rectangle2D.Double(x - 3.4, y - 3.4, 6.8, 6.8), own);
      case TOWER -> pen.fill(Pen.polygon(x - 7.5, y - 6, x + 7.5, y - 6, x, y + 7), own);
      case TOWER_DOWN -> pen.draw(Pen.polygon(x - 6, y - 5, x + 6, y - 5, x, y + 5), own, 1.8);
      case LINK_CLEAR -> pen.line(x - 13, y, x + 13, y, own, 1.6);
      case LINK_BLOCKED -> {
        pen.line(x - 13, y, x - 3, y, own, 1.6);
        pen.fill(Pen.polygon(x - 6, y, x - 3, y - 3, x, y, x - 3, y + 3), Colours.INK);
        pen.line(x + 2, y, x + 6, y, Colours.INK, 1.6);
        pen.line(x + 9, y, x + 13, y, Colours.INK, 1.6);
      }
      case PATH -> {
        pen.line(x - 13, y + 4, x, y - 4, own, 2);
        pen.line(x, y - 4, x + 13, y + 4, own, 2);
        pen.fill(Pen.circle(x, y - 4, 3), own);
      }
      case ROUTE -> {
        pen.line(x - 13, y, x + 13, y, own, 2.8);
        pen.fill(Pen.circle(x, y, 3), own);
      }

      case ANCHOR -> pen.fill(Pen.polygon(x - 6, y, x, y - 6, x + 6, y, x, y + 6), own);
      case TRAIL -> pen.line(x - 13, y, x + 13, y, Colours.faded(own, 0.6), 3.2);
      case BASE_STATION -> pen.fill(Pen.polygon(x - 7, y + 6, x + 7, y + 6, x, y - 7), Colours.INK);

      case NO_FLY -> patch(pen, x, y, Colours.faded(own, 0.25), own);
      case BLOCKER, GUESSED -> patch(pen, x, y, own, Pen.MUTED);
      default -> {
        if (key.form() == Style.Form.LINE) {
          pen.line(x - 13, y, x + 13, y, own, key.screenSize());
        } else {
          pen.fill(Pen.polygon(x - 5.5, y + 4, x + 5.5, y + 4, x, y - 6), own);
        }
      }
    }
  }

  private static void patch(Pen pen, double x, double y, Color fill, Color edge) {
    Rectangle2D patch = new Rectangle2D.Double(x - 8, y - 5, 16, 10);
    pen.fill(patch, fill);
    pen.draw(patch, edge, 1);
  }
}
