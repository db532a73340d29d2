package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.NoFlyZone.Limit;
import org.hoverplan.problem.NoFlyZone.Reference;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The zones of plan.json: their rings in one list, and their ids and limits in a second. */
final class SavedZones {
  static final String RINGS = "no_fly_zones";
  static final String LIMITS = "no_fly_limits";

  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private SavedZones() {}

  static void write(ObjectNode plan, City city, List<NoFlyZone> zones) {
    ArrayNode outlines = plan.putArray(RINGS);
    for (NoFlyZone zone : zones) {
      writeRings(outlines.addArray(), city, zone.outline());
      ObjectNode limits = plan.withArray(LIMITS).addObject().put("id", zone.id());
      writeLimit(limits, "floor", zone.floor());
      writeLimit(limits, "ceiling", zone.ceiling());
    }
  }

  /**
   * A plan with no limits has its zones at every height.
   *
   * @throws IllegalArgumentException with the fault, if the lists are damaged
   */
  static List<NoFlyZone> read(JsonNode plan, City city) {
    if (!plan.path(RINGS).isArray()) {
      throw new IllegalArgumentException("the list '" + RINGS + "' is missing");
    }
    if (plan.has(LIMITS) && plan.path(LIMITS).size() != plan.path(RINGS).size()) {
      throw new IllegalArgumentException(LIMITS + " does not have one entry for each of " + RINGS);
    }
    List<NoFlyZone> zones = new ArrayList<>();
    for (JsonNode rings : plan.path(RINGS)) {
      JsonNode limits = plan.path(LIMITS).path(zones.size());
      zones.add(
          new NoFlyZone(
              limits.path("id").asText(),
              readRings(rings, city),
              readLimit(limits, "floor", Limit.NO_FLOOR),
              readLimit(limits, "ceiling", Limit.NO_CEILING)));
    }
    return zones;
  }

  private static void writeLimit(ObjectNode limits, String side, Limit limit) {
    if (Double.isFinite(limit.metres())) {
      limits.set(side + "_m", PlanJsonValues.exact(limit.metres()));
      limits.put(side + "_reference", limit.reference().name());
    }
  }

  private static Limit readLimit(JsonNode limits, String side, Limit absent) {
    if (!limits.hasNonNull(side + "_m")) {
      return absent;
    }
    String reference = limits.path(side + "_reference").asText();
    if (!limits.path(side + "_m").isNumber() || !reference.matches("AGL|AMSL")) {
      throw new IllegalArgumentException("a no-fly zone's " + side + " is not metres AGL or AMSL");
    }
    return new Limit(limits.path(side + "_m").asDouble(), Reference.valueOf(reference));
  }

  private static void writeRings(ArrayNode rings, City city, Polygon outline) {
    for (int i = -1; i < outline.getNumInteriorRing(); i++) {
      ArrayNode ring = rings.addArray();
      for (Coordinate point :
          (i < 0 ? outline.getExteriorRing() : outline.getInteriorRingN(i)).getCoordinates()) {
        ring.add(PlanJsonValues.lonLat(city, point.getX(), point.getY()));
      }
    }
  }

  private static Polygon readRings(JsonNode node, City city) {
    List<LinearRing> rings = new ArrayList<>();
    try {
      for (JsonNode ring : node) {
        List<Coordinate> points = new ArrayList<>();
        for (JsonNode point : ring) {
          double[] xy = city.frame().toLocal(point.path(0).asDouble(), point.path(1).asDouble());
          points.add(new Coordinate(xy[0], xy[1]));
        }
        rings.add(GEOMETRY.createLinearRing(points.toArray(Coordinate[]::new)));
      }
      return GEOMETRY.createPolygon(
          rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("a no-fly zone is not a closed polygon", e);
    }
  }
}
