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
import java.util.function.Predicate;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.io.internal.text.JsonText;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The points of a GeoJSON collection, feature or sequence, with their properties as columns. A
 * third coordinate is an elevation, not a height above the ground, and is passed over.
 */
final class GeoJsonPoints {
  private final ObjectMapper mapper = new ObjectMapper();
  private final Map<List<String>, Header> headers = new HashMap<>();
  private final List<LocatedRow> unprojected = new ArrayList<>();
  private final String name;
  private final Predicate<Row> isWanted;
  private final boolean takesShapes;
  private long features;
  private @Nullable String declaredCrs;

  /** If it {@code takesShapes}, a line or a polygon is the point at the middle of its bounds. */
  GeoJsonPoints(String name, Predicate<Row> isWanted, boolean takesShapes) {
    this.name = name;
    this.isWanted = isWanted;
    this.takesShapes = takesShapes;
  }

  void read(Reader text, @Nullable String crs, Consumer<LocatedRow> sink) throws IOException {

    try (JsonParser json = JsonText.parser(text)) {
      json.setCodec(mapper);
      while (json.nextToken() == JsonToken.START_OBJECT) {
        readObject(json);
      }
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new BadInputException(name + line + ": the JSON is broken or cut short there.", e);
    }
    // The crs member may follow the features, so nothing is projected before the end.
    PointCrs system = new PointCrs(crs != null ? crs : declaredCrs);
    for (LocatedRow point : unprojected) {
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
    if (!isWanted.test(row)) {
      return;
    }
    JsonNode geometry = feature.has("coordinates") ? feature : feature.path("geometry");
    String type = geometry.path("type").asText("empty geometry");
    JsonNode position = geometry.path("coordinates");
    if (type.equals("MultiPoint") && position.size() == 1) {
      position = position.path(0);
    } else if (takesShapes && position.path(0).isArray()) {
      Envelope bounds = new Envelope();
      include(position, bounds);
      position =
          bounds.isNull()
              ? position
              : mapper.createArrayNode().add(bounds.centre().x).add(bounds.centre().y);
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

  private static void include(JsonNode coordinates, Envelope bounds) {
    if (coordinates.path(0).isNumber()) {
      bounds.expandToInclude(coordinates.path(0).asDouble(), coordinates.path(1).asDouble());
    } else {
      coordinates.forEach(part -> include(part, bounds));
    }
  }

  private Row properties(JsonNode feature) {
    List<String> names = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
      if (property.getValue().isValueNode() && !property.getValue().isNull()) {
        names.add(property.getKey());
        String text = property.getValue().asText().strip();
        cells.add(property.getValue().isNumber() ? NumberColumn.typed(text) : text);
      }
    }
    if (feature.hasNonNull("id")) {
      names.add("id");
      cells.add(feature.path("id").asText());
    }
    Header header = headers.computeIfAbsent(names, Header::new);
    return new Row(header, cells, name + ", feature", ++features);
  }
}
