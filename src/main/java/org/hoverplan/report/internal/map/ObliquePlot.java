package org.hoverplan.report.internal.map;

import java.awt.Color;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Markup;

/**
 * A plan in three dimensions, seen from the south in an oblique projection: users on the floor of
 * the airspace's box, and the drones above them. Heights are above the ground and stretched to fill
 * the box, and buildings are left out.
 */
@Door
public final class ObliquePlot implements Drawing {
  private static final double WIDTH = 580;
  private static final double LEFT = 58;
  private static final double FRONT = 350;

  /** The box's edges on the page: eastward, upward, and northward as an offset right and up. */
  private static final double EAST = 365;

  private static final double UP = 185;
  private static final double NORTH = 140;

  private final Result result;
  private final Instance instance;
  private final Rect area;
  private final double ceilingM;
  private final boolean trails;
  private final boolean candidates;
  private final SvgMarks marks = new SvgMarks(this::x, this::y);

  private ObliquePlot(Result result, boolean trails, boolean candidates) {
    this.result = result;
    this.trails = trails;
    this.candidates = candidates;
    instance = result.instance();
    area = instance.airspace().area();
    ceilingM = instance.airspace().maxHeightM();
  }

  public static Drawing of(Result result) {
    return new ObliquePlot(result, false, false);
  }

  /** With the way that each drone took in the planner's history. */
  public static Drawing withTrails(Result result) {
    return new ObliquePlot(result, true, false);
  }

  /** With every height of the airspace's grid marked over each drone's ground position. */
  public static Drawing withCandidateHeights(Result result) {
    return new ObliquePlot(result, false, true);
  }

  @Override
  public String svg(String name) {
    StringBuilder svg = new StringBuilder();
    drawBox(svg);
    PlanFeatures features = new PlanFeatures(result);
    for (Feature user : features.of(Kind.USER).toList()) {
      features.linkTo(user).ifPresent(link -> svg.append(marks.link(link, "")));
      svg.append(marks.user(user, true));
    }
    svg.append(trails ? marks.trails(result) : "");
    features.of(Kind.DRONE).forEach(drone -> drawDrone(svg, drone));
    return legend().below(svg, instance.city().credit());
  }

  private void drawBox(StringBuilder svg) {
    svg.append(
        Markup.line(
            "<path d=\"M%s %sh%sl%s %sh%sz\" fill=\"#f4f5f7\" stroke=\"#b9c0cc\"/>",
            LEFT, FRONT, EAST, NORTH, -NORTH, -EAST));
    for (double heightM : new double[] {0, instance.airspace().minHeightM(), ceilingM}) {
      double y = FRONT - UP * heightM / ceilingM;
      svg.append(
          Markup.line(
              "<path d=\"M%s %sV%sl%s %sh%sV%sm%s 0V%s\" fill=\"none\" stroke=\"#d5d9e0\"/>",
              LEFT, FRONT, y, NORTH, -NORTH, EAST, FRONT - NORTH, -EAST, y - NORTH));
      svg.append(label(LEFT - 8, y + 4, "end", Decimals.places(heightM, 0) + " m"));
    }
    svg.append(
        label(
            LEFT + EAST / 2,
            FRONT + 18,
            "middle",
            Decimals.places(area.width(), 0) + " m, west to east"));
    svg.append(
        label(
            LEFT + EAST + NORTH / 2 + 12,
            FRONT - NORTH / 2 + 14,
            "start",
            Decimals.places(area.depth(), 0) + " m"));
  }

  private void drawDrone(StringBuilder svg, Feature drone) {
    Point3 at = drone.position();
    Color colour = Style.colourOf(drone);
    svg.append(marks.segment(at, above(at, 0), Colours.INK, " stroke-dasharray=\"2 3\""));
    for (double heightM : candidates ? instance.airspace().gridHeightsM() : new double[0]) {
      svg.append(SvgMarks.dot(x(at), y(above(at, heightM)), colour, false));
    }
    svg.append(SvgMarks.diamond(x(at), y(at), colour));
    svg.append(label(x(at) + 12, y(at) - 4, "start", Markup.shortened(drone.name(), 16)));
  }

  private MapLegend legend() {
    MapLegend legend = new MapLegend(WIDTH, FRONT + 40);
    Color first = Colours.series(0);
    legend.add(SvgMarks.diamond(0, 0, first), "drone");
    if (trails) {
      legend.add(SvgMarks.square(0, 0, first), "its start");
    }
    if (candidates) {
      legend.add(SvgMarks.dot(0, 0, first, false), "candidate");
    }
    legend.add(SvgMarks.dot(0, 0, first, true), "served user");
    legend.add(SvgMarks.cross(0, 0), "not served");
    return legend;
  }

  private static String label(double x, double y, String anchor, String text) {
    return Markup.line(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"#1b2230\">%s</text>",
        x, y, anchor, Markup.escape(text));
  }

  private Point3 above(Point3 spot, double heightM) {
    return instance.city().pointAt(spot.x(), spot.y(), heightM);
  }

  private double x(Point3 at) {
    return LEFT + EAST * (at.x() - area.minX()) / area.width() + northOffset(at);
  }

  private double y(Point3 at) {
    return FRONT - UP * instance.city().heightOf(at) / ceilingM - northOffset(at);
  }

  private double northOffset(Point3 at) {
    return NORTH * (at.y() - area.minY()) / area.depth();
  }
}
