package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Route;

/**
 * Makes a safe path short and leaves it few waypoints, by the shortcuts and partial shortcuts of
 * Geraerts and Overmars, "Creating high-quality paths for motion planning". Every new leg is tested
 * exactly, so the path stays safe.
 */
final class RouteShortener {
  private static final int MAX_ROUNDS = 6;
  private static final int PIECES_PER_LEG = 6;
  private static final int HALVINGS = 4;

  /** Within this distance of the route's ends, a leg keeps the clearance but not the margin. */
  private static final double APPROACH_M = 6;

  /** The longest detour that is accepted to save one waypoint. */
  private static final double DETOUR_PER_WAYPOINT_M = 3;

  private final FreeSpace space;
  private final Point3 start;
  private final Point3 end;

  RouteShortener(FreeSpace space, Point3 start, Point3 end) {
    this.space = space;
    this.start = start;
    this.end = end;
  }

  /** Takes safe waypoints from the start to the end. */
  Route shorten(List<Point3> waypoints) {
    List<Point3> path = skipAhead(corners(waypoints));
    double beforeM = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MAX_ROUNDS && new Route(path).lengthM() < beforeM - 0.5; round++) {
      beforeM = new Route(path).lengthM();
      for (int direction = 0; direction < 2; direction++) {
        straightenEachAxis(path);
        Collections.reverse(path);
        path = skipAhead(subdivided(path));
      }
    }
    mergeCorners(path);
    return new Route(path);
  }

  /** Whether a drone may fly straight from one point to another. */
  boolean isSafe(Point3 from, Point3 to) {
    Leg leg = new Leg(from, to);
    double approach = APPROACH_M / leg.lengthM();
    double first = isEnd(from) ? approach : 0;
    double last = isEnd(to) ? 1 - approach : 1;
    return (first >= last || space.keepsMargin(new Leg(leg.at(first), leg.at(last))))
        && (!(isEnd(from) || isEnd(to)) || space.keepsClearance(leg));
  }

  private boolean isEnd(Point3 point) {
    return point.equals(start) || point.equals(end);
  }

  private static List<Point3> corners(List<Point3> path) {
    return new ArrayList<>(new Route(path).straightened().waypoints());
  }

  /** Drops each waypoint that a safe straight leg from the last kept one can bypass. */
  private List<Point3> skipAhead(List<Point3> path) {
    List<Point3> kept = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size() - 1; i++) {
      if (!isSafe(kept.get(kept.size() - 1), path.get(i + 1))) {
        kept.add(path.get(i));
      }
    }
    kept.add(path.get(path.size() - 1));
    return corners(kept);
  }

  private static List<Point3> subdivided(List<Point3> path) {
    List<Point3> points = new ArrayList<>(List.of(path.get(0)));
    for (Leg leg : Leg.along(new Route(path)).toList()) {
      for (int piece = 1; piece < PIECES_PER_LEG; piece++) {
        points.add(leg.at((double) piece / PIECES_PER_LEG));
      }
      points.add(leg.to());
    }
    return points;
  }

  /** Slides each waypoint towards the chord of its neighbours: in height, and then across. */
  private void straightenEachAxis(List<Point3> path) {
    for (int i = 1; i < path.size() - 1; i++) {
      Point3 before = path.get(i - 1);
      Point3 after = path.get(i + 1);
      double inM = before.distanceTo(path.get(i));
      Point3 onChord = new Leg(before, after).at(inM / (inM + path.get(i).distanceTo(after)));
      slide(path, i, Leg.atZ(path.get(i), onChord.z()));
      slide(path, i, Leg.atZ(onChord, path.get(i).z()));
    }
  }

  private void slide(List<Point3> path, int index, Point3 target) {
    Leg way = new Leg(path.get(index), target);
    Point3 before = path.get(index - 1);
    Point3 after = path.get(index + 1);
    for (int halving = 0; halving < HALVINGS; halving++) {
      Point3 moved = way.at(1.0 / (1 << halving));
      if (lengthM(before, moved, after) < lengthM(before, way.from(), after) - 0.01
          && isSafe(before, moved)
          && isSafe(moved, after)) {
        path.set(index, moved);
        return;
      }
    }
  }

  /**
   * Drops a waypoint that is not needed, and joins two where the legs on either side would meet.
   */
  private void mergeCorners(List<Point3> path) {
    int i = 1;
    while (i < path.size() - 1) {
      boolean merged = isSafe(path.get(i - 1), path.get(i + 1));
      if (!merged && i < path.size() - 2) {
        Optional<Point3> joint = joint(path.subList(i - 1, i + 3));
        merged = joint.isPresent();
        if (merged) {
          path.set(i + 1, joint.orElseThrow());
        }
      }
      if (merged) {
        path.remove(i);
        i = Math.max(1, i - 1);
      } else {
        i++;
      }
    }
  }

  /** One waypoint that can stand for the middle two of four. */
  private Optional<Point3> joint(List<Point3> four) {
    Leg in = new Leg(four.get(0), four.get(1));
    Leg out = new Leg(four.get(3), four.get(2));
    double limitM = new Route(four).lengthM() + DETOUR_PER_WAYPOINT_M;
    return Stream.of(in.at(in.fractionNearestLine(out)), out.at(out.fractionNearestLine(in)))
        .filter(joint -> lengthM(in.from(), joint, out.from()) <= limitM)
        .filter(joint -> isSafe(in.from(), joint) && isSafe(joint, out.from()))
        .findFirst();
  }

  private static double lengthM(Point3 from, Point3 through, Point3 to) {
    return from.distanceTo(through) + through.distanceTo(to);
  }
}
