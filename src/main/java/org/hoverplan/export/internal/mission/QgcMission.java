package org.hoverplan.export.internal.mission;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Flight;
import org.hoverplan.internal.Decimals;

/**
 * One drone's flight in QGroundControl's Plan File Format. Heights count from the drone's pad. It
 * returns along its route and not by a return-to-launch command, which would fly straight.
 */
final class QgcMission {
  private static final int GENERIC_AUTOPILOT = 0;
  private static final int QUADROTOR = 2;
  private static final int FRAME_MISSION = 2;
  private static final int FRAME_RELATIVE_ALTITUDE = 3;
  private static final int ALTITUDE_MODE_RELATIVE = 1;
  private static final int GROUND_SPEED = 1;
  private static final int THROTTLE_UNCHANGED = -1;

  /** A hold makes an autopilot stop at a waypoint, where it would otherwise cut the corner. */
  private static final int HOLD_S = 1;

  /** ArduPilot keeps the seconds of a loiter in 16 bits. */
  private static final int LONGEST_LOITER_S = 65_535;

  /** ArduCopter takes a height of 0, in whole centimetres, to mean the present height. */
  private static final double LEAST_HEIGHT_M = 0.02;

  /** MAVLink's MAV_CMD. */
  private enum Command {
    WAYPOINT(16),
    LOITER_TIME(19),
    LAND(21),
    TAKEOFF(22),
    CHANGE_SPEED(178);

    final int code;

    Command(int code) {
      this.code = code;
    }
  }

  private final LocalFrame frame;
  private final Point3 pad;
  private final ObjectNode root = JsonNodeFactory.instance.objectNode();
  private final ArrayNode items = root.arrayNode();

  QgcMission(LocalFrame frame, Flight flight, double speedMps, Geofence fence) {
    this.frame = frame;
    pad = flight.pad();
    root.put("fileType", "Plan").put("version", 1).put("groundStation", "Hoverplan");
    ObjectNode mission = root.putObject("mission").put("version", 2);
    mission.put("firmwareType", GENERIC_AUTOPILOT).put("vehicleType", QUADROTOR);
    mission.put("globalPlanAltitudeMode", ALTITUDE_MODE_RELATIVE);
    mission.put("cruiseSpeed", rounded(speedMps, 2)).put("hoverSpeed", rounded(speedMps, 2));
    addLatLon(mission.putArray("plannedHomePosition"), pad.x(), pad.y()).add(rounded(pad.z(), 2));
    mission.set("items", items);
    addFlight(flight, speedMps);
    addFence(fence);
    root.putObject("rallyPoints").put("version", 2).putArray("points");
  }

  ObjectNode json() {
    return root;
  }

  private void addFlight(Flight flight, double speedMps) {
    List<Point3> out = flight.route().waypoints();
    int last = out.size() - 1;
    addPlace(Command.TAKEOFF, 0, out.get(1));
    addItem(Command.CHANGE_SPEED, FRAME_MISSION)
        .putArray("params")
        .add(GROUND_SPEED)
        .add(rounded(speedMps, 2))
        .add(THROTTLE_UNCHANGED)
        .add(0)
        .add(0)
        .add(0)
        .add(0);
    for (int i = 2; i < last; i++) {
      addPlace(Command.WAYPOINT, HOLD_S, out.get(i));
    }
    int leftS = (int) flight.stationS();
    do {
      addPlace(Command.LOITER_TIME, Math.min(leftS, LONGEST_LOITER_S), out.get(last));
      leftS -= LONGEST_LOITER_S;
    } while (leftS > 0);
    for (int i = last - 1; i > 0; i--) {
      addPlace(Command.WAYPOINT, HOLD_S, out.get(i));
    }
    addPlace(Command.LAND, 0, pad);
  }

  /** A landing ends on the ground, so neither autopilot flies to its height, which stays 0. */
  private void addPlace(Command command, int seconds, Point3 place) {
    double aboveM = place.z() - pad.z();
    boolean readsAsZero = command != Command.LAND && Math.abs(aboveM) < LEAST_HEIGHT_M;
    BigDecimal heightM = rounded(readsAsZero ? LEAST_HEIGHT_M : aboveM, 3);
    ObjectNode item = addItem(command, FRAME_RELATIVE_ALTITUDE);
    item.put("Altitude", heightM)
        .put("AltitudeMode", ALTITUDE_MODE_RELATIVE)
        .putNull("AMSLAltAboveTerrain");
    ArrayNode params = item.putArray("params").add(seconds).add(0).add(0);
    // A null leaves the heading to the autopilot. In a loiter it is no heading, and ArduPilot
    // refuses it.
    if (command == Command.LOITER_TIME) {
      params.add(0);
    } else {
      params.addNull();
    }
    addLatLon(params, place.x(), place.y()).add(heightM);
  }

  private ObjectNode addItem(Command command, int mavFrame) {
    return items
        .addObject()
        .put("type", "SimpleItem")
        .put("doJumpId", items.size())
        .put("command", command.code)
        .put("frame", mavFrame)
        .put("autoContinue", true);
  }

  private void addFence(Geofence fence) {
    ObjectNode node = root.putObject("geoFence").put("version", 2);
    ArrayNode circles = node.putArray("circles");
    ArrayNode polygons = node.putArray("polygons");
    for (FenceShape shape : fence.shapes()) {
      ObjectNode entry = root.objectNode().put("version", 1).put("inclusion", shape.inclusion());
      if (shape instanceof FenceShape.Circle circle) {
        ObjectNode round = entry.putObject("circle").put("radius", rounded(circle.radiusM(), 3));
        addLatLon(round.putArray("center"), circle.centre().x, circle.centre().y);
        circles.add(entry);
      } else if (shape instanceof FenceShape.Outline outline) {
        ArrayNode points = entry.putArray("polygon");
        outline.corners().forEach(corner -> addLatLon(points.addArray(), corner.x, corner.y));
        polygons.add(entry);
      }
    }
  }

  private ArrayNode addLatLon(ArrayNode array, double x, double y) {
    double[] lonLat = frame.toLonLat(x, y);
    return array.add(rounded(lonLat[1], 9)).add(rounded(lonLat[0], 9));
  }

  private static BigDecimal rounded(double value, int places) {
    return new BigDecimal(Decimals.places(value, places));
  }
}
