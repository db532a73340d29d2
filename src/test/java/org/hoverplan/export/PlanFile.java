package org.hoverplan.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** An exported mission as an autopilot gets it, in metres from 10 E, 50 N. It uses none of ours. */
record PlanFile(JsonNode root) {
  static final int WAYPOINT = 16;
  static final int LOITER_TIME = 19;
  static final int LAND = 21;
  static final int TAKEOFF = 22;
  static final int CHANGE_SPEED = 178;

  /** The lengths of a degree there, on WGS 84. */
  static final double EAST_M = 71_695.75;

  static final double NORTH_M = 111_229.06;
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** A null parameter is NaN. The place's z is above home. */
  record Item(int command, List<Double> params, Coordinate place) {}

  static PlanFile read(Path file) throws IOException {
    return new PlanFile(new ObjectMapper().readTree(file.toFile()));
  }

  Coordinate home() {
    return place(root.at("/mission/plannedHomePosition"), 0);
  }

  List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (JsonNode item : root.at("/mission/items")) {
      JsonNode params = item.path("params");
      items.add(
          new Item(
              item.path("command").asInt(),
              IntStream.range(0, 4).mapToObj(i -> params.get(i).asDouble(Double.NaN)).toList(),
              place(params, 4)));
    }
    return items;
  }

  /** Where the fence does not let the drone be, within 100 km. */
  Geometry fencedOff() {
    List<Geometry> closed = new ArrayList<>();
    for (JsonNode polygon : root.at("/geoFence/polygons")) {
      closed.add(closedSide(polygon, outline(polygon)));
    }
    for (JsonNode circle : root.at("/geoFence/circles")) {
      Point centre = GEOMETRY.createPoint(place(circle.at("/circle/center"), 0));
      closed.add(closedSide(circle, centre.buffer(circle.at("/circle/radius").asDouble(), 64)));
    }
    return closed.stream().reduce(GEOMETRY.createPolygon(), Geometry::union);
  }

  /** Why ArduCopter or PX4 would refuse it, or fly something else than it says. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    Coordinate before = home();
    for (Item item : items()) {
      boolean mayLackYaw = Set.of(WAYPOINT, TAKEOFF, LAND).contains(item.command);
      if (item.params.stream().limit(mayLackYaw ? 3 : 4).anyMatch(param -> param.isNaN())) {
        faults.add("NaN in command " + item.command);
      }
      if (item.command == CHANGE_SPEED) {
        continue;
      }
      if (item.params.get(0) != (item.params.get(0).intValue() & 0xffff)) {
        faults.add(item.params.get(0) + " s does not fit 16 bits");
      }
      if (item.command != LAND && (int) ((float) item.place.z * 100) == 0) {
        faults.add("a height of 0");
      }
      if (item.command == TAKEOFF && item.place.z < 3) {
        faults.add("a take-off to " + item.place.z);
      }
      if (item.place.distance(before) > 900) {
        faults.add("a leg of " + item.place.distance(before));
      }
      before = item.place;
    }
    int points = root.at("/geoFence/circles").size();
    for (JsonNode polygon : root.at("/geoFence/polygons")) {
      points += polygon.path("polygon").size();
      if (!outline(polygon).isValid()) {
        faults.add("a fence that crosses itself");
      }
    }
    if (points > 63) {
      faults.add(points + " fence points");
    }
    if (root.at("/geoFence/version").asInt() != 2 || root.at("/rallyPoints/version").asInt() != 2) {
      faults.add("a version that MAVSDK refuses");
    }
    return faults;
  }

  private static Geometry closedSide(JsonNode shape, Geometry inside) {
    return shape.path("inclusion").asBoolean()
        ? GEOMETRY.toGeometry(new Envelope(-1e5, 1e5, -1e5, 1e5)).difference(inside)
        : inside;
  }

  private static Polygon outline(JsonNode polygon) {
    JsonNode corners = polygon.path("polygon");
    return GEOMETRY.createPolygon(
        IntStream.rangeClosed(0, corners.size())
            .mapToObj(i -> place(corners.get(i % corners.size()), 0))
            .toArray(Coordinate[]::new));
  }

  private static Coordinate place(JsonNode numbers, int latitudeAt) {
    return new Coordinate(
        (numbers.get(latitudeAt + 1).asDouble() - 10) * EAST_M,
        (numbers.get(latitudeAt).asDouble() - 50) * NORTH_M,
        numbers.path(latitudeAt + 2).asDouble());
  }
}
