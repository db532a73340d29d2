package org.hoverplan.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.HeightSource;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Terrain;
import org.hoverplan.io.internal.Zones;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Reads plain GeoJSON footprints in WGS 84, with a height or measuredHeight in metres. */
public final class Maps {
  private Maps() {}

  public static City read(Path file) {
    return load(file, MapOptions.defaults()).city();
  }

  public static LoadedMap load(Path file, MapOptions options) {
    if (!options.given().isEmpty()) {
      throw new BadInputException("Map options are not supported: " + options.given().keySet());
    }
    try {
      JsonNode root = new ObjectMapper().readTree(file.toFile());
      Envelope bounds = new Envelope();
      for (JsonNode first : root.findValues("coordinates")) {
        while (first.path(0).path(0).isArray()) {
          first = first.path(0);
        }
        first.forEach(at -> bounds.expandToInclude(at.path(0).asDouble(), at.path(1).asDouble()));
      }
      LocalFrame frame = LocalFrame.centredOn(bounds.centre().x, bounds.centre().y);
      List<Building> buildings = new ArrayList<>();
      for (JsonNode feature : root.path("features")) {
        JsonNode tags = feature.path("properties");
        double topM = tags.path("height").asDouble(tags.path("measuredHeight").asDouble());
        for (Polygon footprint : Zones.polygons(feature, frame)) {
          buildings.add(
              new Building(
                  feature.path("id").asText("b" + buildings.size()),
                  footprint,
                  tags.path("min_height").asDouble(),
                  topM > 0 ? topM : 10,
                  topM > 0 ? HeightSource.STATED : HeightSource.DEFAULT));
        }
      }
      return new LoadedMap(
          City.of(frame, buildings, Terrain.flat(), root.path("attribution").asText()),
          "",
          List.of());
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + " as GeoJSON: " + e.getMessage(), e);
    }
  }
}
