package org.hoverplan.view.internal.hud;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoverplan.report.internal.Colours;

/** Paints text and shapes in points, with y downwards. */
public record Pen(Graphics2D graphics) {
  public static final Font BODY = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  public static final Font SMALL = BODY.deriveFont(11.5f);
  public static final Font BOLD = BODY.deriveFont(Font.BOLD);
  public static final Font TITLE = BODY.deriveFont(Font.BOLD, 15);

  static final Color MUTED = new Color(0x5b6577);
  static final Color PAPER = new Color(0xf0ffffff, true);

  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  /** A clear image of a size in points, with the painter's work on it. */
  public static BufferedImage paint(
      double width, double height, double scale, Consumer<Pen> painter) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.ceil(width * scale)),
            (int) Math.max(1, Math.ceil(height * scale)),
            BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
    painter.accept(new Pen(graphics));
    graphics.dispose();
    return image;
  }

  /** The same on a card of white paper. */
  static BufferedImage paintCard(double width, double height, double scale, Consumer<Pen> painter) {
    return paint(
        width,
        height,
        scale,
        pen -> {
          Shape card = new RoundRectangle2D.Double(0.5, 0.5, width - 1, height - 1, 14, 14);
          pen.fill(card, PAPER);
          pen.draw(card, Colours.faded(Colours.INK, 0.18), 1);
          painter.accept(pen);
        });
  }

  public static double width(String text, Font font) {
    return font.getStringBounds(text, UNHINTED).getWidth();
  }

  static double widest(Stream<String> texts, Font font) {
    return texts.mapToDouble(text -> width(text, font)).max().orElse(0);
  }

  /** The text on one line, cut short with an ellipsis if it has more characters than this. */
  public static String shortened(String text, int most) {
    String line = text.replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= most
        ? line
        : line.substring(0, line.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Breaks text into lines no wider than this: between words, or inside one that is too long. */
  static List<String> wrapped(String text, Font font, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.replaceAll("\\s+", " ").strip();
    while (!rest.isEmpty()) {
      int end = 1;
      while (end < rest.length() && width(rest.substring(0, end + 1), font) <= width) {
        end++;
      }
      int space = rest.lastIndexOf(' ', end);
      end = end < rest.length() && space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** Text that starts at x, on a baseline at y. */
  public void text(String text, Font font, Color colour, double x, double y) {
    graphics.setFont(font);
    graphics.setColor(colour);
    graphics.drawString(text, (float) x, (float) y);
  }

  /** Text with a share of its width to the left of x: 0.5 centres it, and 1 ends it there. */
  void aligned(String text, Font font, Color colour, double x, double y, double share) {
    text(text, font, colour, x - share * width(text, font), y);
  }

  public void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  public void draw(Shape shape, Color colour, double width) {
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke((float) width));
    graphics.draw(shape);
  }

  void line(double x0, double y0, double x1, double y1, Color colour, double width) {
    draw(new Line2D.Double(x0, y0, x1, y1), colour, width);
  }

  public static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** Takes x and y in turn. */
  static Shape polygon(double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }
}
