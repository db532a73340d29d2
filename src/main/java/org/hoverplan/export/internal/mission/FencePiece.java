package org.hoverplan.export.internal.mission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** One line that a geofence should have, and the coarser and finer shapes that can stand for it. */
final class FencePiece {
  private static final int FEWEST_CIRCLE_CORNERS = 16;

  /** The share of its radius that the sides of a circle with those corners keep from the centre. */
  private static final double ROUNDNESS = 0.98;

  /** A circle that was read from a file is kept as a polygon that lies this close around it. */
  private static final double DRAWING_ERROR_M = 0.05;

  /** A shape, and the cost of the step that made it from the next finer one. */
  private record Choice(FenceShape shape, double cost) {}

  final List<NoFlyZone> zones;
  final double distanceM;
  private final LinearRing line;
  private final boolean inclusion;
  private final Geometry route;
  private List<Choice> choices = List.of();
  private int chosen;

  FencePiece(LinearRing line, boolean inclusion, List<NoFlyZone> zones, Geometry route) {
    this.line = line;
    this.inclusion = inclusion;
    this.zones = zones;
    this.route = route;
    distanceM = line.distance(route);
  }

  /** Takes the coarsest shape that stays off the route; empty if none has so few points. */
  Optional<FenceShape> coarsest(int mostPoints) {
    if (mostPoints > 0) {
      choices =
          circle()
              .map(circle -> List.of(new Choice(circle, 0)))
              .orElseGet(() -> outlines(mostPoints));
    }
    return choices.stream().findFirst().map(Choice::shape);
  }

  FenceShape shape() {
    return choices.get(chosen).shape();
  }

  /** The shape with one more corner, if there is one. */
  Optional<FenceShape> finer() {
    return choices.stream().skip(chosen + 1L).findFirst().map(Choice::shape);
  }

  /** How much open air that corner would give back. */
  double gainOfRefining() {
    return choices.get(chosen).cost();
  }

  void refine() {
    chosen++;
  }

  /**
   * The line as a circle, if it is round and that circle is as far from the route as it must be.
   */
  Optional<FenceShape> circle() {
    if (line.getNumPoints() <= FEWEST_CIRCLE_CORNERS) {
      return Optional.empty();
    }
    MinimumBoundingCircle around = new MinimumBoundingCircle(line);
    Polygon inside = line.getFactory().createPolygon(line);
    Point centre = line.getFactory().createPoint(around.getCentre());
    double outerM = around.getRadius();
    double innerM = line.distance(centre);
    if (innerM < ROUNDNESS * outerM || !inside.contains(centre)) {
      return Optional.empty();
    }
    double radiusM = inclusion || outerM - innerM < DRAWING_ERROR_M ? innerM : outerM;
    FenceShape circle = new FenceShape.Circle(around.getCentre(), radiusM, inclusion);
    Coordinate[] way = route.getCoordinates();
    double gapM = Math.min(Geofence.DRIFT_M, distanceM) * (1 - 1e-6);
    boolean keepsOff =
        centre.distance(route) < radiusM == inclusion
            && IntStream.range(0, way.length)
                .noneMatch(i -> circle.isWithin(gapM, way[Math.max(0, i - 1)], way[i]));
    return keepsOff ? Optional.of(circle) : Optional.empty();
  }

  private List<Choice> outlines(int mostPoints) {
    // The hull grows its left side. That is the outside of a clockwise ring, as an inclusion needs.
    LinearRing turned =
        Orientation.isCCW(line.getCoordinates()) == inclusion ? line.reverse() : line;
    Coordinate[] ring = CoordinateArrays.removeRepeatedPoints(turned.getCoordinates());
    List<Choice> outlines = new ArrayList<>();
    for (ProgressiveHull.Stage stage :
        ProgressiveHull.stages(
            Arrays.asList(ring).subList(1, ring.length), mostPoints, route, Geofence.DRIFT_M)) {
      List<Coordinate> corners = new ArrayList<>(stage.corners());
      if (!inclusion) {
        Collections.reverse(corners);
      }
      outlines.add(new Choice(new FenceShape.Outline(corners, inclusion), stage.cost()));
    }
    return outlines;
  }
}
