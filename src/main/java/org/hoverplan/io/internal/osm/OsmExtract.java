package org.hoverplan.io.internal.osm;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.city.GeoBox;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.ground.GroundSink;
import org.hoverplan.io.internal.source.InputLimits;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Gathers the elements of an OSM file in any order and any encoding, and hands over its buildings
 * and its ground.
 */
final class OsmExtract {
  private final OsmWays shapes = new OsmWays();
  private final OsmBuildings buildings = new OsmBuildings(shapes);
  private final OsmGround ground = new OsmGround(shapes);
  private @Nullable GeoBox defaultArea;

  void node(long id, double lon, double lat) {
    shapes.putNode(id, lon, lat);
  }

  /** A way has references to nodes, or its own points, or both. */
  void way(long id, long[] references, List<Coordinate> points, Map<String, String> tags) {
    shapes.put(id, references, points);
    buildings.way(id, tags);
    boolean closed =
        points.isEmpty()
            ? references.length > 3 && references[0] == references[references.length - 1]
            : points.size() > 3 && points.get(0).equals2D(points.get(points.size() - 1));
    ground.way(id, closed, tags);
    InputLimits.requireHeap(shapes.estimatedBytes() + buildings.estimatedBytes());
  }

  static boolean isMultipolygon(Map<String, String> tags) {
    return "multipolygon".equals(tags.get("type"));
  }

  void relation(long id, List<Long> ways, Map<String, String> tags) {
    if (isMultipolygon(tags)) {
      buildings.multipolygon(id, ways, tags);
      ground.multipolygon(id, ways, tags);
    }
  }

  /**
   * Takes the attributes of a "bounds" element. Only the box that a download of ours was asked for
   * counts.
   */
  void bounds(UnaryOperator<String> attributes) {
    if (attributes.apply("origin").equals(OverpassReader.OWN_BOUNDS)) {
      defaultArea =
          GeoBox.parse(
              Stream.of("minlon", "minlat", "maxlon", "maxlat")
                  .map(attributes)
                  .collect(Collectors.joining(",")));
    }
  }

  void emit(MapSink sink) {
    sink.crs("EPSG:4326");
    sink.credit("© OpenStreetMap contributors");
    buildings.emit(sink);
    if (sink instanceof GroundSink layers) {
      ground.emit(layers);
      if (defaultArea != null) {
        layers.defaultArea(defaultArea);
      }
    }
  }
}
