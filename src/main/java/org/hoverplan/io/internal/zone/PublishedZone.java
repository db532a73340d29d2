package org.hoverplan.io.internal.zone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/**
 * One volume as its file has it.
 *
 * @param shape in the file's CRS: polygons, a circle's centre, or else something that is no zone
 */
record PublishedZone(String id, String name, Geometry shape, ZoneFields fields) {
  static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** Takes the id and the name from the fields. A feature's own id is the last resort. */
  static PublishedZone of(String featureId, ZoneFields fields, Geometry shape) {
    String name = fields.first("name", "nametext", "nametxt", "facility");
    String id =
        Stream.of(fields.first("identifier", "id"), name, featureId)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return new PublishedZone(id, name, shape, fields);
  }

  /** Closes the rings. An outline of under three corners gives those corners, which are no zone. */
  static Geometry polygon(List<List<Coordinate>> rings) {
    if (rings.isEmpty()
        || rings.get(0).size() < 3
        || !rings.stream().flatMap(List::stream).allMatch(Coordinate::isValid)) {
      return points(rings.stream().flatMap(List::stream).toList());
    }
    return GEOMETRY.createPolygon(
        ring(rings.get(0)),
        rings.stream()
            .skip(1)
            .filter(hole -> hole.size() >= 3)
            .map(PublishedZone::ring)
            .toArray(LinearRing[]::new));
  }

  /** A line that ends where it began is an outline: Google Earth draws its circles so. */
  static Geometry line(List<Coordinate> points) {
    boolean closed =
        points.size() > 3 && points.get(0).equals2D(points.get(points.size() - 1), 1e-7);
    return closed ? polygon(List.of(points)) : points(points);
  }

  static Geometry points(List<Coordinate> points) {
    return GEOMETRY.createMultiPointFromCoords(points.toArray(Coordinate[]::new));
  }

  boolean isCircle() {
    return shape.getNumPoints() == 1 && !fields.first(PublishedRadius.KEY).isEmpty();
  }

  /** Whether some coordinate is no number. */
  boolean isDamaged() {
    return !Arrays.stream(shape.getCoordinates()).allMatch(Coordinate::isValid);
  }

  boolean hasArea() {
    return isCircle() || (shape.getDimension() == 2 && shape.convexHull().getArea() > 0);
  }

  private static LinearRing ring(List<Coordinate> points) {
    CoordinateList ring = new CoordinateList(points.toArray(Coordinate[]::new));
    ring.closeRing();
    return GEOMETRY.createLinearRing(ring.toCoordinateArray());
  }
}
