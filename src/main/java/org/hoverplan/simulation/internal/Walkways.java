package org.hoverplan.simulation.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.sight.LineOfSight;

/**
 * Where people walk, as a graph: the map's streets or, where it has none, a lattice over its open
 * ground. No edge leaves the area or passes through a building and, as for drawn users, none leaves
 * the map's data unless the scenario gives an area. Edges are tested when first used.
 */
abstract class Walkways {
  static final int NO_NODE = -1;

  /** Edges are tested at this height, in pieces that are short enough to follow the ground. */
  static final double HEAD_HEIGHT_M = 1.5;

  private static final double PIECE_M = 6;

  final City city;
  final Rect area;
  private final LineOfSight sight;
  private final boolean mappedOnly;
  private final int[][] neighbours;

  Walkways(Instance instance, int nodeCount) {
    city = instance.city();
    area = instance.airspace().area();
    sight = instance.inputs().sight();
    mappedOnly = instance.hasMap() && instance.scenario().find(InstanceKeys.AREA).isEmpty();
    neighbours = new int[nodeCount][];
  }

  abstract double x(int node);

  abstract double y(int node);

  /** The nodes that the node has edges to, before those edges are tested. */
  abstract IntStream adjacent(int node);

  /** A node near the point that has a way on, or {@link #NO_NODE}. */
  abstract int nodeNear(Point3 point);

  final int nodeCount() {
    return neighbours.length;
  }

  final int[] neighbours(int node) {
    if (neighbours[node] == null) {
      neighbours[node] = adjacent(node).filter(next -> isPassable(node, next)).toArray();
    }
    return neighbours[node];
  }

  final double distanceM(int node, double x, double y) {
    return Math.hypot(x(node) - x, y(node) - y);
  }

  /** Points along an edge at a height above the ground, without its start. */
  final List<Point3> along(Point3 from, int node, double heightM) {
    int pieces =
        city.terrain().isFlat()
            ? 1
            : (int) Math.ceil(distanceM(node, from.x(), from.y()) / PIECE_M);
    return IntStream.rangeClosed(1, pieces)
        .mapToObj(
            piece ->
                city.pointAt(
                    from.x() + (x(node) - from.x()) * piece / pieces,
                    from.y() + (y(node) - from.y()) * piece / pieces,
                    heightM))
        .toList();
  }

  /** Whether someone at the point can walk straight to the node. */
  boolean isOpenTo(int node, Point3 point) {
    Point3 from = city.pointAt(point.x(), point.y(), HEAD_HEIGHT_M);
    for (Point3 to : along(from, node, HEAD_HEIGHT_M)) {
      if (!sight.isClear(from, to)) {
        return false;
      }
      from = to;
    }
    return true;
  }

  final boolean isInBounds(int node) {
    return area.contains(x(node), y(node)) && (!mappedOnly || city.isMapped(x(node), y(node)));
  }

  private boolean isPassable(int node, int next) {
    return isInBounds(next) && isOpenTo(next, new Point3(x(node), y(node), 0));
  }
}
