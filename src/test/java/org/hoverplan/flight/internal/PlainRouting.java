package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Route;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Slow and plainly right answers about routes, from JTS and a fine lattice. */
public final class PlainRouting {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final City city;
  private final List<Polygon> footprints;
  private final List<Polygon> zones;
  private final HeightBand band;
  private final double clearanceM;

  public PlainRouting(City city, List<Polygon> zones, HeightBand band, double clearanceM) {
    this.city = city;
    this.zones = zones;
    this.band = band;
    this.clearanceM = clearanceM;
    footprints =
        IntStream.range(0, city.buildingCount()).mapToObj(city.footprints()::polygon).toList();
  }

  public boolean isSafe(Point3 at) {
    double heightM = city.heightOf(at);
    Point point = GEOMETRY.createPoint(new Coordinate(at.x(), at.y()));
    List<Integer> near = new ArrayList<>();
    city.footprints()
        .forEachNear(Rect.centred(at.x(), at.y(), 2 * clearanceM, 2 * clearanceM), near::add);
    for (int b : near) {
      double aboveM = Math.max(0, Math.max(at.z() - city.topZ(b), city.baseZ(b) - at.z()));
      if (aboveM < clearanceM
          && footprints.get(b).isWithinDistance(point, clearanceM)
          && Math.hypot(aboveM, footprints.get(b).distance(point)) < clearanceM - 1e-3) {
        return false;
      }
    }
    return heightM > band.floorM() - 1e-3
        && heightM < band.ceilingM() + 1e-3
        && zones.stream().noneMatch(zone -> zone.contains(point));
  }

  /** Tests a point every 20 cm. */
  public boolean isSafe(Route route) {
    return Leg.along(route)
        .allMatch(
            leg -> {
              int steps = 1 + (int) (5 * leg.lengthM());
              return IntStream.rangeClosed(0, steps)
                  .allMatch(step -> isSafe(leg.at((double) step / steps)));
            });
  }

  /**
   * The shortest path over a cubic lattice through the start, each node joined to 26 others, to a
   * goal on it. It tests nodes only, so it may cut a corner that a route may not.
   */
  public double latticeLengthM(Point3 from, Point3 to, Rect region, double stepM) {
    record Open(Point3 node, double lengthM) {}
    PriorityQueue<Open> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(open -> open.lengthM() + open.node().distanceTo(to)));
    Map<Point3, Double> lengthsM = new HashMap<>();
    queue.add(new Open(from, 0));
    while (!queue.isEmpty()) {
      Open open = queue.remove();
      Point3 at = open.node();
      if (at.equals(to)) {
        return open.lengthM();
      }
      for (int i = 0; i < 27 && open.lengthM() <= lengthsM.getOrDefault(at, 0.0); i++) {
        int north = i / 3 % 3 - 1;
        int up = i / 9 - 1;
        Point3 next =
            new Point3(at.x() + stepM * (i % 3 - 1), at.y() + stepM * north, at.z() + stepM * up);
        double lengthM = open.lengthM() + at.distanceTo(next);
        double knownM =
            lengthsM.computeIfAbsent(
                next,
                node ->
                    region.contains(node.x(), node.y()) && isSafe(node)
                        ? Double.POSITIVE_INFINITY
                        : -1);
        if (lengthM < knownM - 1e-9) {
          lengthsM.put(next, lengthM);
          queue.add(new Open(next, lengthM));
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
