package org.hoverplan.report.internal.map;

import java.awt.Color;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.planner.Result;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.report.internal.page.Markup;

/** The marks that every SVG picture of a plan shares, placed by a projection onto the page. */
record SvgMarks(ToDoubleFunction<Point3> x, ToDoubleFunction<Point3> y) {
  /** A dot if a drone serves it, a square if a tower does, and otherwise a cross. */
  String user(Feature user, boolean filled) {
    double left = x.applyAsDouble(user.position());
    double top = y.applyAsDouble(user.position());
    if (user.isServedByTower()) {
      return towerUser(left, top);
    }
    return user.service().isEmpty()
        ? cross(left, top)
        : dot(left, top, Style.colourOf(user), filled);
  }

  String link(Feature link, String attributes) {
    return segment(link.points().get(1), link.position(), Style.colourOf(link), attributes);
  }

  String segment(Point3 from, Point3 to, Color colour, String attributes) {
    return Markup.line(
        "<path d=\"M%sL%s\" stroke=\"%s\" stroke-width=\".8\" opacity=\".6\"%s/>",
        place(from), place(to), Colours.hex(colour), attributes);
  }

  String line(Feature line) {
    return line(line.points(), Style.colourOf(line));
  }

  String line(List<Point3> points, Color colour) {
    return casedLine(points.stream().map(this::place).collect(Collectors.joining(" ")), colour);
  }

  private String place(Point3 at) {
    return Decimals.places(x.applyAsDouble(at), 1) + " " + Decimals.places(y.applyAsDouble(at), 1);
  }

  /** A served user: filled if its link is clear. */
  static String dot(double x, double y, Color colour, boolean filled) {
    return Markup.line(
        "<circle cx=\"%s\" cy=\"%s\" r=\"3\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.4\"/>",
        x, y, filled ? Colours.hex(colour) : "#fff", Colours.hex(colour));
  }

  static String towerUser(double x, double y) {
    return Markup.line(
        "<path d=\"M%s %sh4v4h-4z\" fill=\"%s\" opacity=\".6\"/>",
        x - 2, y - 2, Colours.hex(Colours.TOWER));
  }

  /** A triangle on its tip, hollow for a mast that is down. */
  static String tower(double x, double y, double scale, boolean isUp) {
    String path =
        Markup.line(
                "M%s %sh%sl%s %sz",
                x - 7 * scale, y - 4.5 * scale, 14 * scale, -7 * scale, 12 * scale)
            .strip();
    return Markup.line(
        "<path d=\"%1$s\" stroke=\"#fff\" stroke-width=\"4\"/><path d=\"%1$s\" fill=\"%2$s\" stroke=\"%3$s\" stroke-width=\"1.5\"/>",
        path,
        isUp ? Colours.hex(Colours.TOWER) : "#fff",
        Colours.hex(isUp ? Colours.TOWER : Colours.TOWER_DOWN));
  }

  /** A user who is not served. */
  static String cross(double x, double y) {
    return Markup.line(
        "<path d=\"M%s %sl6 6m0 -6l-6 6\" stroke=\"%s\" stroke-width=\"1.6\"/>",
        x - 3, y - 3, Colours.hex(Colours.ALERT));
  }

  /** A drone. */
  static String diamond(double x, double y, Color colour) {
    return Markup.line(
        "<path d=\"M%s %sl9 9l-9 9l-9 -9z\" fill=\"%s\" stroke=\"#1b2230\" stroke-width=\"1.5\"/>",
        x, y - 9, Colours.hex(colour));
  }

  /** Where a drone started. */
  static String square(double x, double y, Color colour) {
    return Markup.line(
        "<path d=\"M%s %sh9v9h-9z\" fill=\"#fff\" stroke=\"%s\" stroke-width=\"2.2\"/>",
        x - 4.5, y - 4.5, Colours.hex(colour));
  }

  /** Each drone's way through the plan's history, with a square at its start. */
  String trails(Result result) {
    StringBuilder svg = new StringBuilder();
    // A long walk would hide the users under it.
    double width = result.history().size() > 100 ? 0.9 : 2.2;
    for (int drone = 0; drone < result.plan().positions().size(); drone++) {
      Color colour = Colours.series(drone);
      svg.append(
          Markup.line(
              "<polyline fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" stroke-linejoin=\"round\" points=\"",
              Colours.hex(colour), width));
      for (Result.Step step : result.history()) {
        Point3 at = step.positions().get(drone);
        svg.append(Markup.line("%s,%s", x.applyAsDouble(at), y.applyAsDouble(at)));
      }
      Point3 start = result.history().get(0).positions().get(drone);
      svg.append("\"/>").append(square(x.applyAsDouble(start), y.applyAsDouble(start), colour));
    }
    return svg.toString();
  }

  /** {@code points} are x and y in turn. */
  static String casedLine(String points, Color colour) {
    String stroke =
        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" stroke-linejoin=\"round\"/>";
    return Markup.line(stroke, points, "#fff", 4.4)
        + Markup.line(stroke, points, Colours.hex(colour), 2.2);
  }

  static String launchPad(double x, double y) {
    return Markup.line(
        "<g transform=\"translate(%s %s)\" stroke=\"#1b2230\" stroke-width=\"1.5\"><circle r=\"7\" fill=\"#fff\"/><path d=\"M-2.5 -3.5v7m0 -3.5h5m0 -3.5v7\" fill=\"none\"/></g>",
        x, y);
  }

  /** A station on the ground. */
  static String mast(double x, double y, Color colour) {
    return Markup.line(
        "<path d=\"M%s %sm0 -8l7 13h-14z\" fill=\"%s\" stroke=\"#fff\"/>",
        x, y, Colours.hex(colour));
  }

  /** A sample of a colour for a legend. */
  static String swatch(Color colour) {
    return "<path d=\"M-7 -7h14v14h-14z\" fill=\"%s\" stroke=\"#9aa2b1\"/>"
        .formatted(Colours.hex(colour));
  }

  /** A sample of a zone for a legend. */
  static String zone(Color colour) {
    return "<path d=\"M-6 -6h12v12h-12z\" fill=\"%1$s33\" stroke=\"%1$s\" stroke-width=\"2\"/>"
        .formatted(Colours.hex(colour));
  }

  /** Where a tether meets the ground. */
  static String anchor(double x, double y, Color colour) {
    return Markup.line(
        "<path d=\"M%s %sh9v9h-9z\" fill=\"%s\" stroke=\"#1b2230\" stroke-width=\"1.5\"/>",
        x - 4.5, y - 4.5, Colours.hex(colour));
  }
}
