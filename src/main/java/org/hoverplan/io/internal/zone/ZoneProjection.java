package org.hoverplan.io.internal.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Brings the zones that are near a place into its local frame. A country's file is sifted in
 * degrees, since the frame cannot hold what is far away.
 */
final class ZoneProjection {
  /** Drones are flown to the area from outside it. */
  private static final double NEAR_M = 5_000;

  private static final double CUT_AT_M = 20_000;

  /** An edge is straight in degrees. Over this length, that is within about 2 cm of straight. */
  private static final double LONGEST_EDGE_DEG = 0.01;

  private static final double CORRIDOR_EDGE_M = 1000;
  private static final double CIRCLE_ERROR_M = 0.02;
  private static final int MOST_CIRCLE_SIDES = 1440;
  static final double LARGEST_RADIUS_M = 1e6;

  private final LocalFrame frame;
  private final Envelope near;
  private final Envelope kept;

  ZoneProjection(LocalFrame frame, Rect place) {
    this.frame = frame;
    near = degrees(place.grownBy(NEAR_M));
    kept = degrees(place.grownBy(CUT_AT_M));
  }

  /** A copy with each vertex changed. The function is given {x, y}, which it may reuse. */
  static Geometry moved(Geometry shape, UnaryOperator<double[]> move) {
    Geometry copy = shape.copy();
    copy.apply(
        new CoordinateSequenceFilter() {
          @Override
          public void filter(CoordinateSequence points, int i) {
            double[] xy = move.apply(new double[] {points.getX(i), points.getY(i)});
            points.setOrdinate(i, 0, xy[0]);
            points.setOrdinate(i, 1, xy[1]);
          }

          @Override
          public boolean isDone() {
            return false;
          }

          @Override
          public boolean isGeometryChanged() {
            return true;
          }
        });
    return copy;
  }

  /** The polygon, in degrees, whose sides touch the circle from outside. */
  static Geometry circle(Coordinate centre, double radiusM) {
    if (radiusM > LARGEST_RADIUS_M) {
      return PublishedZone.points(List.of());
    }
    int sides = sides(radiusM);
    double cornerM = radiusM / Math.cos(Math.PI / sides);
    LocalFrame around = LocalFrame.centredOn(centre.x, centre.y);
    List<Coordinate> ring = new ArrayList<>();
    for (int side = 0; side < sides; side++) {
      double angle = 2 * Math.PI * side / sides;
      double[] lonLat = around.toLonLat(cornerM * Math.cos(angle), cornerM * Math.sin(angle));
      ring.add(new Coordinate(lonLat[0], lonLat[1]));
    }
    return PublishedZone.polygon(List.of(ring));
  }

  /** How many sides a polygon needs to pass for a circle. */
  static int sides(double radiusM) {
    double wanted = Math.ceil(Math.PI / Math.acos(radiusM / (radiusM + CIRCLE_ERROR_M)));
    return (int) Math.min(MOST_CIRCLE_SIDES, Math.max(16, wanted));
  }

  /** The strip of this width along a line, in degrees; with no width, the line's points. */
  static Geometry corridor(List<Coordinate> line, double widthM) {
    if (line.size() < 2 || widthM <= 0 || widthM > LARGEST_RADIUS_M) {
      return PublishedZone.points(line);
    }
    Coordinate middle = line.get(line.size() / 2);
    LocalFrame around = LocalFrame.centredOn(middle.x, middle.y);
    Geometry axis =
        moved(
            PublishedZone.GEOMETRY.createLineString(line.toArray(Coordinate[]::new)),
            p -> around.toLocal(p[0], p[1]));
    Geometry strip = axis.buffer(widthM / 2, sides(widthM / 2) / 4);
    return moved(Densifier.densify(strip, CORRIDOR_EDGE_M), p -> around.toLonLat(p[0], p[1]));
  }

  /** Whether a circle is too far away to be worth drawing. */
  boolean isFar(Coordinate centre, double radiusM) {
    double spanDeg = radiusM / 110_000;
    return centre.y + spanDeg < near.getMinY() || centre.y - spanDeg > near.getMaxY();
  }

  /** The shape, with longitudes that run on through the place's own; empty if it is far. */
  Optional<Geometry> ifNear(Geometry degrees) {
    Geometry whole =
        crossesDateLine(degrees)
            ? moved(degrees, p -> new double[] {p[0] < 0 ? p[0] + 360 : p[0], p[1]})
            : degrees;
    for (int turn : new int[] {0, -360, 360}) {
      Envelope bounds = whole.getEnvelopeInternal();
      bounds.translate(turn, 0);
      if (bounds.intersects(near)) {
        return Optional.of(moved(whole, p -> new double[] {p[0] + turn, p[1]}));
      }
    }
    return Optional.empty();
  }

  /** The valid polygons of a shape from {@link #ifNear}, cut off well beyond the place. */
  List<Polygon> toLocal(Geometry degrees) {
    List<Polygon> local = new ArrayList<>();
    for (Polygon polygon : polygons(degrees)) {
      for (Polygon valid : polygons(filledIfInsideOut(polygon))) {
        Geometry cut =
            kept.covers(valid.getEnvelopeInternal())
                ? valid
                : OverlayNGRobust.overlay(
                    valid, PublishedZone.GEOMETRY.toGeometry(kept), OverlayNG.INTERSECTION);
        Densifier densifier = new Densifier(cut);
        densifier.setDistanceTolerance(LONGEST_EDGE_DEG);
        densifier.setValidate(false);
        local.addAll(
            polygons(mended(moved(densifier.getResultGeometry(), p -> frame.toLocal(p[0], p[1])))));
      }
    }
    return local;
  }

  /** A hole as large as its outline would leave nothing, so every ring is then an outline. */
  private static Geometry filledIfInsideOut(Polygon polygon) {
    List<Geometry> rings = new ArrayList<>();
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      rings.add(PublishedZone.GEOMETRY.createPolygon(polygon.getInteriorRingN(hole)));
    }
    Geometry outline = PublishedZone.GEOMETRY.createPolygon(polygon.getExteriorRing());
    if (rings.stream().noneMatch(hole -> hole.getArea() >= outline.getArea())) {
      return mended(polygon);
    }
    rings.add(outline);
    return OverlayNGRobust.union(rings.stream().map(ZoneProjection::mended).toList());
  }

  private static Geometry mended(Geometry shape) {
    return shape.isValid() ? shape : GeometryFixer.fix(shape);
  }

  private static List<Polygon> polygons(Geometry shape) {
    List<?> found = PolygonExtracter.getPolygons(shape);
    return found.stream().map(Polygon.class::cast).filter(polygon -> !polygon.isEmpty()).toList();
  }

  /** It does if it has corners close to both sides of the 180th meridian, and none far from it. */
  private static boolean crossesDateLine(Geometry degrees) {
    double widthDeg = degrees.getEnvelopeInternal().getWidth();
    return widthDeg > 270
        && Arrays.stream(degrees.getCoordinates()).allMatch(point -> Math.abs(point.x) > 135)
        && Arrays.stream(degrees.getCoordinates()).anyMatch(point -> Math.abs(point.x) < 179.9999);
  }

  private Envelope degrees(Rect rect) {
    GeoBox box = frame.toGeoBox(rect);
    double west = frame.originLon() + Math.IEEEremainder(box.west() - frame.originLon(), 360);
    return new Envelope(west, west + box.widthDeg(), box.south(), box.north());
  }
}
