package org.hoverplan.report.internal.map;

import static org.hoverplan.report.internal.Colours.hex;
import static org.hoverplan.report.internal.page.Markup.escape;

import java.awt.Color;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.internal.Decimals;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Service;
import org.hoverplan.problem.User;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Markup;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** A plan from above, north up: coverage, users, links and drones, with a legend and a scale. */
public final class PlanMap implements Drawing {
  private static final int SIDE = 580;
  private static final int MOST_LINKS = 600;
  private static final int MOST_USERS = 10_000;
  private static final String DASHED = " stroke-dasharray=\"4 3\"";
  private static final String HALO = " stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\"";

  private final Result result;
  private final Instance instance;
  private final Optional<FlightSchedule> flights;
  private final Rect square;
  private final boolean trails;
  private final StringBuilder svg = new StringBuilder();

  public static Drawing of(Result result) {
    return new PlanMap(result, false);
  }

  /** With the way that each drone took in the planner's history. */
  public static Drawing withTrails(Result result) {
    return new PlanMap(result, true);
  }

  private PlanMap(Result result, boolean trails) {
    this.result = result;
    this.trails = trails;
    instance = result.instance();
    flights = instance.airspace().flights(result.plan().positions());
    Stream<Point3> waypoints =
        flights.stream()
            .flatMap(schedule -> schedule.flights().stream())
            .flatMap(flight -> flight.route().waypoints().stream());
    Rect bounds =
        Stream.of(
                instance.users().stream().map(User::position),
                instance.baseStation().stream(),
                waypoints)
            .flatMap(points -> points)
            .map(point -> Rect.centred(point.x(), point.y(), 0, 0))
            .reduce(instance.airspace().area(), Rect::union);
    double sideM = 1.06 * Math.max(bounds.width(), bounds.depth());
    square = Rect.centred(bounds.centreX(), bounds.centreY(), sideM, sideM);
  }

  @Override
  public String svg(String name) {
    svg.setLength(0);
    drawGround();
    drawUsers();
    instance.groundStations().forEach(mast -> drawMast(mast.position(), mast.id(), Colours.MUTED));
    instance.baseStation().ifPresent(mast -> drawMast(mast, "base station", Colours.INK));
    if (trails) {
      svg.append(SvgMarks.trails(result, at -> x(at.x()), at -> y(at.y())));
    }
    flights.ifPresent(this::drawRoutes);
    drawDrones();
    return legend().below(svg, square.width(), instance.city().credit());
  }

  private void drawGround() {
    byte[] png = GroundPicture.png(instance, result.plan().positions(), square);
    add("<image width=\"%s\" height=\"%s\" href=\"%s\"/>", SIDE, SIDE, Markup.dataUri(png));
    Rect area = instance.airspace().area();
    add(
        "<path d=\"M%s %sH%sV%sH%sZ\" fill=\"none\" stroke=\"#5a6478\"%s><title>Area</title></path>",
        x(area.minX()), y(area.minY()), x(area.maxX()), y(area.maxY()), x(area.minX()), DASHED);
    add("<svg width=\"%s\" height=\"%s\">", SIDE, SIDE);
    for (Polygon zone : instance.airspace().noFlyZones()) {
      svg.append("<path fill-rule=\"evenodd\" fill=\"#c8283c33\" stroke=\"#c8283c\" d=\"");
      for (int ring = 0; ring < zone.getBoundary().getNumGeometries(); ring++) {
        svg.append('M');
        for (Coordinate corner : zone.getBoundary().getGeometryN(ring).getCoordinates()) {
          add("%s %s", x(corner.x), y(corner.y));
        }
      }
      add("\"><title>No-fly zone</title></path>");
    }
    add("</svg>");
  }

  private void drawUsers() {
    int count = instance.users().size();
    int stride = 1 + (count - 1) / MOST_USERS;
    for (int index = 0; index < count; index += stride) {
      User user = instance.users().get(index);
      Optional<Service> service = result.evaluation().services().get(index);
      double x = x(user.position().x());
      double y = y(user.position().y());
      String rate = service.map(s -> Decimals.bitRate(s.rateBps())).orElse("not served");
      add("<g><title>%s: %s</title>", escape(user.id()), rate);
      if (service.isEmpty()) {
        svg.append(SvgMarks.cross(x, y));
      } else {
        Color colour = Colours.series(service.get().drone());
        boolean clear = service.get().los();
        if (count <= MOST_LINKS) {
          Point3 drone = result.plan().positions().get(service.get().drone());
          drawLink(x, y, x(drone.x()), y(drone.y()), colour, clear);
        }
        svg.append(SvgMarks.dot(x, y, colour, clear));
      }
      add("</g>");
    }
  }

  private void drawRoutes(FlightSchedule schedule) {
    for (int drone = 0; drone < schedule.flights().size(); drone++) {
      String points =
          schedule.flights().get(drone).route().waypoints().stream()
              .map(at -> Markup.line("%s %s", x(at.x()), y(at.y())).strip())
              .collect(Collectors.joining(" "));
      add(
          "<g><title>Route of %s</title>%s</g>",
          escape(instance.drones().get(drone).id()), SvgMarks.route(points, Colours.route(drone)));
    }
    svg.append(SvgMarks.launchPad(x(schedule.launch().x()), y(schedule.launch().y())));
  }

  private void drawDrones() {
    for (int drone = 0; drone < instance.drones().size(); drone++) {
      Point3 at = result.plan().positions().get(drone);
      svg.append(SvgMarks.diamond(x(at.x()), y(at.y()), Colours.series(drone)));
      add(
          "<text x=\"%s\" y=\"%s\" text-anchor=\"middle\" font-weight=\"bold\"%s>%s</text>",
          Math.max(24, Math.min(SIDE - 24, x(at.x()))),
          Math.max(12, y(at.y()) - 13),
          HALO,
          escape(Markup.shortened(instance.drones().get(drone).id(), 16)));
    }
  }

  private void drawMast(Point3 at, String name, Color colour) {
    if (square.contains(at.x(), at.y())) {
      add(
          "<path d=\"M%s %sm0 -8l7 13h-14z\" fill=\"%s\" stroke=\"#fff\"><title>%s</title></path>",
          x(at.x()), y(at.y()), hex(colour), escape(name));
    }
  }

  private MapLegend legend() {
    MapLegend legend = new MapLegend(SIDE, SIDE + 15);
    Color first = Colours.series(0);
    legend.add(SvgMarks.diamond(0, 0, first), "drone");
    if (trails) {
      legend.add(SvgMarks.square(0, 0, first), "its start");
    }
    legend.add(
        SvgMarks.dot(0, 0, first, true), instance.hasMap() ? "user in sight" : "likely in sight");
    legend.add(
        SvgMarks.dot(0, 0, first, false), instance.hasMap() ? "user blocked" : "likely blocked");
    legend.add(SvgMarks.cross(0, 0), "not served");
    if (flights.isPresent()) {
      legend.add(SvgMarks.launchPad(0, 0), "launch");
      legend.add(SvgMarks.route("-8 0 8 0", Colours.route(0)), "route");
    }
    if (instance.hasMap()) {
      legend.add(GroundPicture.swatch(), "ground that sees its drone");
      legend.addSwatch(BaseMap.LOW_ROOF, "building (taller is darker)");
    }
    if (!instance.city().ground().isEmpty()) {
      legend.addSwatch(BaseMap.WATER, "water");
      legend.addSwatch(BaseMap.PARK, "park");
    }
    return legend;
  }

  private void drawLink(double x, double y, double toX, double toY, Color colour, boolean clear) {
    add(
        "<path d=\"M%s %sL%s %s\" stroke=\"%s\" stroke-width=\".8\" opacity=\".6\"%s/>",
        x, y, toX, toY, hex(colour), clear ? "" : DASHED);
  }

  private double x(double eastM) {
    return SIDE * (eastM - square.minX()) / square.width();
  }

  private double y(double northM) {
    return SIDE * (square.maxY() - northM) / square.depth();
  }

  private void add(String template, Object... values) {
    svg.append(Markup.line(template, values));
  }
}
