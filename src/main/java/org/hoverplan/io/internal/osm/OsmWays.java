package org.hoverplan.io.internal.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** The shapes of a file's ways, in degrees. Nodes and ways may come in any order. */
final class OsmWays {
  private final OsmNodes nodes = new OsmNodes();
  private final Map<Long, long[]> nodesOfWay = new HashMap<>();
  private final Map<Long, List<Coordinate>> pointsOfWay = new HashMap<>();

  void putNode(long id, double lon, double lat) {
    nodes.put(id, lon, lat);
  }

  /** A way has references to nodes, or its own points, or both. */
  void put(long id, long[] references, List<Coordinate> points) {
    if (points.isEmpty()) {
      nodesOfWay.put(id, references);
    } else {
      pointsOfWay.put(id, points);
    }
  }

  /** Null if the node is missing. */
  @Nullable Coordinate node(long id) {
    return nodes.get(id);
  }

  boolean has(long way) {
    return nodesOfWay.containsKey(way) || pointsOfWay.containsKey(way);
  }

  long estimatedBytes() {
    return 200L * nodesOfWay.size() + 600L * pointsOfWay.size();
  }

  /** Null if the way or any of its nodes is missing. */
  @Nullable LineString whole(long way) {
    double[] lonLat = lonLat(way);
    List<LineString> stretches = stretches(lonLat);
    return stretches.size() == 1 && 2 * stretches.get(0).getNumPoints() == lonLat.length
        ? stretches.get(0)
        : null;
  }

  /** The runs of two or more nodes that the file has. */
  List<LineString> stretches(long way) {
    return stretches(lonLat(way));
  }

  private static List<LineString> stretches(double[] lonLat) {
    List<LineString> stretches = new ArrayList<>(1);
    int start = 0;
    for (int end = 0; end <= lonLat.length; end += 2) {
      if (end == lonLat.length || !Double.isFinite(lonLat[end] + lonLat[end + 1])) {
        if (end - start >= 4) {
          stretches.add(
              PolygonAssembler.GEOMETRY.createLineString(
                  new PackedCoordinateSequence.Double(
                      Arrays.copyOfRange(lonLat, start, end), 2, 0)));
        }
        start = end + 2;
      }
    }
    return stretches;
  }

  /** Pairs of degrees, which are NaN for a missing node. */
  private double[] lonLat(long way) {
    List<Coordinate> points = pointsOfWay.getOrDefault(way, List.of());
    long[] references = nodesOfWay.getOrDefault(way, new long[0]);
    double[] lonLat = new double[2 * (points.isEmpty() ? references.length : points.size())];
    for (int i = 0; i < lonLat.length / 2; i++) {
      Coordinate point = points.isEmpty() ? nodes.get(references[i]) : points.get(i);
      lonLat[2 * i] = point == null ? Double.NaN : point.x;
      lonLat[2 * i + 1] = point == null ? Double.NaN : point.y;
    }
    return lonLat;
  }
}
