package org.hoverplan.view.internal.hud;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.view.internal.content.FigureTable;
import org.hoverplan.view.internal.control.Action;

/** Paints figures, messages, warnings and the help. */
public final class TextCards {
  private static final double PAD = 14;
  private static final double LINE = 20;
  private static final double GAP = 22;
  private static final int LONGEST_TEXT = 44;
  private static final int MOST_WARNINGS = 6;
  private static final Color WARNING = new Color(0xe69f00);

  private static final List<List<String>> MOUSE =
      List.of(
          List.of("Drag", "Pan, or move a drone or user"),
          List.of("Shift+drag", "Raise or lower a drone"),
          List.of("Right-drag", "Orbit; Ctrl+drag too"),
          List.of("Wheel", "Zoom to the pointer"),
          List.of("Click", "Figures of a drone, user, building"),
          List.of("Click a tower", "Down or up; Shift: its figures"),
          List.of("Arrows", "Pan; with Shift, orbit"));

  private TextCards() {}

  public static BufferedImage figures(FigureTable figures, double scale) {
    String title = Pen.shortened(figures.title(), LONGEST_TEXT);
    List<List<String>> rows =
        figures.rows().stream()
            .map(row -> row.stream().map(cell -> Pen.shortened(cell, LONGEST_TEXT)).toList())
            .toList();
    int columns = Math.max(1, figures.headings().size());
    double labelsWidth = Pen.widest(rows.stream().map(row -> row.get(0)), Pen.BODY);
    double columnWidth =
        GAP + Pen.widest(rows.stream().flatMap(row -> row.stream().skip(1)), Pen.BOLD);
    double headWidth =
        Math.max(Pen.width(title, Pen.TITLE), Pen.width(figures.subtitle(), Pen.SMALL));
    // In a single column, a long label and a long value need not both fit on one row.
    double rowsWidth =
        columns > 1
            ? labelsWidth + columns * columnWidth
            : GAP + Pen.widest(rows.stream().map(row -> row.get(0) + row.get(1)), Pen.BODY);
    double width = 2 * PAD + Math.max(headWidth, rowsWidth);
    double top = figures.subtitle().isEmpty() ? 36 : 52;
    return Pen.paintCard(
        width,
        top + LINE * rows.size() + 12,
        scale,
        pen -> {
          pen.text(title, Pen.TITLE, Colours.INK, PAD, 26);
          pen.text(figures.subtitle(), Pen.SMALL, Pen.MUTED, PAD, 43);
          for (int row = 0; row < rows.size(); row++) {
            pen.text(rows.get(row).get(0), Pen.BODY, Pen.MUTED, PAD, top + 15 + LINE * row);
          }
          for (int column = 0; column < columns; column++) {
            double right = width - PAD - (columns - 1 - column) * columnWidth;
            boolean stressed = column == figures.stressedColumn();
            Color ink = stressed ? Colours.INK : Pen.MUTED;
            Font font = stressed && columns > 1 ? Pen.BOLD : Pen.BODY;
            if (!figures.headings().isEmpty()) {
              pen.aligned(figures.headings().get(column), Pen.TITLE, ink, right, 26, 1);
            }
            for (int row = 0; row < rows.size(); row++) {
              pen.aligned(
                  rows.get(row).get(column + 1), font, ink, right, top + 15 + LINE * row, 1);
            }
          }
        });
  }

  /** White text on a dark pill, in as many lines as the width needs. */
  public static BufferedImage message(String text, double mostWidth, double scale) {
    List<String> lines = Pen.wrapped(Pen.shortened(text, 600), Pen.BODY, mostWidth - 2 * PAD);
    double width = 2 * PAD + Pen.widest(lines.stream(), Pen.BODY);
    double height = 14 + 18.0 * lines.size();
    return Pen.paint(
        width,
        height,
        scale,
        pen -> {
          pen.fill(
              new RoundRectangle2D.Double(0, 0, width, height, 16, 16),
              Colours.faded(Colours.INK, 0.92));
          for (int line = 0; line < lines.size(); line++) {
            pen.text(lines.get(line), Pen.BODY, Color.WHITE, PAD, 21 + 18.0 * line);
          }
        });
  }

  /** Warnings on a card, each marked by an amber bar. */
  public static BufferedImage warnings(List<String> warnings, double mostWidth, double scale) {
    double textStart = PAD + 10;
    List<List<String>> paragraphs =
        warnings.stream()
            .limit(MOST_WARNINGS)
            .map(
                text ->
                    Pen.wrapped(Pen.shortened(text, 400), Pen.BODY, mostWidth - textStart - PAD))
            .toList();
    int unshown = warnings.size() - paragraphs.size();
    String footer =
        (unshown > 0 ? "The terminal lists " + unshown + " more. " : "")
            + "W hides and shows this.";
    double height = 60 + paragraphs.stream().mapToDouble(lines -> 18.0 * lines.size() + 8).sum();
    return Pen.paintCard(
        mostWidth,
        height,
        scale,
        pen -> {
          pen.text("Warnings", Pen.TITLE, Colours.INK, PAD, 26);
          double top = 38;
          for (List<String> lines : paragraphs) {
            pen.line(PAD + 1.5, top + 3, PAD + 1.5, top + 18.0 * lines.size() - 2, WARNING, 3);
            for (String line : lines) {
              pen.text(line, Pen.BODY, Colours.INK, textStart, top + 14);
              top += 18;
            }
            top += 8;
          }
          pen.text(footer, Pen.SMALL, Pen.MUTED, PAD, top + 10);
        });
  }

  /** A dialog's title and explanation, in white on nothing. */
  public static BufferedImage heading(String title, String detail, double width, double scale) {
    List<String> lines = Pen.wrapped(detail, Pen.BODY, width);
    return Pen.paint(
        width,
        28 + 18.0 * lines.size(),
        scale,
        pen -> {
          pen.text(title, Pen.TITLE, Color.WHITE, 0, 16);
          for (int line = 0; line < lines.size(); line++) {
            pen.text(lines.get(line), Pen.BODY, new Color(0xc5cddb), 0, 40 + 18.0 * line);
          }
        });
  }

  public static BufferedImage help(double scale) {
    List<List<String>> rows = new ArrayList<>(MOUSE);
    Arrays.stream(Action.values())
        .filter(action -> !action.key().isEmpty())
        .forEach(action -> rows.add(List.of(action.key(), action.help())));
    int perColumn = (rows.size() + 1) / 2;
    double keysWidth = Pen.widest(rows.stream().map(row -> row.get(0)), Pen.BOLD);
    double columnWidth =
        keysWidth + Pen.widest(rows.stream().map(row -> row.get(1)), Pen.BODY) + 2 * PAD;
    return Pen.paintCard(
        2 * columnWidth + GAP,
        60 + LINE * perColumn,
        scale,
        pen -> {
          pen.fill(
              new RoundRectangle2D.Double(
                  1, 1, 2 * columnWidth + GAP - 2, 58 + LINE * perColumn, 13, 13),
              Color.WHITE);
          pen.text("Mouse and keys", Pen.TITLE, Colours.INK, GAP, 32);
          for (int row = 0; row < rows.size(); row++) {
            int column = row / perColumn;
            double x = GAP + keysWidth + columnWidth * column;
            double y = 60 + LINE * (row % perColumn);
            pen.aligned(rows.get(row).get(0), Pen.BOLD, Colours.INK, x, y, 1);
            pen.text(rows.get(row).get(1), Pen.BODY, Pen.MUTED, x + 12, y);
          }
        });
  }
}
