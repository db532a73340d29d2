package org.hoverplan.report.internal.map;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Collectors;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.Route;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Png;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Markup;
import org.locationtech.jts.geom.Envelope;

/** One drone's route from above, north up, among the zones and the other drones' routes. */
@Door
public final class RouteMap implements Drawing {
  /** Under that of a plan's map, so that its words can be read on half a sheet of paper. */
  private static final int SIDE = 380;

  private static final int PIXELS = 760;

  /** Enough streets round the route to find the place by. */
  private static final double MARGIN_M = 120;

  private static final Color OWN = new Color(0x0b4fc4);
  private static final Color OTHERS = new Color(0x8a93a5);

  private final Instance instance;
  private final BaseMap base;
  private final List<Flight> flights;
  private final int drone;
  private final MapSquare square;

  /** {@code base} paints the instance's city, and {@code drone} is an index of the flights. */
  public RouteMap(Instance instance, BaseMap base, List<Flight> flights, int drone) {
    this.instance = instance;
    this.base = base;
    this.flights = flights;
    this.drone = drone;
    square =
        MapSquare.around(
            flights.get(drone).route().waypoints().stream()
                .map(at -> Rect.centred(at.x(), at.y(), 2 * MARGIN_M, 2 * MARGIN_M))
                .reduce(Rect::union)
                .orElseThrow());
  }

  @Override
  public String svg(String name) {
    boolean tethered = instance.airspace().isTethered();
    String start = tethered ? "anchor" : "pad";
    MapLegend legend = new MapLegend(SIDE, SIDE + 15);
    legend.add(SvgMarks.casedLine("-8 0 8 0", OWN), tethered ? "cable" : "route");
    String others = otherDrones();
    if (!others.isEmpty()) {
      legend.add(SvgMarks.casedLine("-8 0 8 0", OTHERS), "another drone's");
    }
    String zones = zones();
    if (!zones.isEmpty()) {
      legend.add(SvgMarks.zone(Style.NO_FLY.colour()), "no-fly zone");
    }
    String map =
        Markup.line(
            "<svg width=\"%s\" height=\"%1$s\"><g transform=\"scale(%s)\">%s%s</g>%s%s%s</svg>",
            SIDE,
            String.valueOf((double) SIDE / MapSquare.SIDE),
            ground(),
            zones,
            others,
            ownRoute(start),
            label("↑ North", 34, 20));
    return legend.below(map, square.metres().width(), instance.city().credit());
  }

  private String ground() {
    Rect metres = square.metres();
    BufferedImage image = base.ground(metres, PIXELS, PIXELS);
    base.shadeHills(image, metres);
    base.paintRoofs(image, metres);
    return square.image(Png.of(image), metres, "");
  }

  /** Those at every height, since a drone climbs through them all. */
  private String zones() {
    return instance.airspace().zones().stream()
        .map(NoFlyZone::outline)
        .filter(outline -> isOnMap(outline.getEnvelopeInternal()))
        .map(square::zone)
        .collect(Collectors.joining());
  }

  private String otherDrones() {
    StringBuilder svg = new StringBuilder();
    for (int other = 0; other < flights.size(); other++) {
      Route route = flights.get(other).route();
      if (other != drone && isOnMap(envelopeOf(route))) {
        Point3 hover = route.end();
        svg.append(line(route, OTHERS))
            .append(SvgMarks.diamond(x(hover), y(hover), OTHERS))
            .append(label(instance.drones().get(other).id(), x(hover), y(hover) - 14));
      }
    }
    return svg.toString();
  }

  /** Each end is named on the side that is away from the other. */
  private String ownRoute(String start) {
    Route route = flights.get(drone).route();
    Point3 pad = route.start();
    Point3 hover = route.end();
    boolean hoverIsNorth = hover.y() >= pad.y();
    return line(route, OWN)
        + SvgMarks.diamond(x(hover), y(hover), OWN)
        + SvgMarks.launchPad(x(pad), y(pad))
        + label("hover", x(hover), y(hover) + (hoverIsNorth ? -14 : 23))
        + label(start, x(pad), y(pad) + (hoverIsNorth ? 23 : -14));
  }

  private boolean isOnMap(Envelope box) {
    Rect metres = square.metres();
    return box.intersects(new Envelope(metres.minX(), metres.maxX(), metres.minY(), metres.maxY()));
  }

  private static Envelope envelopeOf(Route route) {
    Envelope box = new Envelope();
    route.waypoints().forEach(at -> box.expandToInclude(at.x(), at.y()));
    return box;
  }

  private String line(Route route, Color colour) {
    return new SvgMarks(this::x, this::y).line(route.waypoints(), colour);
  }

  private static String label(String text, double x, double y) {
    return Markup.line(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"middle\" font-size=\"14\" font-weight=\"bold\" fill=\"%s\"%s>%s</text>",
        x,
        y,
        Colours.hex(Colours.INK),
        FeatureMarks.HALO,
        Markup.escape(Markup.shortened(text, 24)));
  }

  private double x(Point3 at) {
    return square.x(at.x()) * SIDE / MapSquare.SIDE;
  }

  private double y(Point3 at) {
    return square.y(at.y()) * SIDE / MapSquare.SIDE;
  }
}
