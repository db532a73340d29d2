package org.hoverplan.io.internal.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.hoverplan.io.internal.footprint.FootprintRings;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Takes land back from water that rests on a guess. Where a shore has a gap, the true one may run
 * anywhere, as round a quay that an extract has cut off. So buildings and streets in the water
 * beyond the line that closes the gap stand on land, and so does all between them and that line.
 * With neither, a coastline's missing nodes still show that it leaves the map there.
 */
final class LandBeyondGaps {
  /** The land reaches this far round a building or a street. */
  private static final double VERGE_M = 15;

  /** What lies further out than this from the land found so far is an island or a lighthouse. */
  private static final double LONGEST_STEP_M = 300;

  private static final double LONGEST_EMPTY_QUAY_M = 500;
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

  /** How a gap is read: the land beyond it, which may be empty, and a sentence that says why. */
  record Reading(LineString gap, Geometry land, String reason) {
    List<Polygon> takenFrom(List<Polygon> water) {
      return land.isEmpty()
          ? water
          : water.stream()
              .map(face -> OverlayNGRobust.overlay(face, land, OverlayNG.DIFFERENCE))
              .flatMap(rest -> FootprintRings.polygonsOf(rest).stream())
              .toList();
    }
  }

  /**
   * The gaps that have land beyond them, or are wide and on the map. The largest land comes first.
   *
   * @param cuts the gaps in a coastline's way whose nodes are missing, with the sea on their right
   */
  List<Reading> in(Shores.Water water, List<LineString> cuts) {
    List<LineString> guesses = water.guesses();
    if (guesses.isEmpty() || water.faces().isEmpty()) {
      return List.of();
    }
    IndexedFacetDistance toShores =
        new IndexedFacetDistance(GEOMETRY.buildGeometry(water.shores()));
    Map<LineString, List<Point>> signsByGuess = new LinkedHashMap<>();
    guesses.forEach(guess -> signsByGuess.put(guess, new ArrayList<>()));
    for (Point sign : signsOfLand(water.faces())) {
      LineString guess = Collections.min(guesses, Comparator.comparingDouble(sign::distance));
      // A quay may run out aslant. What hugs a mapped shore is moored there, or drawn a little off.
      double shoreM = toShores.distance(sign);
      if (shoreM > VERGE_M && sign.distance(guess) < 2 * shoreM) {
        Objects.requireNonNull(signsByGuess.get(guess)).add(sign);
      }
    }
    List<Reading> readings = new ArrayList<>();
    signsByGuess.forEach(
        (guess, signs) -> {
          Geometry land = landBeyond(guess, toShores.distance(guess.getEndPoint()) == 0, signs);
          if (!land.isEmpty()) {
            readings.add(
                new Reading(
                    guess, land, "Buildings or streets lie beyond it, so that is read as land."));
          } else if (guess.getLength() > ShoreGaps.NARROW_M
              && Stream.of(guess.getCoordinates())
                  .allMatch(end -> city.area().contains(end.x, end.y))) {
            readings.add(
                cuts.stream()
                    .filter(cut -> cut.equalsNorm(guess))
                    .findFirst()
                    .flatMap(cut -> quayToEdge(cut, water.shores()))
                    .orElse(
                        new Reading(
                            guess,
                            land,
                            "Nothing stands beyond it, so it is closed with a straight line.")));
          }
        });
    readings.sort(
        Comparator.comparingDouble((Reading each) -> -each.land().getArea())
            .thenComparingDouble(each -> -each.gap().getLength()));
    return readings;
  }

  /**
   * An extract lacks only the nodes beyond its edge, so the shore runs there from both ends of a
   * cut. Empty if the edge is too far out for a quay, or another shore is in the way.
   */
  private Optional<Reading> quayToEdge(LineString cut, List<LineString> shores) {
    LineSegment root = new LineSegment(cut.getCoordinateN(0), cut.getCoordinateN(1));
    Vector2D seaward = new Vector2D(root.p0, root.p1).normalize().rotateByQuarterCircle(-1);
    double lengthM = ShoreGaps.exitM(city.area(), root.midPoint(), seaward.getX(), seaward.getY());
    Vector2D out = seaward.multiply(lengthM);
    if (root.getLength() > ShoreGaps.WIDEST_QUAY_M
        || lengthM > LONGEST_EMPTY_QUAY_M
        || ShoreGaps.crossings(
                shores, new LineSegment(root.midPoint(), out.translate(root.midPoint())))
            > 0) {
      return Optional.empty();
    }
    Coordinate[] corners = {
      root.p0, root.p1, out.translate(root.p1), out.translate(root.p0), root.p0
    };
    return Optional.of(
        new Reading(
            cut,
            GEOMETRY.createPolygon(corners),
            "Its nodes are missing there, so it is read as a quay that runs to the edge of the map."));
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
