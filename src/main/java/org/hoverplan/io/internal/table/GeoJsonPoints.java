package org.hoverplan.io.internal.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.text.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * The points of a GeoJSON collection, feature or sequence, with their properties as columns. A
 * third coordinate is an elevation, not a height above the ground, and is passed over.
 */
final class GeoJsonPoints {
  private final ObjectMapper mapper = new ObjectMapper();
  private final Map<List<String>, Header> headers = new HashMap<>();
  private final List<LocatedRow> unprojected = new ArrayList<>();
  private final String source;
  private @Nullable String declaredCrs;

  private GeoJsonPoints(String name) {
    source = name + ", feature";
  }

  static void read(Reader text, String name, @Nullable String crs, Consumer<LocatedRow> sink)
      throws IOException {
    GeoJsonPoints points = new GeoJsonPoints(name);
    try (JsonParser json = JsonText.parser(text)) {
      json.setCodec(points.mapper);
      while (json.nextToken() == JsonToken.START_OBJECT) {
        points.readObject(json);
      }
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new BadInputException(name + line + ": the JSON is broken or cut short there.", e);
    }
    // The crs member may follow the features, so nothing is projected before the end.
    PointCrs system = new PointCrs(crs != null ? crs : points.declaredCrs);
    for (LocatedRow point : points.unprojected) {
      double[] lonLat = system.toLonLat(point.lon(), point.lat(), point.row());
      sink.accept(new LocatedRow(point.row(), lonLat, '.'));
    }
  }

  private void readObject(JsonParser json) throws IOException {
    ObjectNode members = mapper.createObjectNode();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String member = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY && member.equals("features")) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          add(json.readValueAsTree());
        }
      } else {
        members.set(member, json.readValueAsTree());
      }
    }
    JsonNode crsName = members.at("/crs/properties/name");
    if (crsName.isTextual()) {
      declaredCrs = crsName.asText();
    }
    if (members.has("geometry") || members.has("coordinates")) {
      add(members);
    }
  }

  private void add(JsonNode feature) {
    Row row = properties(feature);
    JsonNode geometry = feature.has("coordinates") ? feature : feature.path("geometry");
    String type = geometry.path("type").asText("empty geometry");
    JsonNode position = geometry.path("coordinates");
    if (type.equals("MultiPoint") && position.size() == 1) {
      position = position.path(0);
    } else if (!type.equals("Point")) {
      throw new BadInputException(
          row.place() + " is no point (" + type + "). Give each site as one Point feature.");
    }
    if (!position.path(0).isNumber() || !position.path(1).isNumber()) {
      throw new BadInputException(row.place() + ": the point needs two numbers as coordinates.");
    }
    double[] xy = {position.path(0).asDouble(), position.path(1).asDouble()};
    unprojected.add(new LocatedRow(row, xy, '.'));
  }

  private Row properties(JsonNode feature) {
    List<String> names = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
      if (property.getValue().isValueNode() && !property.getValue().isNull()) {
        names.add(property.getKey());
        cells.add(property.getValue().asText().strip());
      }
    }
    if (feature.hasNonNull("id")) {
      names.add("id");
      cells.add(feature.path("id").asText());
    }
    Header header = headers.computeIfAbsent(names, Header::new);
    return new Row(header, cells, source, unprojected.size() + 1L);
  }
}
