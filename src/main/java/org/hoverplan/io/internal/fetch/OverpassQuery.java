package org.hoverplan.io.internal.fetch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.Surface;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.ground.GroundTags;

/** The Overpass QL that asks for the buildings and the ground of an area. */
final class OverpassQuery {
  /** The server may work this long, and for as long it counts a query that is repeated. */
  static final int TIMEOUT_S = 180;

  /**
   * The server returns only what touches the box. A building in the area may have parts outside it,
   * and its neighbours block links.
   */
  private static final double MARGIN_M = 250;

  private static final double METRES_PER_DEGREE = 111_200;

  private OverpassQuery() {}

  /**
   * Everything comes whole but water multipolygons, which may be as large as Lake Huron: of them,
   * only the nearby shores come.
   */
  static String of(GeoBox area, boolean xml) {
    List<String> whole = new ArrayList<>();
    List<String> water = new ArrayList<>();
    for (String element : List.of("way", "relation")) {
      whole.add(element + "[\"building\"]");
      whole.add(element + "[\"building:part\"]");
    }
    whole.add("way[\"highway\"]");
    whole.add("relation" + filter("highway", List.of("pedestrian", "footway")));
    whole.add("way" + filter("natural", List.of("coastline")));
    whole.add("way" + filter("waterway", new TreeSet<>(GroundTags.WATERWAY_WIDTHS_M.keySet())));
    for (GroundTags.Rule rule : GroundTags.RULES) {
      whole.add("way" + filter(rule.key(), rule.values()));
      (rule.surface() == Surface.WATER ? water : whole)
          .add("relation" + filter(rule.key(), rule.values()));
    }
    List<GeoBox> boxes = boxesWithMargin(area);
    return "[out:"
        + (xml ? "xml" : "json")
        + "][timeout:"
        + TIMEOUT_S
        + "];"
        + union(whole, boxes)
        + ";(._;>;)->.whole;"
        + union(water, boxes)
        + "->.water;"
        + union(List.of("way(r.water)"), boxes)
        + "->.shores;node(w.shores)->.points;"
        + "(.whole;.water;.shores;.points;);out body;";
  }

  /** South, west, north and east, as OSM writes them. */
  static List<String> edges(GeoBox box) {
    return DoubleStream.of(box.south(), box.west(), box.north(), box.east())
        .mapToObj(degrees -> Decimals.places(degrees, 7))
        .toList();
  }

  private static String filter(String key, Collection<String> values) {
    return values.size() == 1
        ? "[\"%s\"=\"%s\"]".formatted(key, String.join("", values))
        : "[\"%s\"~\"^(%s)$\"]".formatted(key, String.join("|", values));
  }

  private static String union(List<String> queries, List<GeoBox> boxes) {
    return boxes.stream()
        .flatMap(
            box -> queries.stream().map(query -> query + "(" + String.join(",", edges(box)) + ");"))
        .collect(Collectors.joining("", "(", ")"));
  }

  /** One box, or its halves on either side of the 180th meridian. */
  private static List<GeoBox> boxesWithMargin(GeoBox area) {
    double latMargin = MARGIN_M / METRES_PER_DEGREE;
    double lonMargin =
        Math.min(1, latMargin / Math.cos(Math.toRadians((area.south() + area.north()) / 2)));
    double south = Math.max(-90, area.south() - latMargin);
    double north = Math.min(90, area.north() + latMargin);
    double west = Math.IEEEremainder(area.west() - lonMargin, 360);
    double east = Math.IEEEremainder(area.east() + lonMargin, 360);
    return west <= east
        ? List.of(new GeoBox(west, south, east, north))
        : List.of(new GeoBox(west, south, 180, north), new GeoBox(-180, south, east, north));
  }
}
