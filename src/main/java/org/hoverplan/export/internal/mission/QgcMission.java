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
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.LinearRing;

/**
 * One drone's flight in QGroundControl's Plan File Format. Heights count from the launch point. It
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
  private final Point3 launch;
  private final ObjectNode root = JsonNodeFactory.instance.objectNode();
  private final ArrayNode items = root.arrayNode();

  QgcMission(LocalFrame frame, Flight flight, double speedMps, Geofence fence) {
    this.frame = frame;
    launch = flight.route().start();
    root.put("fileType", "Plan").put("version", 1).put("groundStation", "Hoverplan");
    ObjectNode mission = root.putObject("mission").put("version", 2);
    mission.put("firmwareType", GENERIC_AUTOPILOT).put("vehicleType", QUADROTOR);
    mission.put("globalPlanAltitudeMode", ALTITUDE_MODE_RELATIVE);
    mission.put("cruiseSpeed", rounded(speedMps, 2)).put("hoverSpeed", rounded(speedMps, 2));
    addLatLon(mission.putArray("plannedHomePosition"), launch.x(), launch.y())
        .add(rounded(launch.z(), 2));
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
    int holds = Math.max(0, last - 2) + last - 1;
    addPlace(
        Command.LOITER_TIME, (int) Math.max(0, flight.stationS() - holds * HOLD_S), out.get(last));
    for (int i = last - 1; i > 0; i--) {
      addPlace(Command.WAYPOINT, HOLD_S, out.get(i));
    }
    addPlace(Command.LAND, 0, launch);
  }

  /** The null is the heading, which is left to the autopilot. */
  private void addPlace(Command command, int seconds, Point3 place) {
    BigDecimal heightM = rounded(place.z() - launch.z(), 3);
    ObjectNode item = addItem(command, FRAME_RELATIVE_ALTITUDE);
    item.put("Altitude", heightM)
        .put("AltitudeMode", ALTITUDE_MODE_RELATIVE)
        .putNull("AMSLAltAboveTerrain");
    addLatLon(item.putArray("params").add(seconds).add(0).add(0).addNull(), place.x(), place.y())
        .add(heightM);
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

  /** The format wants each polygon clockwise, and its first point not repeated. */
  private void addFence(Geofence fence) {
    ObjectNode node = root.putObject("geoFence").put("version", 2);
    node.putArray("circles");
    ArrayNode polygons = node.putArray("polygons");
    for (Geofence.Ring ring : fence.rings()) {
      ArrayNode points =
          polygons
              .addObject()
              .put("version", 1)
              .put("inclusion", ring.inclusion())
              .putArray("polygon");
      LinearRing line =
          Orientation.isCCW(ring.line().getCoordinates()) ? ring.line().reverse() : ring.line();
      for (int i = 0; i < line.getNumPoints() - 1; i++) {
        addLatLon(points.addArray(), line.getCoordinateN(i).x, line.getCoordinateN(i).y);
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
