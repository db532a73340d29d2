package org.hoverplan.simulation.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.city.StreetNetwork;
import org.hoverplan.problem.Instance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** The walkable streets of the map, without the short, isolated parts. */
final class StreetWalkways extends Walkways {
  /** A connected part with less street than this is left out, such as a path in a closed yard. */
  private static final double MIN_PART_LENGTH_M = 300;

  private static final double MAX_DISTANCE_TO_STREET_M = 150;

  private final StreetNetwork streets;
  private final STRtree usableEdges = new STRtree();

  StreetWalkways(Instance instance) {
    super(instance, instance.city().ground().walkingNetwork().nodeCount());
    streets = city.ground().walkingNetwork();
    BitSet seen = new BitSet();
    for (int node = 0; node < nodeCount(); node++) {
      if (!seen.get(node) && isInBounds(node)) {
        List<Edge> part = edgesConnectedTo(node, seen);
        if (part.stream().mapToDouble(edge -> edge.line().getLength()).sum() >= MIN_PART_LENGTH_M) {
          part.forEach(
              edge -> usableEdges.insert(new Envelope(edge.line().p0, edge.line().p1), edge));
        }
      }
    }
  }

  private record Edge(int from, int to, LineSegment line) {}

  boolean isEmpty() {
    return usableEdges.isEmpty();
  }

  /** The nearest point of a street, at the point's own height; empty if there is none near. */
  Optional<Point3> onStreet(Point3 point) {
    Coordinate at = new Coordinate(point.x(), point.y());
    return edgeNear(at)
        .map(edge -> edge.line().closestPoint(at))
        .map(nearest -> city.pointAt(nearest.x, nearest.y, city.heightOf(point)));
  }

  @Override
  double x(int node) {
    return streets.x(node);
  }

  @Override
  double y(int node) {
    return streets.y(node);
  }

  @Override
  IntStream adjacent(int node) {
    return IntStream.range(0, streets.degree(node))
        .map(i -> streets.across(streets.edgeAt(node, i), node));
  }

  /** The nearer end of the nearest street's edge. */
  @Override
  int nodeNear(Point3 point) {
    Coordinate at = new Coordinate(point.x(), point.y());
    return edgeNear(at)
        .map(edge -> edge.line().segmentFraction(at) < 0.5 ? edge.from() : edge.to())
        .orElse(NO_NODE);
  }

  private Optional<Edge> edgeNear(Coordinate at) {
    Envelope reach = new Envelope(at);
    reach.expandBy(MAX_DISTANCE_TO_STREET_M);
    List<?> near = usableEdges.query(reach);
    return near.stream()
        .map(Edge.class::cast)
        .min(Comparator.comparingDouble(edge -> edge.line().distance(at)))
        .filter(edge -> edge.line().distance(at) <= MAX_DISTANCE_TO_STREET_M);
  }

  private List<Edge> edgesConnectedTo(int first, BitSet seen) {
    List<Edge> edges = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(first));
    seen.set(first);
    while (!open.isEmpty()) {
      int node = open.remove();
      for (int next : neighbours(node)) {
        if (node < next) {
          edges.add(new Edge(node, next, new LineSegment(x(node), y(node), x(next), y(next))));
        }
        if (!seen.get(next)) {
          seen.set(next);
          open.add(next);
        }
      }
    }
    return edges;
  }
}
