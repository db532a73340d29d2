package org.hoverplan.io.internal.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Takes land back from water that rests on a guess. Where a shore has a gap, the true one may run
 * anywhere, as round a quay that an extract has cut off. So buildings and streets in the water
 * beyond the line that closes the gap stand on land, and so does all between them and that line.
 */
final class LandBeyondGaps {
  /** The land reaches this far round a building or a street. */
  private static final double VERGE_M = 15;

  /** What lies further out than this from the land found so far is an island or a lighthouse. */
  private static final double LONGEST_STEP_M = 300;

  private static final double STREET_STEP_M = 20;
  private static final GeometryFactory GEOMETRY = PolygonAssembler.GEOMETRY;

  private final City city;
  private final List<Street> streets;
  private final List<Polygon> decks;

  /** What stands on the decks, which are piers and bridges, shows no land. */
  LandBeyondGaps(City city, List<Street> streets, List<Polygon> decks) {
    this.city = city;
    this.streets = streets;
    this.decks = decks;
  }

  /**
   * The land in the water, for each guess that has some beyond it.
   *
   * @param shores the lines that the map has
   * @param guesses the straight lines that close them
   */
  List<Geometry> in(List<Polygon> water, List<LineString> shores, List<LineString> guesses) {
    if (guesses.isEmpty() || water.isEmpty()) {
      return List.of();
    }
    IndexedFacetDistance toShores = new IndexedFacetDistance(GEOMETRY.buildGeometry(shores));
    Map<LineString, List<Point>> signsByGuess = new LinkedHashMap<>();
    for (Point sign : signsOfLand(water)) {
      LineString guess = Collections.min(guesses, Comparator.comparingDouble(sign::distance));
      // A quay may run out aslant. What hugs a mapped shore is moored there, or drawn a little off.
      double shoreM = toShores.distance(sign);
      if (shoreM > VERGE_M && sign.distance(guess) < 2 * shoreM) {
        signsByGuess.computeIfAbsent(guess, first -> new ArrayList<>()).add(sign);
      }
    }
    List<Geometry> land = new ArrayList<>();
    signsByGuess.forEach(
        (guess, signs) ->
            land.add(landBeyond(guess, toShores.distance(guess.getEndPoint()) == 0, signs)));
    land.removeIf(Geometry::isEmpty);
    return land;
  }

  /**
   * The convex hull of the signs and of the guess. A quay is as wide as its root all the way out.
   */
  private static Geometry landBeyond(LineString guess, boolean isLink, List<Point> signs) {
    LineSegment line = new LineSegment(guess.getCoordinateN(0), guess.getCoordinateN(1));
    signs.sort(Comparator.comparingDouble(guess::distance));
    Geometry land = GEOMETRY.createPolygon();
    for (Point sign : signs) {
      if (Math.min(sign.distance(guess), land.isEmpty() ? Double.MAX_VALUE : sign.distance(land))
          > LONGEST_STEP_M) {
        continue;
      }
      Coordinate at = sign.getCoordinate();
      Coordinate foot = line.closestPoint(at);
      List<Coordinate> corners = new ArrayList<>(List.of(land.getCoordinates()));
      corners.addAll(List.of(sign.buffer(VERGE_M, 2).getCoordinates()));
      for (Coordinate end : isLink ? List.of(line.p0, line.p1) : List.of(line.p0, foot)) {
        corners.add(end);
        if (isLink && line.getLength() <= ShoreGaps.WIDEST_QUAY_M) {
          corners.add(new Coordinate(end.x + at.x - foot.x, end.y + at.y - foot.y));
        }
      }
      land = GEOMETRY.createMultiPointFromCoords(corners.toArray(Coordinate[]::new)).convexHull();
    }
    return land;
  }

  /** The corners of buildings, and points along streets, that are in the open water. */
  private List<Point> signsOfLand(List<Polygon> water) {
    Ground ground = Ground.of(Map.of(Surface.WATER, water, Surface.PIER, decks), List.of());
    List<Geometry> shapes = new ArrayList<>();
    for (int building = 0; building < city.buildingCount(); building++) {
      Rect box = city.footprints().bounds(building);
      if (ground.isOpenWater(box.centreX(), box.centreY())) {
        shapes.add(city.footprints().polygon(building));
      }
    }
    for (Street street : streets) {
      if (!street.isBridge()) {
        shapes.add(Densifier.densify(street.centreLine(), STREET_STEP_M));
      }
    }
    return shapes.stream()
        .flatMap(shape -> Stream.of(shape.getCoordinates()))
        .filter(at -> ground.isOpenWater(at.x, at.y))
        .map(GEOMETRY::createPoint)
        .toList();
  }
}
