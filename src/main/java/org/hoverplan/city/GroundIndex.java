package org.hoverplan.city;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the areas and streets at a point, with one R-tree for each kind. */
final class GroundIndex {
  private final Map<Surface, HPRtree> locators = new EnumMap<>(Surface.class);
  private final List<Street> streets;
  private volatile @Nullable HPRtree stretches;

  /** One straight piece of a street. */
  private record Stretch(LineSegment centre, double halfWidthM) {}

  GroundIndex(Map<Surface, List<Polygon>> areas, List<Street> streets) {
    this.streets = streets;
    areas.forEach(
        (surface, polygons) -> {
          HPRtree tree = new HPRtree();
          polygons.forEach(
              polygon ->
                  tree.insert(
                      polygon.getEnvelopeInternal(), new IndexedPointInAreaLocator(polygon)));
          tree.build();
          locators.put(surface, tree);
        });
  }

  /** Whether the point is inside such an area, or on its edge. */
  boolean covers(Surface surface, double x, double y) {
    HPRtree tree = locators.get(surface);
    if (tree != null) {
      for (Object near : tree.query(new Envelope(x, x, y, y))) {
        if (((IndexedPointInAreaLocator) near).locate(new Coordinate(x, y)) != Location.EXTERIOR) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isOnStreet(double x, double y) {
    for (Object near : stretches().query(new Envelope(x, x, y, y))) {
      Stretch stretch = (Stretch) near;
      if (stretch.centre().distance(new Coordinate(x, y)) <= stretch.halfWidthM()) {
        return true;
      }
    }
    return false;
  }

  /** Built on first use, since drawing users never asks for it. */
  private HPRtree stretches() {
    HPRtree tree = stretches;
    if (tree == null) {
      tree = new HPRtree();
      for (Street street : streets) {
        for (int v = 1; v < street.vertexCount(); v++) {
          LineSegment centre =
              new LineSegment(street.x(v - 1), street.y(v - 1), street.x(v), street.y(v));
          Envelope bounds = new Envelope(centre.p0, centre.p1);
          bounds.expandBy(street.widthM() / 2);
          tree.insert(bounds, new Stretch(centre, street.widthM() / 2));
        }
      }
      tree.build();
      stretches = tree;
    }
    return tree;
  }
}
