package org.hoverplan.city;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the areas and streets at a point, with one R-tree for each kind. */
final class GroundIndex {
  /** A piece of a path that is a smaller share of it than this is one point, found twice. */
  private static final double ROUNDING = 1e-9;

  private final Map<Surface, HPRtree> locators = new EnumMap<>(Surface.class);
  private final List<Street> streets;
  private final Map<Surface, List<Polygon>> areas;
  private volatile @Nullable HPRtree stretches;
  private volatile @Nullable HPRtree shores;

  /** One straight piece of a street. */
  private record Stretch(LineSegment centre, double halfWidthM) {}

  GroundIndex(Map<Surface, List<Polygon>> areas, List<Street> streets) {
    this.streets = streets;
    this.areas = areas;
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

  /**
   * Between two crossings of an outline the ground is all alike, so one point tells of each piece.
   */
  boolean crossesWater(LineSegment path) {
    List<Double> cuts = new ArrayList<>(List.of(0.0, 1.0));
    for (Object near : shores().query(new Envelope(path.p0, path.p1))) {
      Coordinate crossing = path.intersection((LineSegment) near);
      if (crossing != null) {
        cuts.add(path.segmentFraction(crossing));
      }
    }
    Collections.sort(cuts);
    return IntStream.range(1, cuts.size())
        .filter(cut -> cuts.get(cut) - cuts.get(cut - 1) > ROUNDING)
        .mapToObj(cut -> path.pointAlong((cuts.get(cut - 1) + cuts.get(cut)) / 2))
        .anyMatch(
            at ->
                covers(Surface.WATER, at.x, at.y)
                    && !covers(Surface.PIER, at.x, at.y)
                    && !covers(Surface.BRIDGE, at.x, at.y));
  }

  /** The edges of water, piers and bridges. Built on first use. */
  private HPRtree shores() {
    HPRtree tree = shores;
    if (tree == null) {
      List<LineString> rings = new ArrayList<>();
      Stream.of(Surface.WATER, Surface.PIER, Surface.BRIDGE)
          .flatMap(surface -> areas.getOrDefault(surface, List.of()).stream())
          .forEach(polygon -> LinearComponentExtracter.getLines(polygon, rings));
      tree = new HPRtree();
      for (LineString ring : rings) {
        for (int v = 1; v < ring.getNumPoints(); v++) {
          LineSegment edge = new LineSegment(ring.getCoordinateN(v - 1), ring.getCoordinateN(v));
          tree.insert(new Envelope(edge.p0, edge.p1), edge);
        }
      }
      tree.build();
      shores = tree;
    }
    return tree;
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
