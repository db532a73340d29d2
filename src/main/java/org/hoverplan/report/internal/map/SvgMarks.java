package org.hoverplan.report.internal.map;

import java.awt.Color;
import java.util.function.ToDoubleFunction;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Result;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.page.Markup;

/** The marks for users, drones and their paths that every picture of a plan shares, as SVG. */
final class SvgMarks {
  private SvgMarks() {}

  /** A served user: filled if its link is clear. */
  static String dot(double x, double y, Color colour, boolean filled) {
    return Markup.line(
        "<circle cx=\"%s\" cy=\"%s\" r=\"3\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.4\"/>",
        x, y, filled ? Colours.hex(colour) : "#fff", Colours.hex(colour));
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
  static String trails(Result result, ToDoubleFunction<Point3> x, ToDoubleFunction<Point3> y) {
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
  static String route(String points, Color colour) {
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
}
