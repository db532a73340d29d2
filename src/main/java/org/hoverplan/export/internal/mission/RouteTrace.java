package org.hoverplan.export.internal.mission;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Route;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A route in the forms that the checks of a mission need.
 *
 * @param samples points at most {@link #STEP_M} apart, from the pad to the hover
 */
record RouteTrace(Route route, Geometry fromAbove, List<Point3> samples) {
  static final double STEP_M = 2;
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  static RouteTrace of(Route route) {
    List<Point3> samples = new ArrayList<>(List.of(route.start()));
    for (Point3 to : route.waypoints()) {
      Point3 from = samples.get(samples.size() - 1);
      double steps = Math.ceil(from.distanceTo(to) / STEP_M);
      for (int left = (int) steps - 1; left >= 0; left--) {
        double back = left / steps;
        samples.add(
            new Point3(
                to.x() + back * (from.x() - to.x()),
                to.y() + back * (from.y() - to.y()),
                to.z() + back * (from.z() - to.z())));
      }
    }
    return new RouteTrace(route, fromAbove(route.waypoints()), samples);
  }

  /** A line through the points or, if they are all above each other, a point. */
  static Geometry fromAbove(List<Point3> points) {
    Coordinate[] line =
        CoordinateArrays.removeRepeatedPoints(
            points.stream().map(RouteTrace::xy).toArray(Coordinate[]::new));
    return line.length == 1 ? GEOMETRY.createPoint(line[0]) : GEOMETRY.createLineString(line);
  }

  static Coordinate xy(Point3 point) {
    return new Coordinate(point.x(), point.y());
  }

  Point3 pad() {
    return route.start();
  }

  double topZ() {
    return route.waypoints().stream().mapToDouble(Point3::z).max().orElseThrow();
  }

  /** The rectangle that holds the route, and so every straight way home. */
  Rect bounds() {
    Envelope box = fromAbove.getEnvelopeInternal();
    return new Rect(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }
}
