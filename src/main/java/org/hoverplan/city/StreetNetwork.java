package org.hoverplan.city;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.internal.Door;
import org.locationtech.jts.geom.Coordinate;

/**
 * The walkable streets as an undirected graph. Every vertex of a centre line is a node, shared by
 * the streets that meet there, so an edge is straight and has a length. Nodes and edges are
 * numbered from 0. A real map's network has several unconnected parts.
 */
@Door
public final class StreetNetwork {
  private final List<Coordinate> nodes = new ArrayList<>();
  private final List<Street> streetOfEdge = new ArrayList<>();

  /** The two nodes of each edge, side by side. */
  private final int[] ends;

  /** A node's edges are a run of {@link #edgesByNode}, which starts here. */
  private final int[] firstEdge;

  private final int[] edgesByNode;

  StreetNetwork(List<Street> streets) {
    Map<Coordinate, Integer> numbers = new HashMap<>();
    IntStream.Builder pairs = IntStream.builder();
    for (Street street : streets) {
      for (int v = 1; street.isWalkable() && v < street.vertexCount(); v++) {
        Coordinate from = new Coordinate(street.x(v - 1), street.y(v - 1));
        Coordinate to = new Coordinate(street.x(v), street.y(v));
        if (!from.equals2D(to)) {
          pairs.add(numbers.computeIfAbsent(from, this::addNode));
          pairs.add(numbers.computeIfAbsent(to, this::addNode));
          streetOfEdge.add(street);
        }
      }
    }
    ends = pairs.build().toArray();
    firstEdge = new int[nodes.size() + 1];
    for (int node : ends) {
      firstEdge[node + 1]++;
    }
    for (int node = 0; node < nodes.size(); node++) {
      firstEdge[node + 1] += firstEdge[node];
    }
    edgesByNode = new int[ends.length];
    int[] next = firstEdge.clone();
    for (int end = 0; end < ends.length; end++) {
      edgesByNode[next[ends[end]]++] = end / 2;
    }
  }

  private int addNode(Coordinate point) {
    nodes.add(point);
    return nodes.size() - 1;
  }

  public int nodeCount() {
    return nodes.size();
  }

  public double x(int node) {
    return nodes.get(node).x;
  }

  public double y(int node) {
    return nodes.get(node).y;
  }

  /** The number of edges at the node: 1 at a dead end, and 3 or more at a junction. */
  public int degree(int node) {
    return firstEdge[node + 1] - firstEdge[node];
  }

  /** One of the node's edges, for an index from 0 to one less than its degree. */
  public int edgeAt(int node, int index) {
    return edgesByNode[firstEdge[node] + index];
  }

  public int edgeCount() {
    return streetOfEdge.size();
  }

  public int from(int edge) {
    return ends[2 * edge];
  }

  public int to(int edge) {
    return ends[2 * edge + 1];
  }

  /** The node at the edge's other end. */
  public int across(int edge, int node) {
    return from(edge) == node ? to(edge) : from(edge);
  }

  public double lengthM(int edge) {
    return nodes.get(from(edge)).distance(nodes.get(to(edge)));
  }

  /** The street that the edge is a piece of. */
  public Street street(int edge) {
    return streetOfEdge.get(edge);
  }
}
