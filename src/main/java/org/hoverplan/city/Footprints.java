package org.hoverplan.city;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Every footprint of a city, stored by column. A building has a run of rings, its shell first, and
 * a ring has a run of vertices, the first repeated as the last. The solid is on the left of each
 * wall: shells run anticlockwise and holes clockwise.
 */
public final class Footprints implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final int[] firstRing;
  private final int[] firstVertex;
  private final double[] xy;
  private transient volatile @Nullable HPRtree index;

  Footprints(List<Building> buildings) {
    int rings = buildings.stream().mapToInt(b -> 1 + b.footprint().getNumInteriorRing()).sum();
    int vertices = buildings.stream().mapToInt(b -> b.footprint().getNumPoints()).sum();
    firstRing = new int[buildings.size() + 1];
    firstVertex = new int[rings + 1];
    xy = new double[2 * vertices];
    int ring = 0;
    for (int building = 0; building < buildings.size(); building++) {
      Polygon polygon = buildings.get(building).footprint();
      store(ring++, polygon.getExteriorRing(), true);
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        store(ring++, polygon.getInteriorRingN(hole), false);
      }
      firstRing[building + 1] = ring;
    }
  }

  private void store(int ring, LinearRing source, boolean anticlockwise) {
    var points = source.getCoordinateSequence();
    boolean reverse = Orientation.isCCW(points) != anticlockwise;
    int start = firstVertex[ring];
    int end = start;
    for (int i = 0; i < points.size(); i++) {
      int from = reverse ? points.size() - 1 - i : i;
      xy[2 * end] = points.getX(from);
      xy[2 * end + 1] = points.getY(from);
      if (end == start || x(end) != x(end - 1) || y(end) != y(end - 1)) {
        end++;
      }
    }
    firstVertex[ring + 1] = end;
  }

  /** The building's rings are this one up to, not including, that of {@code building + 1}. */
  public int firstRing(int building) {
    return firstRing[building];
  }

  /** The ring's vertices are this one up to, not including, that of {@code ring + 1}. */
  public int firstVertex(int ring) {
    return firstVertex[ring];
  }

  /** Metres east of the origin. */
  public double x(int vertex) {
    return xy[2 * vertex];
  }

  /** Metres north of the origin. */
  public double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  /** The smallest rectangle that holds the building's footprint. */
  public Rect bounds(int building) {
    Envelope box = envelope(building);
    return new Rect(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** A fresh copy of the building's footprint, with its holes. */
  public Polygon polygon(int building) {
    LinearRing[] rings = new LinearRing[firstRing[building + 1] - firstRing[building]];
    for (int i = 0; i < rings.length; i++) {
      int ring = firstRing[building] + i;
      int start = firstVertex[ring];
      Coordinate[] points = new Coordinate[firstVertex[ring + 1] - start];
      Arrays.setAll(points, v -> new Coordinate(x(start + v), y(start + v)));
      rings[i] = GEOMETRY.createLinearRing(points);
    }
    return GEOMETRY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
  }

  /** The distance in metres from the point to the nearest wall, negative inside the footprint. */
  public double signedDistance(int building, double x, double y) {
    boolean inside = false;
    double nearestSquared = Double.POSITIVE_INFINITY;
    for (int ring = firstRing[building]; ring < firstRing[building + 1]; ring++) {
      for (int v = firstVertex[ring]; v < firstVertex[ring + 1] - 1; v++) {
        double wallX = x(v + 1) - x(v);
        double wallY = y(v + 1) - y(v);
        double pointX = x - x(v);
        double pointY = y - y(v);
        if ((y(v) > y) != (y(v + 1) > y) && pointX < wallX * pointY / wallY) {
          inside = !inside;
        }
        double along = (pointX * wallX + pointY * wallY) / (wallX * wallX + wallY * wallY);
        along = Math.max(0, Math.min(1, along));
        double dx = pointX - along * wallX;
        double dy = pointY - along * wallY;
        nearestSquared = Math.min(nearestSquared, dx * dx + dy * dy);
      }
    }
    return inside ? -Math.sqrt(nearestSquared) : Math.sqrt(nearestSquared);
  }

  /** Visits each building whose bounds meet the rectangle, in the same order every time. */
  public void forEachNear(Rect rect, IntConsumer visitor) {
    Envelope query = new Envelope(rect.minX(), rect.maxX(), rect.minY(), rect.maxY());
    index().query(query, building -> visitor.accept((Integer) building));
  }

  /** Built on first use; two threads that race build equal trees. */
  private HPRtree index() {
    HPRtree tree = index;
    if (tree == null) {
      tree = new HPRtree();
      for (int building = 0; building < firstRing.length - 1; building++) {
        tree.insert(envelope(building), building);
      }
      tree.build();
      index = tree;
    }
    return tree;
  }

  private Envelope envelope(int building) {
    int shell = firstRing[building];
    Envelope box = new Envelope();
    for (int v = firstVertex[shell]; v < firstVertex[shell + 1]; v++) {
      box.expandToInclude(x(v), y(v));
    }
    return box;
  }
}
