package org.hoverplan.io.internal.osm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.building.BuildingTags;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Picks out the ways and multipolygons that are buildings, or any tagged area, and assembles them.
 */
final class OsmBuildings {
  private final OsmWays shapes;
  private final boolean takesEveryArea;
  private final Map<Long, Map<String, String>> buildingWays = new TreeMap<>();
  private final Map<Long, Multipolygon> multipolygons = new TreeMap<>();

  private final Map<Long, Map<String, String>> tagsOfOutline = new HashMap<>();
  private final Set<String> gone = new LinkedHashSet<>();

  private record Multipolygon(List<Long> ways, Map<String, String> tags) {}

  OsmBuildings(OsmWays shapes, boolean takesEveryArea) {
    this.takesEveryArea = takesEveryArea;
    this.shapes = shapes;
  }

  void way(long id, boolean closed, Map<String, String> tags) {
    boolean wanted = isBuilding(tags) || (closed && isWanted(tags));
    if (wanted) {
      buildingWays.put(id, tags);
    } else if (tags.keySet().stream().anyMatch(BuildingTags::isFormerOrFutureBuilding)) {
      gone.add("way/" + id);
    }
    if (!tags.isEmpty() && !wanted) {
      buildingWays.remove(id); // An earlier version was one.
    }
  }

  /** In a file of history, the last version of an element counts. */
  void deleted(String type, long id, Map<String, String> tags) {
    boolean stood =
        type.equals("way")
            ? buildingWays.remove(id) != null
            : type.equals("relation") && multipolygons.remove(id) != null;
    if (stood || isBuilding(tags)) {
      gone.add(type + "/" + id);
    }
  }

  /** A relation of the type "building" may carry the tags of its outline. */
  void outlines(List<Long> ways, Map<String, String> tags) {
    if (isBuilding(tags)) {
      ways.forEach(way -> tagsOfOutline.put(way, tags));
    }
  }

  void multipolygon(long id, List<Long> ways, Map<String, String> tags) {
    if (isWanted(tags) || tags.size() == 1) {
      multipolygons.put(id, new Multipolygon(ways, tags));
    }
  }

  long estimatedBytes() {
    return 600L * buildingWays.size();
  }

  void emit(MapSink sink) {
    gone.forEach(id -> sink.leaveOut(id, BuildingTags.NOT_STANDING));
    tagsOfOutline.forEach(
        (way, tags) ->
            buildingWays.merge(
                way,
                tags,
                (own, inherited) -> {
                  Map<String, String> both = new LinkedHashMap<>(inherited);
                  both.putAll(own);
                  return both;
                }));
    multipolygons.forEach((id, relation) -> emit("relation/" + id, relation, sink));
    buildingWays.forEach(
        (id, tags) -> {
          LineString line = shapes.whole(id);
          if (line == null) {
            sink.drop("way/" + id, "with nodes missing from the file");
          } else if (!line.isClosed() || line.getNumPoints() < 4) {
            sink.drop("way/" + id, "with an outline that does not close");
          } else {
            sink.add(
                "way/" + id,
                PolygonAssembler.GEOMETRY.createPolygon(line.getCoordinateSequence()),
                tags);
          }
        });
  }

  private void emit(String id, Multipolygon relation, MapSink sink) {
    Map<Long, LineString> lines = new LinkedHashMap<>();
    for (long way : relation.ways()) {
      LineString line = shapes.whole(way);
      if (line != null) {
        lines.put(way, line);
      }
    }
    boolean whole = lines.size() == relation.ways().size();
    List<LinearRing> rings = whole ? rings(lines.values()) : List.of();
    if (rings.isEmpty()) {
      if (isWanted(relation.tags())) {
        sink.drop(
            id,
            whole ? "with an outline that does not close" : "with members missing from the file");
      }
      return;
    }
    // The outer way may carry the tags, or repeat them. As a building it would fill the courtyards.
    long outer =
        Collections.max(
            lines.keySet(), Comparator.comparingDouble(way -> boundsArea(lines.get(way))));
    Map<String, String> tags = new LinkedHashMap<>(buildingWays.getOrDefault(outer, Map.of()));
    if (!isWanted(relation.tags()) || isPart(tags) == isPart(relation.tags())) {
      buildingWays.remove(outer);
    } else {
      tags.clear();
    }
    tags.putAll(relation.tags());
    if (isWanted(tags)) {
      sink.add(id, PolygonAssembler.nested(rings), tags);
    }
  }

  /** Closed ways as they are, and open ones joined end to end; nothing if an end stays loose. */
  private static List<LinearRing> rings(Collection<LineString> lines) {
    List<LinearRing> rings = new ArrayList<>();
    LineMerger merger = new LineMerger();
    Polygonizer touching = new Polygonizer();
    List<Object> joined = new ArrayList<>();
    for (LineString line : lines) {
      if (line.isClosed()) {
        joined.add(line);
      } else {
        merger.add(line);
      }
    }
    joined.addAll((Collection<?>) merger.getMergedLineStrings());
    for (Object each : joined) {
      LineString line = (LineString) each;
      if (!line.isClosed()) {
        touching.add(line);
      } else if (line.getNumPoints() >= 4) {
        rings.add(PolygonAssembler.GEOMETRY.createLinearRing(line.getCoordinateSequence()));
      }
    }
    for (Object polygon : touching.getPolygons()) {
      rings.add(((Polygon) polygon).getExteriorRing());
    }
    return touching.getDangles().isEmpty() && touching.getInvalidRingLines().isEmpty()
        ? rings
        : List.of();
  }

  private static double boundsArea(@Nullable LineString line) {
    return line == null ? 0 : line.getEnvelopeInternal().getArea();
  }

  /** A road that closes is a loop, unless it says that it is an area. */
  private boolean isWanted(Map<String, String> tags) {
    return isBuilding(tags)
        || (takesEveryArea
            && tags.size() > (tags.containsKey("type") ? 1 : 0)
            && (!tags.containsKey("highway") || "yes".equals(tags.get("area"))));
  }

  private static boolean isBuilding(Map<String, String> tags) {
    return !tags.getOrDefault("building", "no").equals("no") || isPart(tags);
  }

  private static boolean isPart(Map<String, String> tags) {
    return !tags.getOrDefault("building:part", "no").equals("no");
  }
}
