package org.hoverplan.export.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/** Cuts flat polygons into anticlockwise triangles. */
final class Triangles {
  private Triangles() {}

  /** Three corners for each triangle; none for a polygon so thin that JTS cannot cut it. */
  static List<Coordinate> of(Polygon polygon) {
    List<Tri> triangles;
    try {
      triangles = new PolygonTriangulator(polygon).getTriangles();
    } catch (IllegalStateException | IllegalArgumentException e) {
      return List.of();
    }
    List<Coordinate> corners = new ArrayList<>();
    for (Tri triangle : triangles) {
      Coordinate a = triangle.getCoordinate(0);
      Coordinate b = triangle.getCoordinate(1);
      Coordinate c = triangle.getCoordinate(2);
      boolean clockwise = Orientation.index(a, b, c) == Orientation.CLOCKWISE;
      corners.addAll(clockwise ? List.of(a, c, b) : List.of(a, b, c));
    }
    return corners;
  }
}
