package org.hoverplan.planner.internal.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The spiral disk cover of Lyu, Zeng, Zhang and Lim, "Placement Optimization of UAV-Mounted Mobile
 * Base Stations". Disks are laid one after another, anticlockwise along the convex hull of the
 * users who are still uncovered. Each takes as many users of the hull as it can, and then inner
 * ones.
 */
public final class SpiralCover {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** A disk's centre on the ground, and how many users it was the first to cover. */
  public record Disk(Coordinate centre, int users) {}

  private final double radiusM;
  private final List<Coordinate> held = new ArrayList<>();
  private Coordinate centre;

  private SpiralCover(Coordinate first, double radiusM) {
    this.radiusM = radiusM;
    centre = first;
    held.add(first);
  }

  /** Disks of this radius that cover every user, or the first {@code mostDisks} of them. */
  public static List<Disk> of(List<Coordinate> users, double radiusM, int mostDisks) {
    List<Disk> disks = new ArrayList<>();
    List<Coordinate> uncovered = new ArrayList<>(users);
    List<Coordinate> ahead = List.of();
    while (!uncovered.isEmpty() && disks.size() < mostDisks) {
      List<Coordinate> boundary = anticlockwiseHull(uncovered);
      Collections.rotate(
          boundary,
          -ahead.stream().mapToInt(boundary::indexOf).filter(at -> at >= 0).findFirst().orElse(0));
      SpiralCover disk = new SpiralCover(boundary.get(0), radiusM);
      disk.localCover(boundary);
      disk.localCover(uncovered);
      int before = uncovered.size();
      uncovered.removeIf(disk::covers);
      disks.add(new Disk(disk.centre, before - uncovered.size()));
      ahead = boundary;
    }
    return disks;
  }

  /**
   * The paper's LocalCover: takes the nearest of the others for as long as one disk holds them all.
   */
  private void localCover(List<Coordinate> offered) {
    List<Coordinate> others = new ArrayList<>(offered);
    for (int tested = 0; ; ) {
      List<Coordinate> newlyHeld = List.copyOf(held.subList(tested, held.size()));
      others.removeIf(
          other -> newlyHeld.stream().anyMatch(own -> own.distance(other) > 2 * radiusM));
      tested = held.size();
      others.stream().filter(this::covers).forEach(held::add);
      others.removeIf(this::covers);
      if (others.isEmpty()) {
        return;
      }
      Coordinate nearest = Collections.min(others, Comparator.comparingDouble(centre::distance));
      Coordinate[] wanted =
          Stream.concat(held.stream(), Stream.of(nearest)).toArray(Coordinate[]::new);
      MinimumBoundingCircle circle =
          new MinimumBoundingCircle(GEOMETRY.createMultiPointFromCoords(wanted));
      if (circle.getRadius() > radiusM) {
        return;
      }
      centre = circle.getCentre();
      held.add(nearest);
      others.remove(nearest);
    }
  }

  private boolean covers(Coordinate user) {
    return user.distance(centre) <= radiusM * (1 + 1e-9);
  }

  private static List<Coordinate> anticlockwiseHull(List<Coordinate> points) {
    Coordinate[] ring =
        new ConvexHull(points.toArray(Coordinate[]::new), GEOMETRY)
            .getConvexHull()
            .getCoordinates();
    List<Coordinate> hull =
        Arrays.stream(ring).distinct().collect(Collectors.toCollection(ArrayList::new));
    if (hull.size() > 2 && !Orientation.isCCW(ring)) {
      Collections.reverse(hull);
    }
    return hull;
  }
}
