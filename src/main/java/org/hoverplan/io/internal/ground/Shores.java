package org.hoverplan.io.internal.ground;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Finds the water beside shorelines that need not close: (1) close their gaps, (2) let them cut the
 * window into faces, (3) tell which faces are water.
 */
final class Shores {
  /** Water with more than this share of a city's buildings in it is a fault of the map. */
  private static final double FLOOD_SHARE = 0.25;

  private static final int SAMPLED_BUILDINGS = 400;
  private static final int PROBES_PER_SHORE = 8;
  private static final double PROBE_OFFSET_M = 0.01;

  private final City city;
  private final Rect window;
  private final MapRules rules;
  private final List<Coordinate> buildings = new ArrayList<>();

  Shores(City city, Rect window, MapRules rules) {
    this.rules = rules;
    this.city = city;
    this.window = window;
    for (int i = 0; i < city.buildingCount(); i += 1 + city.buildingCount() / SAMPLED_BUILDINGS) {
      Rect bounds = city.footprints().bounds(i);
      buildings.add(new Coordinate(bounds.centreX(), bounds.centreY()));
    }
  }

  /**
   * Water, and the lines that bound it.
   *
   * @param shores those that the map has
   * @param guesses those that close their gaps
   */
  record Water(List<Polygon> faces, List<LineString> shores, List<LineString> guesses) {
    private static Water within(
        List<Polygon> faces, List<LineString> shores, List<LineString> closed) {
      return new Water(faces, shores, closed.subList(shores.size(), closed.size()));
    }
  }

  /** The faces that lie more to the right of the coastlines than to their left. */
  Water sea(List<LineString> coastlines) {
    List<Coordinate> right = probes(coastlines, -PROBE_OFFSET_M);
    List<Coordinate> left = probes(coastlines, PROBE_OFFSET_M);
    List<LineString> closed = ShoreGaps.closed(coastlines, true, city, window, rules);
    return Water.within(
        faces(closed).stream().filter(face -> countIn(face, right) > countIn(face, left)).toList(),
        coastlines,
        closed);
  }

  /**
   * Land and water alternate across outlines that have no direction. The water is the side with
   * fewer buildings.
   */
  Water waterBeside(List<LineString> outlines) {
    List<LineString> closed = ShoreGaps.closed(outlines, false, city, window, rules);
    Coordinate corner = new Coordinate(window.minX(), window.minY());
    List<Polygon> even = new ArrayList<>();
    List<Polygon> odd = new ArrayList<>();
    for (Polygon face : faces(closed)) {
      LineSegment walk = new LineSegment(corner, face.getInteriorPoint().getCoordinate());
      (ShoreGaps.crossings(closed, walk) % 2 == 0 ? even : odd).add(face);
    }
    return Water.within(buildingsIn(odd) <= buildingsIn(even) ? odd : even, outlines, closed);
  }

  /** Whether so much of the city would stand in this water that it cannot be right. */
  boolean floodsCity(List<Polygon> water) {
    return buildingsIn(water) > FLOOD_SHARE * buildings.size();
  }

  /** Whether the water lies on the wrong side of its shore, which no quay can explain. */
  boolean drownsCity(List<Polygon> water) {
    return 2 * buildingsIn(water) > buildings.size();
  }

  private int buildingsIn(List<Polygon> polygons) {
    return polygons.stream().mapToInt(polygon -> countIn(polygon, buildings)).sum();
  }

  private List<Polygon> faces(List<LineString> closed) {
    GeometryFactory geometry = PolygonAssembler.GEOMETRY;
    Envelope bounds = new Envelope(window.minX(), window.maxX(), window.minY(), window.maxY());
    List<LineString> edges = new ArrayList<>(closed);
    edges.add(((Polygon) geometry.toGeometry(bounds)).getExteriorRing());
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(
        OverlayNGRobust.union(geometry.createMultiLineString(edges.toArray(LineString[]::new))));
    List<Polygon> faces = new ArrayList<>();
    for (Object each : polygonizer.getPolygons()) {
      if (each instanceof Polygon face && bounds.contains(face.getEnvelopeInternal().centre())) {
        faces.add(face);
      }
    }
    return faces;
  }

  /**
   * Points just left of the lines, or right for a negative offset, spread over their stretches in
   * the window.
   */
  private List<Coordinate> probes(List<LineString> lines, double offsetM) {
    List<Coordinate> probes = new ArrayList<>();
    for (LineString line : lines) {
      int segments = line.getNumPoints() - 1;
      for (int i = 0; i < segments; i += 1 + segments / PROBES_PER_SHORE) {
        LineSegment segment = new LineSegment(line.getCoordinateN(i), line.getCoordinateN(i + 1));
        if (segment.getLength() > 0) {
          // A long segment may have only its part nearest to the city in the window.
          double along =
              segment.segmentFraction(new Coordinate(window.centreX(), window.centreY()));
          double margin = Math.min(0.5, 10 / segment.getLength());
          probes.add(
              segment.pointAlongOffset(Math.max(margin, Math.min(1 - margin, along)), offsetM));
        }
      }
    }
    return probes;
  }

  private static int countIn(Polygon polygon, List<Coordinate> points) {
    var locator = new IndexedPointInAreaLocator(polygon);
    Envelope bounds = polygon.getEnvelopeInternal();
    int count = 0;
    for (Coordinate point : points) {
      count += bounds.contains(point) && locator.locate(point) == Location.INTERIOR ? 1 : 0;
    }
    return count;
  }
}
