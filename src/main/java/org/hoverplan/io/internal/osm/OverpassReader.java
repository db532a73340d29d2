package org.hoverplan.io.internal.osm;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.text.JsonText;
import org.locationtech.jts.geom.Coordinate;

/** The JSON of the Overpass and OpenStreetMap APIs, with nodes or with "out geom". */
public final class OverpassReader extends BuiltInReader {
  /** The "origin" of the bounds that a download of ours writes into the reply. */
  public static final String OWN_BOUNDS = "hoverplan";

  private static final Pattern SIGN = Pattern.compile("\"elements\"\\s*:\\s*\\[");

  public OverpassReader() {
    super("overpass-json", "A reply of the Overpass API.");
  }

  @Override
  public boolean accepts(MapFile file) {
    return JsonText.beginsAnObject(file.head()) && SIGN.matcher(file.head()).find();
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    OsmExtract.read(file, sink, extract -> read(file, extract));
  }

  static void read(MapFile file, OsmSink extract) throws IOException {
    try (JsonParser json = JsonText.parser(file.text())) {
      json.nextToken();
      JsonText.members(
          json,
          name -> {
            if (name.equals("elements")) {
              JsonText.elements(json, () -> element(json).addTo(extract));
            } else if (name.equals("bounds")) {
              Map<String, String> bounds = new HashMap<>();
              JsonText.attributes(json, bounds);
              extract.bounds(key -> bounds.getOrDefault(key, ""));
            } else if (name.equals("remark")) {
              requireNoError(file, JsonText.text(json));
            }
          });
    }
  }

  /** A query that timed out still gives a well-formed reply, with buildings missing. */
  static void requireNoError(MapFile file, String remark) {
    if (remark.strip().startsWith("runtime error")) {
      throw new BadInputException(
          "%s is an unfinished Overpass reply (%s). Fetch it again, or a smaller area."
              .formatted(file.name(), remark.strip()));
    }
  }

  private static OsmElement element(JsonParser json) throws IOException {
    OsmElement element = new OsmElement();
    JsonText.members(
        json,
        name -> {
          switch (name) {
            case "type" -> element.type = JsonText.text(json);
            case "role" -> element.role = JsonText.text(json);
            case "id", "ref" -> element.id = json.getValueAsLong();
            case "lon" -> element.lon = JsonText.number(json);
            case "lat" -> element.lat = JsonText.number(json);
            case "center" -> {
              OsmElement centre = element(json);
              element.lon = centre.lon;
              element.lat = centre.lat;
            }
            case "tags" -> JsonText.attributes(json, element.tags);
            case "members" -> JsonText.elements(json, () -> element.members.add(element(json)));
            case "nodes" ->
                JsonText.elements(
                    json,
                    () -> {
                      element.references.add(json.getValueAsLong());
                      InputLimits.requireVertices(element.references.size());
                    });
            case "geometry" ->
                JsonText.elements(
                    json,
                    () -> {
                      OsmElement point = element(json);
                      element.points.add(new Coordinate(point.lon, point.lat));
                      InputLimits.requireVertices(element.points.size());
                    });
            default -> {}
          }
        });
    return element;
  }
}
