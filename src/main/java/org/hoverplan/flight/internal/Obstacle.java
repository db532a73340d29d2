package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * A prism that routes stay away from: a building, a no-fly zone or a hovering drone. They always
 * keep its clearance, and keep a margin beyond that except close to their ends, since a drone may
 * be asked to hover at the very limit.
 */
public final class Obstacle {
  /** A position that was saved in degrees may be this much nearer than it was planned. */
  public static final double SLACK_M = 1e-4;

  private static final double MARGIN_M = 0.25;

  /** Wider, because an autopilot breaks off its mission when it drifts over a fence. */
  private static final double ZONE_MARGIN_M = 2;

  /** Each side of its outline and its holes, at z = 0. */
  final List<Leg> sides;

  final Envelope bounds;
  final double lowZ;
  final double highZ;
  private final double clearanceM;
  private final double marginM;

  private Obstacle(List<Leg> sides, double lowZ, double highZ, double clearanceM, double marginM) {
    this.sides = sides;
    this.lowZ = lowZ;
    this.highZ = highZ;
    this.clearanceM = clearanceM;
    this.marginM = marginM;
    bounds = new Envelope();
    sides.forEach(side -> bounds.expandToInclude(side.from().x(), side.from().y()));
    bounds.expandBy(reachM());
  }

  /** A limit that follows the ground is taken at its most cautious over the whole zone. */
  static Obstacle zone(Router.Zone zone, Terrain terrain) {
    return zone(zone, terrain, ZONE_MARGIN_M);
  }

  static Obstacle zone(Router.Zone zone, Terrain terrain, double marginM) {
    Envelope box = zone.outline().getEnvelopeInternal();
    DoubleSummaryStatistics groundZ =
        HeightBand.groundUnder(
            terrain, new Rect(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
    // A drone may hover at the floor itself.
    double lowZ = zone.floorZ().applyAsDouble(groundZ.getMin()) + SLACK_M;
    double highZ = zone.ceilingZ().applyAsDouble(groundZ.getMax());
    return new Obstacle(sidesOf(zone.outline()), lowZ, highZ, 0, marginM);
  }

  static Obstacle building(City city, int building, double clearanceM) {
    return new Obstacle(
        sidesOf(city.footprints().polygon(building)),
        city.baseZ(building),
        city.topZ(building),
        clearanceM,
        MARGIN_M);
  }

  static Obstacle drone(Point3 position, double separationM) {
    List<Leg> point = List.of(new Leg(position, position).flattened());
    return new Obstacle(point, position.z(), position.z(), separationM, MARGIN_M);
  }

  /** The clearance and the margin together. */
  double reachM() {
    return clearanceM + marginM;
  }

  /** Whether any point of the leg is within the clearance or, if asked, the margin beyond it. */
  boolean isNear(Leg leg, boolean withMargin) {
    double limitM = Math.max(SLACK_M / 100, (withMargin ? reachM() : clearanceM) - SLACK_M);
    Leg close = leg.between(lowZ - limitM, highZ + limitM);
    if (close == null) {
      return false;
    }
    Leg closeFromAbove = close.flattened();
    Point3 centre = new Point3(bounds.centre().x, bounds.centre().y, 0);
    if (closeFromAbove.distanceTo(centre) > bounds.getDiameter() / 2) {
      return false;
    }
    Leg level = leg.between(lowZ, highZ);
    boolean inside = false;
    for (Leg side : sides) {
      inside ^= crossingX(side, close.from().y()) > close.from().x();
      if (closeFromAbove.distanceTo(side) < limitM
          && ((level != null && level.flattened().distanceTo(side) < limitM)
              || isNearEdge(close, side, highZ, limitM)
              || isNearEdge(close, side, lowZ, limitM))) {
        return true;
      }
    }
    return inside;
  }

  /** Where a side crosses the line at y, or NaN. A vertex on the line counts as below it. */
  static double crossingX(Leg side, double y) {
    Point3 from = side.from();
    Point3 to = side.to();
    return (from.y() > y) == (to.y() > y)
        ? Double.NaN
        : from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
  }

  private static boolean isNearEdge(Leg leg, Leg side, double z, double limitM) {
    return Double.isFinite(z)
        && leg.distanceTo(new Leg(Leg.atZ(side.from(), z), Leg.atZ(side.to(), z))) < limitM;
  }

  private static List<Leg> sidesOf(Polygon polygon) {
    List<Leg> sides = new ArrayList<>();
    for (int ring = -1; ring < polygon.getNumInteriorRing(); ring++) {
      Coordinate[] points =
          (ring < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring)).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        sides.add(
            new Leg(
                new Point3(points[i - 1].x, points[i - 1].y, 0),
                new Point3(points[i].x, points[i].y, 0)));
      }
    }
    return sides;
  }
}
