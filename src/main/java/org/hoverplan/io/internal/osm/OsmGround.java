package org.hoverplan.io.internal.osm;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hoverplan.city.Surface;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.ground.GroundKind;
import org.hoverplan.io.internal.ground.GroundSink;
import org.hoverplan.io.internal.ground.GroundTags;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * Picks out the ways and multipolygons of the ground, and hands over as much of each as the file
 * has.
 */
final class OsmGround {
  private final OsmWays shapes;
  private final Map<Long, GroundKind> ways = new TreeMap<>();
  private final Map<Long, Multipolygon> multipolygons = new TreeMap<>();

  private record Multipolygon(List<Long> ways, GroundKind.Patch kind) {}

  OsmGround(OsmWays shapes) {
    this.shapes = shapes;
  }

  void way(long id, boolean closed, Map<String, String> tags) {
    GroundKind kind = kindOf(tags, closed ? GroundTags.Form.CLOSED_WAY : GroundTags.Form.LINE);
    if (kind != null) {
      ways.put(id, kind);
    }
  }

  void multipolygon(long id, List<Long> members, Map<String, String> tags) {
    if (kindOf(tags, GroundTags.Form.POLYGON) instanceof GroundKind.Patch kind) {
      multipolygons.put(id, new Multipolygon(members, kind));
    }
  }

  void emit(GroundSink sink) {
    multipolygons.forEach(
        (id, relation) -> {
          List<LineString> pieces =
              relation.ways().stream().flatMap(way -> shapes.stretches(way).stream()).toList();
          sink.addGround("relation/" + id, PolygonAssembler.collection(pieces), relation.kind());
          // A member that repeats the tags would fill the islands.
          relation.ways().forEach(way -> ways.remove(way, relation.kind()));
        });
    ways.forEach(
        (id, kind) -> sink.addGround("way/" + id, shape(shapes.stretches(id), kind), kind));
  }

  /**
   * A patch is a polygon of the nodes that the file has, except that cut water keeps its loose
   * shores.
   */
  private static Geometry shape(List<LineString> stretches, GroundKind kind) {
    boolean whole = stretches.size() == 1 && stretches.get(0).isClosed();
    if (!(kind instanceof GroundKind.Patch patch) || (!whole && patch.surface() == Surface.WATER)) {
      return PolygonAssembler.collection(stretches);
    }
    PolygonAssembler ring = new PolygonAssembler();
    for (LineString stretch : stretches) {
      CoordinateSequence points = stretch.getCoordinateSequence();
      for (int i = 0; i < points.size(); i++) {
        ring.add(points.getX(i), points.getY(i), Double.NaN);
      }
    }
    return PolygonAssembler.polygon(List.of(ring.close()));
  }

  private static @Nullable GroundKind kindOf(Map<String, String> tags, GroundTags.Form form) {
    return tags.isEmpty() ? null : GroundTags.of(key -> tags.getOrDefault(key, ""), form);
  }
}
