package org.hoverplan.io.internal.zone;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hoverplan.io.internal.text.JsonText;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The zones of EUROCAE ED-269, ED-318, plain GeoJSON and Esri's JSON. The four differ little, and
 * publishers mix them, so each member is taken wherever it is found. One feature is held at a time.
 */
final class JsonZones {
  private static final Pattern SIGN =
      Pattern.compile("\"(features|UASZoneList|geometry|coordinates|horizontalProjection)\"");
  private static final Pattern OTHER = Pattern.compile("\"(CityJSON|Topology|osm3s)\"");
  private static final Set<String> LISTS = Set.of("features", "UASZoneList", "items");
  private static final Set<String> OF_A_ZONE =
      Set.of("geometry", "coordinates", "geometries", "attributes", "restriction");

  private final ObjectMapper mapper = new ObjectMapper();
  private final ZoneCollector zones;

  private final ZoneLayer layer;

  private JsonZones(ZoneLayer layer, ZoneCollector zones) {
    this.layer = layer;
    this.zones = zones;
  }

  static boolean accepts(String head) {
    return head.matches("(?s)[{\\[/].*")
        && SIGN.matcher(head).find()
        && !OTHER.matcher(head).find();
  }

  static void read(Reader text, ZoneLayer layer, ZoneCollector zones) throws IOException {
    JsonZones reader = new JsonZones(layer, zones);
    try (JsonParser json = JsonText.parser(text)) {
      json.setCodec(reader.mapper);
      while (json.nextToken() != null) {
        reader.value(json);
      }
    }
  }

  /** A list of zones, an object that holds such a list, or a zone. */
  private void value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      JsonText.elements(json, () -> value(json));
      return;
    }
    ObjectNode members = mapper.createObjectNode();
    JsonText.members(
        json,
        name -> {
          if (LISTS.contains(name)) {
            value(json);
          } else {
            members.set(name, json.readValueAsTree());
          }
        });
    for (String place :
        List.of(
            "/crs/properties/name",
            "/crs/properties/code",
            "/spatialReference/wkid",
            "/spatialReference/latestWkid")) {
      if (members.at(place).isValueNode()) {
        layer.declareCrs(members.at(place).asText());
      }
    }
    if (members.path("exceededTransferLimit").asBoolean()
        || members.at("/properties/exceededTransferLimit").asBoolean()) {
      zones.warn(
          layer.place() + " says that its server left out some zones. Download a smaller area.");
    }
    if (members.path("type").asText().equals("Feature")
        || OF_A_ZONE.stream().anyMatch(members::has)) {
      feature(members);
    }
  }

  private void feature(JsonNode feature) {
    ZoneFields fields = new ZoneFields();
    fields.add("", feature.path("properties"));
    fields.add("", feature.path("attributes"));
    if (!feature.path("type").asText().equals("Feature")) {
      fields.add("", feature);
    }
    List<PublishedZone> volumes = new ArrayList<>();
    volumes(
        feature.has("geometry") ? feature.path("geometry") : feature,
        feature.path("id").asText(),
        fields,
        volumes);
    boolean hasShape = volumes.stream().anyMatch(volume -> !volume.shape().isEmpty());
    zones.addFeature(layer, hasShape ? volumes : List.of());
  }

  /** Limits that a geometry has of its own outweigh those of the feature. */
  private static void volumes(
      JsonNode geometry, String id, ZoneFields inherited, List<PublishedZone> into) {
    if (geometry.isArray()) {
      geometry.forEach(each -> volumes(each, id, inherited, into));
      return;
    }
    ZoneFields fields = new ZoneFields();
    geometry.properties().stream()
        .filter(member -> member.getKey().matches("(lower|upper|uom).*"))
        .forEach(member -> fields.add(member.getKey(), member.getValue()));
    fields.add("", geometry.path("layer"));
    if (geometry.has("layer")) {
      fields.add("uom", "m"); // ED-318's default
    }
    JsonNode outline =
        geometry.has("horizontalProjection") ? geometry.path("horizontalProjection") : geometry;
    // ED-318 gives a radius in metres, and ED-269 in the unit of the volume.
    boolean inFeet =
        (fields.first("uomdimensions").isEmpty() ? inherited : fields)
            .first("uomdimensions")
            .equalsIgnoreCase("ft");
    fields.add("radius_m", outline.at("/extent/radius"));
    boolean namesUnit = !inherited.first(PublishedRadius.UNIT_KEY).isEmpty();
    fields.add(namesUnit ? "radius" : inFeet ? "radius_ft" : "radius_m", outline.path("radius"));
    fields.addAll(inherited);
    if (geometry.has("geometries")) {
      volumes(geometry.path("geometries"), id, fields, into);
    } else {
      shapes(outline).forEach(shape -> into.add(PublishedZone.of(id, fields, shape)));
    }
  }

  private static List<Geometry> shapes(JsonNode outline) {
    if (outline.has("rings")) {
      return esriPolygons(each(outline.path("rings"), JsonZones::positions));
    }
    JsonNode coordinates =
        outline.has("center") ? outline.path("center") : outline.path("coordinates");
    if (coordinates.isEmpty()) {
      return List.of(PublishedZone.points(List.of()));
    }
    int depth = 0;
    for (JsonNode first = coordinates; first.isArray(); first = first.path(0)) {
      depth++;
    }
    return switch (depth + " " + outline.path("type").asText()) {
      case "2 Polygon" -> List.of(PublishedZone.polygon(List.of(positions(coordinates))));
      case "2 MultiPoint" -> each(coordinates, JsonZones::point);
      case "3 MultiLineString" -> each(coordinates, line -> PublishedZone.line(positions(line)));
      default ->
          switch (depth) {
            case 2 -> List.of(PublishedZone.line(positions(coordinates)));
            case 3 -> List.of(polygon(coordinates));
            case 4 -> each(coordinates, JsonZones::polygon);
            default -> List.of(point(coordinates));
          };
    };
  }

  /** Clockwise rings are outlines, and the others are holes in the outline that they follow. */
  private static List<Geometry> esriPolygons(List<List<Coordinate>> rings) {
    List<List<List<Coordinate>>> polygons = new ArrayList<>();
    for (List<Coordinate> ring : rings) {
      if (polygons.isEmpty()
          || ring.size() < 4
          || !Orientation.isCCW(ring.toArray(Coordinate[]::new))) {
        polygons.add(new ArrayList<>());
      }
      polygons.get(polygons.size() - 1).add(ring);
    }
    return polygons.stream().map(PublishedZone::polygon).toList();
  }

  private static Geometry point(JsonNode position) {
    return PublishedZone.points(List.of(position(position)));
  }

  private static Geometry polygon(JsonNode rings) {
    return PublishedZone.polygon(each(rings, JsonZones::positions));
  }

  private static List<Coordinate> positions(JsonNode list) {
    return each(list, JsonZones::position);
  }

  private static Coordinate position(JsonNode pair) {
    return new Coordinate(pair.path(0).asDouble(Double.NaN), pair.path(1).asDouble(Double.NaN));
  }

  private static <T> List<T> each(JsonNode array, Function<JsonNode, T> read) {
    List<T> items = new ArrayList<>();
    array.forEach(item -> items.add(read.apply(item)));
    return items;
  }
}
