package org.hoverplan.io.internal.density;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;

/**
 * The cell that each of some points stands for. The points are in metres. If they lie on a grid,
 * its two steps are found from the offsets between neighbours, so the grid may be turned or
 * sheared, lack its empty cells, and have rounded coordinates. Otherwise each has a square.
 */
final class PointCells {
  private static final int SAMPLED_POINTS = 2000;
  private static final int NEIGHBOURS = 12;

  /** A sparse grid may have only this share of its points next to another. */
  private static final double ADJACENT_SHARE = 0.02;

  /** On a grid, nearly all points are within this part of a step of their place. */
  private static final double ROUNDING_STEPS = 0.3;

  /** Rounding may make one step 2 units long and the next 3. */
  private static final double ALIKE_STEPS = 0.55;

  private static final double ON_GRID_SHARE = 0.9;
  private static final double SAME_POINT_M = 0.5;
  private static final double SMALLEST_SQUARE_M = 50;
  private static final double LARGEST_SQUARE_M = 500;
  private static final ItemDistance DISTANCE =
      (one, other) -> ((Coordinate) one.getItem()).distance((Coordinate) other.getItem());

  private final STRtree index = new STRtree();

  /** The two steps of the grid, or none. */
  private final List<Vector2D> steps;

  PointCells(List<Coordinate> points) {
    List<Coordinate> distinct = points.stream().distinct().toList();
    distinct.forEach(point -> index.insert(new Envelope(point), point));
    List<List<Vector2D>> offsets = new ArrayList<>();
    for (int i = 0; i < distinct.size(); i += 1 + distinct.size() / SAMPLED_POINTS) {
      offsets.add(offsetsFrom(distinct.get(i)));
    }
    offsets.removeIf(List::isEmpty);
    steps = offsets.isEmpty() ? List.of() : gridSteps(offsets);
  }

  boolean isGrid() {
    return !steps.isEmpty();
  }

  /** The grid's cell, or else a square as wide as the way to the nearest other point. */
  Polygon around(Coordinate point) {
    List<Vector2D> sides = steps;
    if (!isGrid()) {
      double nearestM = offsetsFrom(point).stream().mapToDouble(Vector2D::length).min().orElse(0);
      double sideM = Math.max(SMALLEST_SQUARE_M, Math.min(nearestM, LARGEST_SQUARE_M));
      sides = List.of(new Vector2D(sideM, 0), new Vector2D(0, sideM));
    }
    PolygonAssembler ring = new PolygonAssembler();
    for (int corner = 0; corner < 4; corner++) {
      Vector2D out =
          sides
              .get(0)
              .multiply(corner < 2 ? -0.5 : 0.5)
              .add(sides.get(1).multiply(corner == 0 || corner == 3 ? -0.5 : 0.5));
      ring.add(point.x + out.getX(), point.y + out.getY(), Double.NaN);
    }
    return PolygonAssembler.polygon(List.of(ring.close()));
  }

  /** To the nearest other points, the shortest first. */
  private List<Vector2D> offsetsFrom(Coordinate point) {
    return Stream.of(index.nearestNeighbour(new Envelope(point), point, DISTANCE, NEIGHBOURS + 1))
        .map(other -> new Vector2D(point, (Coordinate) other))
        .filter(offset -> offset.length() > SAME_POINT_M)
        .sorted(Comparator.comparingDouble(Vector2D::length))
        .toList();
  }

  /** The shortest usual offset, and the shortest across it. A single row has square cells. */
  private static List<Vector2D> gridSteps(List<List<Vector2D>> offsets) {
    Vector2D along = usualStep(offsets, offset -> true, Double.POSITIVE_INFINITY).orElseThrow();
    Vector2D across =
        usualStep(
                offsets,
                offset -> Math.abs(cross(along, offset)) > along.lengthSquared() / 2,
                along.length())
            .map(
                step ->
                    step.subtract(
                        along.multiply(Math.rint(step.dot(along) / along.lengthSquared()))))
            .orElse(along.rotateByQuarterCircle(1));
    double cellM2 = cross(along, across);
    List<Vector2D> tested = offsets.stream().flatMap(own -> own.stream().limit(4)).toList();
    long onGrid =
        tested.stream()
            .filter(
                offset ->
                    isWhole(cross(offset, across) / cellM2)
                        && isWhole(cross(along, offset) / cellM2))
            .count();
    return onGrid >= ON_GRID_SHARE * tested.size() ? List.of(along, across) : List.of();
  }

  /**
   * A short one of the eligible offsets, averaged with its like to undo the rounding.
   *
   * @param stepM the length of the shorter step, if that is known
   */
  private static Optional<Vector2D> usualStep(
      List<List<Vector2D>> offsets, Predicate<Vector2D> eligible, double stepM) {
    List<Vector2D> shortest =
        offsets.stream()
            .flatMap(own -> own.stream().filter(eligible).limit(1))
            .sorted(Comparator.comparingDouble(Vector2D::length))
            .toList();
    if (shortest.isEmpty()) {
      return Optional.empty();
    }
    Vector2D seed = shortest.get((int) (ADJACENT_SHARE * shortest.size()));
    List<Vector2D> alike =
        offsets.stream()
            .flatMap(List::stream)
            .filter(eligible)
            .map(offset -> offset.dot(seed) < 0 ? offset.negate() : offset)
            .filter(offset -> offset.distance(seed) < ALIKE_STEPS * Math.min(stepM, seed.length()))
            .toList();
    return alike.stream().reduce(Vector2D::add).map(sum -> sum.divide(alike.size()));
  }

  private static boolean isWhole(double steps) {
    return Math.abs(steps - Math.rint(steps)) < ROUNDING_STEPS;
  }

  private static double cross(Vector2D one, Vector2D other) {
    return one.getX() * other.getY() - one.getY() * other.getX();
  }
}
