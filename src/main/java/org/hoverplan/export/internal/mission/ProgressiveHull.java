package org.hoverplan.export.internal.mission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Triangle;

/**
 * Takes corners off a ring one at a time, so that the closed side, on its left, only grows. A step
 * cuts across a dent, or drops a side and extends its two neighbours until they meet. The step that
 * adds the least area, as seen from the route, goes first. No step makes the ring cross itself, or
 * brings it within a margin of the route where it was not so near before.
 */
final class ProgressiveHull {
  private static final int FEWEST_CORNERS = 4;
  private static final double SLACK_M = 1e-6;

  /** A ring, without its first corner repeated, and the cost of the step that led to it. */
  record Stage(List<Coordinate> corners, double cost) {}

  private static final class Corner {
    Coordinate at;
    Corner before = this;
    Corner after = this;

    /** The step that would remove this corner, if there is one. */
    @Nullable Step step;

    Corner(Coordinate at) {
      this.at = at;
    }
  }

  /**
   * Adds a triangle. If it extends, the corner's side goes and the next corner moves to the tip.
   */
  private record Step(
      Corner corner,
      boolean extendsSides,
      Coordinate from,
      Coordinate tip,
      Coordinate to,
      double cost) {}

  private final Geometry route;
  private final double marginM;
  private final PriorityQueue<Step> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Step::cost));
  private Corner first;
  private int size = 1;

  private ProgressiveHull(List<Coordinate> ring, Geometry route, double marginM) {
    this.route = route;
    this.marginM = marginM;
    first = new Corner(ring.get(0));
    for (; size < ring.size(); size++) {
      Corner corner = new Corner(ring.get(size));
      join(first.before, corner);
      join(corner, first);
    }
  }

  /** The stages with at most so many corners, the coarsest first. There may be none. */
  static List<Stage> stages(
      List<Coordinate> ring, int mostCorners, Geometry route, double marginM) {
    ProgressiveHull hull = new ProgressiveHull(ring, route, marginM);
    List<Stage> stages = new ArrayList<>();
    for (OptionalDouble cost = OptionalDouble.of(0); cost.isPresent(); cost = hull.takeStep()) {
      if (hull.size <= mostCorners) {
        stages.add(
            0, new Stage(hull.corners().map(corner -> corner.at).toList(), cost.getAsDouble()));
      }
    }
    return stages;
  }

  /** Returns the step's cost; empty if no step is left. */
  private OptionalDouble takeStep() {
    // A step that crossed the ring may have become possible, so the queue is filled once more.
    for (int pass = 0; pass < 2 && size > FEWEST_CORNERS; pass++) {
      if (pass > 0) {
        corners().forEach(this::offerStep);
      }
      for (Step step = queue.poll(); step != null; step = queue.poll()) {
        if (step.equals(step.corner.step) && !meetsRing(step)) {
          apply(step);
          return OptionalDouble.of(step.cost);
        }
      }
    }
    return OptionalDouble.empty();
  }

  private void apply(Step step) {
    Corner gone = step.corner;
    gone.step = null;
    first = gone.after;
    if (step.extendsSides) {
      first.at = step.tip;
    }
    join(gone.before, first);
    size--;
    Stream.of(first.before.before, first.before, first, first.after).forEach(this::offerStep);
  }

  private void offerStep(Corner corner) {
    corner.step = null;
    Coordinate before = corner.before.at;
    Coordinate next = corner.after.at;
    Coordinate beyond = corner.after.after.at;
    if (!turnsLeft(before, corner.at, next)) {
      offer(corner, false, before, corner.at, next);
    } else if (turnsLeft(corner.at, next, beyond)) {
      Coordinate tip = Intersection.intersection(before, corner.at, next, beyond);
      if (tip != null && turnsLeft(corner.at, tip, next)) {
        offer(corner, true, corner.at, tip, next);
      }
    }
  }

  private void offer(
      Corner corner, boolean extendsSides, Coordinate from, Coordinate tip, Coordinate to) {
    GeometryFactory factory = route.getFactory();
    double gapM = factory.createPolygon(new Coordinate[] {from, tip, to, from}).distance(route);
    Coordinate[] replaced =
        extendsSides ? new Coordinate[] {from, to} : new Coordinate[] {from, tip, to};
    if (gapM >= marginM
        || (gapM > 0 && gapM >= factory.createLineString(replaced).distance(route) - SLACK_M)) {
      double cost = Triangle.area(from, tip, to) / Math.pow(gapM + marginM, 2);
      corner.step = new Step(corner, extendsSides, from, tip, to, cost);
      queue.add(corner.step);
    }
  }

  /** Whether the rest of the ring touches the step's triangle. */
  private boolean meetsRing(Step step) {
    Envelope box = new Envelope(step.from, step.to);
    box.expandToInclude(step.tip);
    Coordinate[] triangle = {step.from, step.tip, step.to, step.from};
    Corner start = step.corner.after.after;
    Corner end = step.extendsSides ? step.corner.before : step.corner.before.before;
    for (Corner corner = start; corner != end.after; corner = corner.after) {
      if (box.intersects(corner.at, corner.after.at)
          && (PointLocation.isInRing(corner.at, triangle)
              || (corner != end && crosses(corner.at, corner.after.at, triangle)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean crosses(Coordinate from, Coordinate to, Coordinate[] triangle) {
    return IntStream.range(0, 3)
        .anyMatch(i -> Distance.segmentToSegment(from, to, triangle[i], triangle[i + 1]) < SLACK_M);
  }

  private Stream<Corner> corners() {
    return Stream.iterate(first, corner -> corner.after).limit(size);
  }

  private static boolean turnsLeft(Coordinate from, Coordinate through, Coordinate to) {
    return Orientation.index(from, through, to) == Orientation.LEFT;
  }

  private static void join(Corner before, Corner after) {
    before.after = after;
    after.before = before;
  }
}
