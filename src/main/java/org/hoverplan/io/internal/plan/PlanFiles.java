package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.internal.Door;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.table.CsvWriter;
import org.hoverplan.planner.Result;

/** A plan's files. plan.geojson and users.csv are views of plan.json, so the three always agree. */
@Door
public final class PlanFiles {
  public static final String PLAN = "plan.json";

  private static final List<String> USER_COLUMNS =
      List.of(
          "id",
          "lon",
          "lat",
          "height_m",
          "demand_bps",
          "drone",
          "los",
          "path_loss_db",
          "sinr_db",
          "spectral_efficiency",
          "bandwidth_hz",
          "rate_bps");

  private PlanFiles() {}

  public static void addTo(OutputFiles files, Result result, Path folder) {
    ObjectNode plan = PlanJson.of(result);
    plan.set(RelativePaths.FIELD, RelativePaths.of(result.instance().scenario(), folder));
    files.spare(FileKeys.files(result.instance().scenario()));
    CityBesidePlan.addIfNeeded(files, result.instance(), plan, folder);
    files.add(folder.resolve(PLAN), draft -> PlanJsonValues.write(plan, draft));
    files.add(folder.resolve("plan.geojson"), draft -> PlanJsonValues.write(geoJson(plan), draft));
    files.add(folder.resolve("users.csv"), draft -> writeUsers(plan, draft));
  }

  private static void writeUsers(JsonNode plan, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      CsvWriter csv = new CsvWriter(out, USER_COLUMNS.toArray(String[]::new));
      for (JsonNode user : plan.path("users")) {
        csv.row(USER_COLUMNS.stream().map(column -> cell(user.path(column))).toList());
      }
    }
  }

  private static Object cell(JsonNode value) {
    return value.isNumber() ? value.decimalValue() : value.asText("");
  }

  private static ObjectNode geoJson(JsonNode plan) {
    ObjectNode root = PlanJsonValues.MAPPER.createObjectNode().put("type", "FeatureCollection");
    ArrayNode features = root.putArray("features");
    Map<String, JsonNode> drones = new HashMap<>();
    for (JsonNode drone : plan.path("drones")) {
      drones.put(drone.path("id").asText(), drone);
      feature(features, "drone", drone, "Point", position(drone));
    }
    plan.path("users").forEach(user -> feature(features, "user", user, "Point", position(user)));
    for (JsonNode user : plan.path("users")) {
      JsonNode drone = user.hasNonNull("drone") ? drones.get(user.path("drone").asText()) : null;
      if (drone != null) {
        ArrayNode line =
            PlanJsonValues.MAPPER.createArrayNode().add(position(drone)).add(position(user));
        feature(features, "link", user, "LineString", line);
      }
    }
    if (plan.has("launch")) {
      feature(features, "launch", plan.path("launch"), "Point", position(plan.path("launch")));
      for (JsonNode drone : plan.path("drones")) {
        ObjectNode flight = PlanJsonValues.MAPPER.createObjectNode().set("id", drone.get("id"));
        flight.setAll((ObjectNode) drone.path("flight"));
        ArrayNode line = PlanJsonValues.MAPPER.createArrayNode();
        flight.path("route").forEach(waypoint -> line.add(position(waypoint)));
        feature(features, "route", flight, "LineString", line);
      }
    }
    for (JsonNode station : plan.path("ground_stations")) {
      feature(features, "ground_station", station, "Point", position(station));
    }
    if (plan.has("base_station")) {
      JsonNode station = plan.path("base_station");
      feature(features, "base_station", station, "Point", position(station));
    }
    for (int zone = 0; zone < plan.path(SavedZones.RINGS).size(); zone++) {
      feature(
          features,
          "no_fly_zone",
          plan.path(SavedZones.LIMITS).path(zone),
          "Polygon",
          plan.path(SavedZones.RINGS).path(zone));
    }
    return root;
  }

  private static ArrayNode position(JsonNode site) {
    return PlanJsonValues.MAPPER.createArrayNode().add(site.get("lon")).add(site.get("lat"));
  }

  private static void feature(
      ArrayNode features, String kind, JsonNode source, String type, JsonNode coordinates) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    ObjectNode properties = feature.putObject("properties").put("kind", kind);
    source.properties().forEach(entry -> properties.set(entry.getKey(), entry.getValue()));
    properties.remove(List.of("lon", "lat", "subchannels", "flight", "route", "too_close"));
    feature.putObject("geometry").put("type", type).set("coordinates", coordinates);
  }
}
