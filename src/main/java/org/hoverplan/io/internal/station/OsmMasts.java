package org.hoverplan.io.internal.station;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.table.Row;

/** What OpenStreetMap's tags say of a mast, in an extract or in an export of one. */
final class OsmMasts {
  private static final String MOBILE = "communication:mobile_phone";
  private static final List<String> RADIOS =
      List.of("gsm", "umts", "lte", "nr", "2g", "3g", "4g", "5g");
  private static final Pattern EXPORT =
      Pattern.compile(
          "man_made|communication[:_]mobile_phone|tower:type|other_tags|osm_id.*fclass|\"(node|way)/\\d+\"|\"highway\"\\s*:");

  /** A tag among those that GDAL packs into the field other_tags. */
  private static final Pattern PACKED_TAG = Pattern.compile("\"([^\"]+)\"=>\"([^\"]*)\"");

  private static final Pattern SHORT_ID = Pattern.compile("([nw])(\\d+)");

  private static final Pattern POWER_TAG =
      Pattern.compile(
          "(?i)tower|pole|portal|catenary_mast|terminal|(minor_)?line|cable|(sub_?)?station|transformer|generator|plant|switch(gear)?|insulator|converter|compensator|connection|yes|no");

  private OsmMasts() {}

  /**
   * Whether it is a value of OSM's key "power", which is about electricity: a pylon is power=tower.
   */
  static boolean isPowerTag(String cell) {
    return POWER_TAG.matcher(cell).matches();
  }

  /** Whether a text that begins like this is an export: GeoJSON or a table, with tags as fields. */
  static boolean isExport(String head) {
    // In a table only the header counts, since a cell may say anything.
    boolean isJson = head.stripLeading().replace("\u001e", "").startsWith("{");
    return EXPORT.matcher(isJson ? head : head.lines().findFirst().orElse("")).find();
  }

  static Map<String, String> tagsOf(Row row) {
    Map<String, String> tags = new LinkedHashMap<>();
    List<String> names = row.header().names();
    for (int column = 0; column < names.size(); column++) {
      if (!row.text(column).isEmpty()) {
        tags.putIfAbsent(
            names
                .get(column)
                .replace("communication_", "communication:")
                .replace("tower_type", "tower:type"),
            row.text(column));
      }
    }
    PACKED_TAG
        .matcher(row.text("other_tags"))
        .results()
        .forEach(tag -> tags.putIfAbsent(tag.group(1), tag.group(2)));
    tags.remove("other_tags");
    // Geofabrik's Shapefiles have a class in place of tags.
    if (row.text("fclass").equals("comms_tower")) {
      tags.putIfAbsent("tower:type", "communication");
    }
    return tags;
  }

  /** Whether the tags say that it serves mobile phones. */
  static boolean isMobile(Map<String, String> tags) {
    return tags.containsKey(MOBILE) ? !tags.get(MOBILE).equals("no") : !radiosOf(tags).isEmpty();
  }

  /** Whether it does, or is a mast for communication whose tags leave that open. */
  static boolean mayBeMobile(Map<String, String> tags) {
    String type = tags.getOrDefault("tower:type", "");
    String structure = tags.getOrDefault("man_made", "");
    boolean communicates =
        type.contains("communication")
            || structure.equals("communications_tower")
            || (structure.equals("mast") && type.isEmpty());
    return isMobile(tags)
        || (communicates
            && tags.keySet().stream().noneMatch(key -> key.startsWith("communication:")));
  }

  /**
   * The tags as the columns of a list of towers. Columns that a user has added to an export stay.
   */
  static Map<String, String> cellsOf(Map<String, String> tags, double lon, double lat) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put(
        "id", idOf(tags).orElseGet(() -> Decimals.places(lon, 7) + "_" + Decimals.places(lat, 7)));
    cells.put("radio", radiosOf(tags));
    tags.forEach(
        (key, value) -> {
          if (!key.contains(":")
              && !Set.of("power", "height", "ele", "min_height", "direction").contains(key)) {
            cells.putIfAbsent(key, value);
          }
        });
    double heightM = Lengths.parseM(tags.getOrDefault("height", ""), 1);
    if (heightM > 0 && heightM <= InputLimits.TALLEST_M) {
      cells.putIfAbsent("height_m", NumberColumn.typed(Decimals.exact(heightM)));
    }
    if (Stream.of(
            "disused", "abandoned", "demolished", "removed", "razed", "construction", "proposed")
        .anyMatch(stage -> tags.containsKey(stage + ":man_made"))) {
      cells.putIfAbsent("status", "disused");
    }
    return cells;
  }

  /** Overpass Turbo, osmium and GDAL each write ids their own way. All become "node/42". */
  private static Optional<String> idOf(Map<String, String> tags) {
    Optional<String> id =
        Stream.of("id", "@id", "full_id")
            .flatMap(key -> Stream.ofNullable(tags.get(key)))
            .findFirst();
    Matcher brief = SHORT_ID.matcher(id.orElse(""));
    if (brief.matches()) {
      return Optional.of((brief.group(1).equals("n") ? "node/" : "way/") + brief.group(2));
    }
    if (id.isPresent()) {
      return id.map(
          number ->
              tags.containsKey("@type") && !number.contains("/")
                  ? tags.get("@type") + "/" + number
                  : number);
    }
    // Of GDAL's layers, only that of lines has a z_order.
    String type = tags.getOrDefault("osm_type", tags.containsKey("z_order") ? "way" : "node");
    return Optional.ofNullable(tags.get("osm_way_id"))
        .map(number -> "way/" + number)
        .or(() -> Optional.ofNullable(tags.get("osm_id")).map(number -> type + "/" + number));
  }

  private static String radiosOf(Map<String, String> tags) {
    String listed =
        (tags.getOrDefault(MOBILE, "") + ";" + tags.getOrDefault("technology:mobile_phone", ""))
            .toLowerCase(Locale.ROOT);
    return RADIOS.stream()
        .filter(
            radio ->
                listed.contains(radio)
                    || "yes".equals(tags.get("communication:" + radio))
                    || "yes".equals(tags.get("communication:" + radio.toUpperCase(Locale.ROOT))))
        .collect(Collectors.joining(";"));
  }
}
