package org.hoverplan.report.internal.map;

import java.awt.Color;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Markup;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** A plan from above, north up: coverage and every feature, with a legend and a scale. */
public final class PlanMap implements Drawing {
  private static final int SIDE = 580;
  private static final int MOST_LINKS = 600;
  private static final int MOST_USERS = 10_000;
  private static final String DASHED = " stroke-dasharray=\"4 3\"";
  private static final String HALO = " stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\"";

  private final Result result;
  private final Instance instance;
  private final PlanFeatures features;
  private final Rect square;
  private final boolean trails;
  private final SvgMarks marks = new SvgMarks(at -> x(at.x()), at -> y(at.y()));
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
    features = new PlanFeatures(result);
    Rect bounds =
        Stream.of(Kind.USER, Kind.BASE_STATION, Kind.ROUTE)
            .flatMap(features::of)
            .flatMap(feature -> feature.points().stream())
            .map(point -> Rect.centred(point.x(), point.y(), 0, 0))
            .reduce(instance.airspace().area(), Rect::union);
    double sideM = 1.06 * Math.max(bounds.width(), bounds.depth());
    square = Rect.centred(bounds.centreX(), bounds.centreY(), sideM, sideM);
  }

  @Override
  public String svg(String name) {
    svg.setLength(0);
    drawGround();
    int stride = 1 + (instance.users().size() - 1) / MOST_USERS;
    features.of(Kind.USER).filter(user -> user.index() % stride == 0).forEach(this::drawUser);
    for (Kind kind : Kind.bottomUp()) {
      svg.append(trails && kind == Kind.ROUTE ? marks.trails(result) : "");
      if (kind == Kind.TOWER) {
        features.masts().forEach(this::drawTower);
      } else if (kind != Kind.USER && kind != Kind.LINK && kind != Kind.BACKHAUL) {
        features.of(kind).forEach(this::draw);
      }
    }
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
      svg.append(
          "<path fill-rule=\"evenodd\" fill=\"%1$s33\" stroke=\"%1$s\" d=\""
              .formatted(Colours.hex(Style.NO_FLY.colour())));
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

  private void drawUser(Feature user) {
    String rate = user.service().map(s -> Decimals.bitRate(s.rateBps())).orElse("not served");
    boolean clear = Style.of(user) == Style.USER_CLEAR;
    add("<g><title>%s: %s</title>", Markup.escape(user.name()), rate);
    if (instance.users().size() <= MOST_LINKS && !user.isServedByTower()) {
      features.linkTo(user).ifPresent(link -> svg.append(marks.link(link, clear ? "" : DASHED)));
    }
    svg.append(marks.user(user, clear));
    add("</g>");
  }

  private void draw(Feature feature) {
    Point3 at = feature.position();
    Color colour = Style.colourOf(feature);
    switch (feature.kind()) {
      case DRONE -> {
        svg.append(SvgMarks.diamond(x(at.x()), y(at.y()), colour));
        drawName(feature, -13, " font-weight=\"bold\"");
      }
      case SECTOR -> {
        if (square.contains(at.x(), at.y())) {
          drawLine(feature);
        }
      }
      case LAUNCH -> svg.append(SvgMarks.launchPad(x(at.x()), y(at.y())));
      case BASE_STATION -> drawMast(at, "base station", colour);
      case GROUND_STATION -> drawMast(at, feature.name(), Colours.MUTED);
      default -> {
        if (feature.isLine()) {
          drawLine(feature);
        } else {
          drawMast(at, feature.name(), colour);
        }
      }
    }
  }

  private void drawLine(Feature line) {
    add("<g><title>%s</title>%s</g>", Markup.escape(line.name()), marks.line(line));
  }

  /** Drones are named above and towers below, since one often hovers over the other. */
  private void drawName(Feature feature, double down, String attributes) {
    Point3 at = feature.position();
    add(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"middle\"%s%s>%s</text>",
        Math.max(24, Math.min(SIDE - 24, x(at.x()))),
        Math.max(12, Math.min(SIDE - 2, y(at.y()) + down)),
        attributes,
        HALO,
        Markup.escape(Markup.shortened(feature.name(), 16)));
  }

  private void drawTower(Feature mast) {
    Point3 at = mast.position();
    if (square.contains(at.x(), at.y())) {
      add(
          "<g><title>%s</title>%s</g>",
          Markup.escape(mast.name()),
          SvgMarks.tower(x(at.x()), y(at.y()), features.towerScale(), !mast.isDown()));
      if (features.hasFewMasts()) {
        drawName(mast, 20, "");
      }
    }
  }

  private void drawMast(Point3 at, String name, Color colour) {
    if (square.contains(at.x(), at.y())) {
      add(
          "<path d=\"M%s %sm0 -8l7 13h-14z\" fill=\"%s\" stroke=\"#fff\"><title>%s</title></path>",
          x(at.x()), y(at.y()), Colours.hex(colour), Markup.escape(name));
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
    if (!instance.towers().isEmpty()) {
      addTowers(legend);
    }
    if (features.of(Kind.LAUNCH).findAny().isPresent()) {
      legend.add(SvgMarks.launchPad(0, 0), "launch");
      legend.add(SvgMarks.casedLine("-8 0 8 0", Style.ROUTE.colour()), "route");
    }
    if (instance.hasMap()) {
      legend.add(GroundPicture.swatch(first), "ground that sees its drone");
      legend.addSwatch(BaseMap.LOW_ROOF, "building (taller is darker)");
    }
    if (!instance.city().ground().isEmpty()) {
      legend.addSwatch(BaseMap.WATER, "water");
      legend.addSwatch(BaseMap.PARK, "park");
    }
    return legend;
  }

  private void addTowers(MapLegend legend) {
    legend.add(SvgMarks.tower(0, 0, 0.85, true), "tower");
    legend.add(SvgMarks.tower(0, 0, 0.85, false), "tower down");
    if (features.of(Kind.SECTOR).findAny().isPresent()) {
      legend.add(SvgMarks.casedLine("-8 0 8 0", Colours.TOWER), "sector's direction");
    }
    legend.add(SvgMarks.towerUser(0, 0), "user of a tower");
    if (instance.hasMap()) {
      legend.add(GroundPicture.swatch(Colours.TOWER), "ground that sees its tower");
    }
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
