package org.hoverplan.io.internal.osm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** A node, way or relation while a text format is being read. */
final class OsmElement {
  final Map<String, String> tags = new LinkedHashMap<>();
  final List<Long> references = new ArrayList<>();

  /** A way's own positions, as Overpass gives them for "out geom". */
  final List<Coordinate> points = new ArrayList<>();

  final List<OsmElement> members = new ArrayList<>();
  String type = "";
  String role = "";
  long id;
  double lon = Double.NaN;
  double lat = Double.NaN;

  void addTo(OsmSink extract) {
    if (extract.wantsTaggedPoints() && !tags.isEmpty() && Double.isFinite(lon + lat)) {
      extract.taggedPoint(type, id, lon, lat, tags);
    }
    switch (type) {
      case "node" -> extract.node(id, lon, lat);
      case "way" ->
          extract.way(id, references.stream().mapToLong(Long::longValue).toArray(), points, tags);
      case "relation" -> {
        List<OsmElement> ways =
            members.stream()
                .filter(
                    member -> member.type.equals("way") && OsmExtract.isWanted(tags, member.role))
                .toList();
        ways.stream().filter(way -> !way.points.isEmpty()).forEach(way -> way.addTo(extract));
        extract.relation(id, ways.stream().map(way -> way.id).distinct().toList(), tags);
      }
      default -> {}
    }
  }
}
