package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.hoverplan.city.Point3;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.planner.Result;

/** plan.geojson. A feature's properties are its entry in plan.json, so the two always agree. */
final class PlanGeoJson {
  private PlanGeoJson() {}

  static ObjectNode of(Result result, JsonNode plan) {
    ObjectNode root = PlanJsonValues.MAPPER.createObjectNode().put("type", "FeatureCollection");
    ArrayNode list = root.putArray("features");
    PlanFeatures features = new PlanFeatures(result);
    // The released file has no backhaul, and lists the ground stations before the base station.
    List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
    kinds.remove(Kind.BACKHAUL);
    Collections.swap(kinds, kinds.indexOf(Kind.BASE_STATION), kinds.indexOf(Kind.GROUND_STATION));
    Map<Point3, JsonNode> projected = new HashMap<>();
    Function<Point3, JsonNode> lonLat =
        at -> PlanJsonValues.lonLat(result.instance().city(), at.x(), at.y());
    for (Feature feature : kinds.stream().flatMap(features::of).toList()) {
      ArrayNode points = PlanJsonValues.MAPPER.createArrayNode();
      feature.points().forEach(at -> points.add(projected.computeIfAbsent(at, lonLat)));
      String kind = feature.kind().name().toLowerCase(Locale.ROOT);
      add(
          list,
          kind,
          entry(plan, kind, feature),
          feature.isLine() ? "LineString" : "Point",
          feature.isLine() ? points : points.get(0));
    }
    JsonNode rings = plan.path(SavedZones.RINGS);
    for (int zone = 0; zone < rings.size(); zone++) {
      add(
          list,
          "no_fly_zone",
          plan.path(SavedZones.LIMITS).path(zone),
          "Polygon",
          rings.path(zone));
    }
    return root;
  }

  /** plan.json holds most kinds under their own name, or in a list under its plural. */
  private static JsonNode entry(JsonNode plan, String kind, Feature feature) {
    return switch (feature.kind()) {
      case LINK -> plan.path("users").path(feature.index());
      case SECTOR -> plan.path("towers").path(feature.index());
      case ROUTE, ANCHOR, CABLE -> {
        JsonNode drone = plan.path("drones").path(feature.index());
        ObjectNode own = PlanJsonValues.MAPPER.createObjectNode().set("id", drone.get("id"));
        yield own.setAll((ObjectNode) drone.path(feature.kind() == Kind.ROUTE ? "flight" : kind));
      }
      default -> plan.has(kind) ? plan.path(kind) : plan.path(kind + "s").path(feature.index());
    };
  }

  private static void add(
      ArrayNode list, String kind, JsonNode entry, String type, JsonNode coordinates) {
    ObjectNode feature = list.addObject().put("type", "Feature");
    ObjectNode properties = feature.putObject("properties").put("kind", kind);
    entry.properties().forEach(field -> properties.set(field.getKey(), field.getValue()));
    properties.remove(
        List.of("lon", "lat", "subchannels", "flight", "route", "too_close", "anchor", "cable"));
    feature.putObject("geometry").put("type", type).set("coordinates", coordinates);
  }
}
