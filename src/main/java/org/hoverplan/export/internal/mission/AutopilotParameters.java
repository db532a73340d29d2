package org.hoverplan.export.internal.mission;

import static org.hoverplan.export.internal.mission.Autopilot.ARDUCOPTER;
import static org.hoverplan.export.internal.mission.Autopilot.PX4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.export.internal.mission.Mission.Parameter;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.FlightKeys;

/** What a mission relies on, and its file cannot set. */
final class AutopilotParameters {
  private static final int FENCE_OF_HEIGHT = 1;
  private static final int FENCE_OF_SHAPES = 4;

  private final List<Parameter> parameters = new ArrayList<>();

  private AutopilotParameters() {}

  static List<Parameter> of(Scenario scenario, Geofence fence, HeightLimit limit, WayHome wayHome) {
    AutopilotParameters list = new AutopilotParameters();
    list.addFence(fence, limit, Mission.padName(scenario));
    wayHome.safeHeightM().ifPresentOrElse(list::addStraightReturn, list::addReturnAlongRoute);
    list.addSpeeds(scenario);
    return List.copyOf(list.parameters);
  }

  private void addFence(Geofence fence, HeightLimit limit, String padName) {
    String top = "The fence's top, in metres above the " + padName;
    add(ARDUCOPTER, "FENCE_ENABLE", 1, "Puts the fence in force");
    add(
        ARDUCOPTER,
        "FENCE_TYPE",
        FENCE_OF_HEIGHT + (fence.shapes().isEmpty() ? 0 : FENCE_OF_SHAPES),
        "Leaves off the circle of FENCE_RADIUS, which is 300 m round the " + padName);
    add(ARDUCOPTER, "FENCE_ALT_MAX", limit.heightM(), top);
    add(PX4, "GF_MAX_VER_DIST", limit.heightM(), top);
  }

  private void addStraightReturn(int heightM) {
    String noCone = "Climbs to that height near the pad too";
    add(ARDUCOPTER, "RTL_ALT", 100 * heightM, "The height of return, in centimetres above the pad");
    add(ARDUCOPTER, "RTL_CONE_SLOPE", 0, noCone);
    add(PX4, "RTL_RETURN_ALT", heightM, "The height of return, in metres above the pad");
    add(PX4, "RTL_CONE_ANG", 0, noCone);
  }

  private void addReturnAlongRoute() {
    add(ARDUCOPTER, "FS_THR_ENABLE", 5, "SmartRTL, or else land, when the radio link is lost");
    add(ARDUCOPTER, "BATT_FS_LOW_ACT", 4, "The same when the battery is low");
    add(ARDUCOPTER, "FENCE_ACTION", 5, "The same at the fence");
    add(PX4, "RTL_TYPE", 2, "Returns along the mission's path");
  }

  /** The timetable allows for both autopilots' defaults, so only other speeds need setting. */
  private void addSpeeds(Scenario scenario) {
    addRate(scenario, FlightKeys.CLIMB, "WPNAV_SPEED_UP", "MPC_Z_V_AUTO_UP");
    addRate(scenario, FlightKeys.DESCENT, "WPNAV_SPEED_DN", "MPC_Z_V_AUTO_DN");
    addRate(scenario, FlightKeys.LANDING, "LAND_SPEED", "MPC_LAND_SPEED");
    changed(scenario, FlightKeys.TAKEOFF)
        .ifPresent(mps -> add(PX4, "MPC_TKO_SPEED", mps, "takeoff_mps"));
  }

  private void addRate(Scenario scenario, Setting<Double> key, String ofArduCopter, String ofPx4) {
    changed(scenario, key)
        .ifPresent(
            mps -> {
              add(ARDUCOPTER, ofArduCopter, 100 * mps, key.key() + ", in centimetres a second");
              add(PX4, ofPx4, mps, key.key());
            });
  }

  private static Optional<Double> changed(Scenario scenario, Setting<Double> key) {
    return Optional.of(scenario.get(key)).filter(mps -> !mps.equals(Scenario.defaults().get(key)));
  }

  private void add(Autopilot autopilot, String name, double value, String purpose) {
    parameters.add(new Parameter(autopilot, name, Decimals.places(value, 2), purpose));
  }
}
