package org.hoverplan.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.Track;

/**
 * Walks people over one set of {@link Walkways}. Someone who roams makes a correlated random walk:
 * at each node, the straighter a way on is, the likelier. Someone who gathers takes the shortest
 * way to the meeting place, and then roams near it.
 */
final class Walker {
  private static final double SPEED_SPREAD = 0.25;

  /** A gathering fills the ways within this walk of the meeting place. */
  private static final double GATHERING_M = 150;

  private final Walkways ways;

  /** How strongly a straight way on is preferred: the concentration of a von Mises distribution. */
  private final double persistence;

  /** Each node's walk to the meeting place: infinite if there is no way, or no such place. */
  private final double[] toMeetingM;

  Walker(Walkways ways, double persistence, Optional<Point3> meeting) {
    this.ways = ways;
    this.persistence = persistence;
    toMeetingM = new double[ways.nodeCount()];
    Arrays.fill(toMeetingM, Double.POSITIVE_INFINITY);
    meeting.ifPresent(this::measureWalks);
  }

  /** Whether someone at the point has a way to the meeting place. */
  boolean canGather(Point3 start) {
    int node = ways.nodeNear(start);
    return node != Walkways.NO_NODE && Double.isFinite(toMeetingM[node]);
  }

  /** Someone with no way to go stands still. */
  Track walk(Point3 start, double meanSpeedMps, double durationS, SplittableRandom random) {
    double speedMps = meanSpeedMps * (1 + random.nextDouble(-SPEED_SPREAD, SPEED_SPREAD));
    double heightM = ways.city.heightOf(start);
    List<Point3> path = new ArrayList<>(List.of(start));
    double heading = random.nextDouble(2 * Math.PI);
    double leftM = speedMps * durationS;
    int previous = Walkways.NO_NODE;
    for (int node = ways.nodeNear(start); node != Walkways.NO_NODE && leftM > 0; ) {
      Point3 from = path.get(path.size() - 1);
      path.addAll(ways.along(from, node, heightM));
      leftM -= ways.distanceM(node, from.x(), from.y());
      heading = previous == Walkways.NO_NODE ? heading : bearing(previous, node);
      int next = next(node, previous, heading, random);
      previous = node;
      node = next;
    }
    Track standing = Track.standing(start);
    return path.size() == 1
        ? standing
        : standing.then(new Route(path).straightened(), speedMps).until(durationS);
  }

  private int next(int node, int previous, double heading, SplittableRandom random) {
    int[] onward = ways.neighbours(node);
    boolean gathers = Double.isFinite(toMeetingM[node]);
    if (gathers && toMeetingM[node] > GATHERING_M) {
      return Arrays.stream(onward)
          .boxed()
          .min(Comparator.comparingDouble(next -> toMeetingM[next] + lengthM(node, next)))
          .orElse(Walkways.NO_NODE);
    }
    int chosen = previous;
    double totalWeight = 0;
    for (int next : onward) {
      if (next != previous && (!gathers || toMeetingM[next] <= GATHERING_M)) {
        double weight = Math.exp(persistence * Math.cos(bearing(node, next) - heading));
        totalWeight += weight;
        chosen = random.nextDouble(totalWeight) < weight ? next : chosen;
      }
    }
    return chosen;
  }

  /** Dijkstra's algorithm, from the meeting place outwards. */
  private void measureWalks(Point3 meeting) {
    record Reached(int node, double walkM) {}
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::walkM));
    int first = ways.nodeNear(meeting);
    if (first != Walkways.NO_NODE) {
      toMeetingM[first] = 0;
      queue.add(new Reached(first, 0));
    }
    while (!queue.isEmpty()) {
      Reached at = queue.remove();
      if (at.walkM() > toMeetingM[at.node()]) {
        continue;
      }
      for (int next : ways.neighbours(at.node())) {
        double walkM = at.walkM() + lengthM(at.node(), next);
        if (walkM < toMeetingM[next]) {
          toMeetingM[next] = walkM;
          queue.add(new Reached(next, walkM));
        }
      }
    }
  }

  private double lengthM(int node, int next) {
    return ways.distanceM(node, ways.x(next), ways.y(next));
  }

  private double bearing(int node, int next) {
    return Math.atan2(ways.y(next) - ways.y(node), ways.x(next) - ways.x(node));
  }
}
