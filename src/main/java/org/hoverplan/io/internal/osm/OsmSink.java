package org.hoverplan.io.internal.osm;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/** Takes the elements of an OSM file, whatever its encoding, in the file's order. */
interface OsmSink {
  void node(long id, double lon, double lat);

  /** A way has references to nodes, or its own points, or both. */
  void way(long id, long[] references, List<Coordinate> points, Map<String, String> tags);

  /** Takes the ways that are {@linkplain OsmExtract#isWanted(Map, String) wanted}. */
  default void relation(long id, List<Long> ways, Map<String, String> tags) {}

  /** Takes an element that an editor or a later version has deleted. */
  default void deleted(String type, long id, Map<String, String> tags) {}

  /** Takes the attributes of a "bounds" element. */
  default void bounds(UnaryOperator<String> attributes) {}

  /** Whether to call {@link #taggedPoint}. A map has no use for the tags of nodes. */
  default boolean wantsTaggedPoints() {
    return false;
  }

  /** Takes a node with tags, or another element whose centre Overpass gives. */
  default void taggedPoint(
      String type, long id, double lon, double lat, Map<String, String> tags) {}
}
