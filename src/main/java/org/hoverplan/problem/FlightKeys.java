package org.hoverplan.problem;

import java.util.List;
import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Rotation;
import org.hoverplan.flight.internal.FlightLimits;
import org.hoverplan.internal.Door;

/** The scenario keys that say where drones take off, and how they fly. */
public final class FlightKeys {
  /** The key of a simulation's length. Drones fly in a simulation even with no launch point. */
  private static final String SIMULATED = "minutes";

  /** A shift. No battery ends a tethered hover, but a mission must state its length. */
  private static final double TETHERED_HOURS = 8;

  public static final Setting<String> LAUNCH =
      Setting.text(
              "launch", "LON,LAT where drones take off and land. Unset: no routes are planned.")
          .appliesWith(
              "tether_m=none, since a tethered drone takes off from its anchor",
              scenario -> !isTethered(scenario));
  public static final Setting<Double> SPEED =
      Setting.number("speed_mps", 0.1, 100, "A drone's greatest speed along its route.")
          .withDefault("10")
          .appliesWith("a launch point, a tether or a simulation", FlightKeys::flies);
  public static final Setting<Double> CLIMB =
      Setting.number("climb_mps", 0.1, 100, "A drone's greatest rate of climb.")
          .withDefault("2.5")
          .appliesWith("a launch point, a tether or a simulation", FlightKeys::flies);
  public static final Setting<Double> DESCENT =
      Setting.number("descent_mps", 0.1, 100, "A drone's greatest rate of descent.")
          .withDefault("1.5")
          .appliesWith("a launch point, a tether or a simulation", FlightKeys::flies);
  public static final Setting<Double> TAKEOFF =
      Setting.number("takeoff_mps", 0.1, 100, "A drone's rate of climb from its pad.")
          .withDefault("1.5")
          .appliesWith("a launch point or a tether", FlightKeys::takesOff);
  public static final Setting<Double> LANDING =
      Setting.number(
              "landing_mps", 0.1, 100, "A drone's rate of descent over the last 10 m to its pad.")
          .withDefault("0.5")
          .appliesWith("a launch point or a tether", FlightKeys::takesOff);
  public static final Setting<Double> ENDURANCE =
      Setting.number(
              "endurance_min",
              0.1,
              1e4,
              "A drone's minutes from take-off to landing, less your reserve.")
          .withDefault("25")
          .appliesWith(
              "tether_m=none, since the cable powers the drone", scenario -> !isTethered(scenario))
          .appliesWith("a launch point, a tether or a simulation", FlightKeys::flies);
  public static final Setting<Double> SEPARATION =
      Setting.number(
              "separation_m",
              0,
              1000,
              "The least distance between two drones in the air, or their cables.")
          .withDefault("10")
          .appliesWith("a launch point, a tether or a simulation", FlightKeys::flies);

  public static final Setting<Double> NO_FLY_MARGIN =
      Setting.number(
              "no_fly_margin_m",
              0,
              1000,
              "The least level distance from a position or a route to a no-fly zone.")
          .withDefault("5")
          .inOlderPlans("0");
  public static final Setting<Boolean> PILOT_SIGHT =
      Setting.flag(
              "require_pilot_sight",
              "Allow only positions that a pilot can see from the drone's pad.")
          .withDefault("false")
          .appliesWith("a launch point", FlightKeys::launches);
  public static final Setting<Integer> RULES =
      Setting.integer(
              "flight_rules",
              1,
              2,
              "1 allows what older plans did: any position in range at speed_mps, and a fleet with too few pads.")
          .withDefault("2")
          .inOlderPlans("1")
          .appliesWith("a launch point", FlightKeys::launches);

  public static final Setting<Double> TETHER =
      Setting.number(
          "tether_m", 5, 1000, "The length of each drone's cable. Unset: drones fly free.");
  public static final Setting<Double> TETHER_ANGLE =
      Setting.number("tether_min_angle_deg", 10, 90, "A cable's least angle above the horizontal.")
          .withDefault("60")
          .appliesWith("tether_m", FlightKeys::isTethered);
  public static final Setting<Double> TETHER_CLEARANCE =
      Setting.number("tether_clearance_m", 0, 100, "The least distance from a cable to a building.")
          .withDefault("2")
          .appliesWith("tether_m", FlightKeys::isTethered);

  public static final Setting<Double> HOURS =
      Setting.number(
              "hours",
              0.01,
              1000,
              "How long service must last: it counts the sorties, aircraft and batteries, or times a tethered hover. Unset: one sortie, or 8 on a tether.")
          .appliesWith(
              "a plan or an export, since a simulation lasts for its minutes",
              scenario -> !scenario.given().containsKey(SIMULATED));
  public static final Setting<Double> SWAP =
      ofRotation(
          Setting.number("swap_min", 0, 1e4, "The minutes from a landing to the next take-off.")
              .withDefault("5"));
  public static final Setting<Double> CHARGE =
      ofRotation(
          Setting.number("charge_min", 0, 1e4, "The minutes that a battery takes to charge.")
              .withDefault("60"));

  /** Every key of this class. */
  public static final List<Setting<?>> ALL =
      List.of(
          LAUNCH,
          SPEED,
          CLIMB,
          DESCENT,
          TAKEOFF,
          LANDING,
          ENDURANCE,
          SEPARATION,
          NO_FLY_MARGIN,
          PILOT_SIGHT,
          RULES,
          TETHER,
          TETHER_ANGLE,
          TETHER_CLEARANCE,
          HOURS,
          SWAP,
          CHARGE);

  private FlightKeys() {}

  /** Not offered: the limits that a scenario sets. */
  @Door
  public static FlightLimits limits(Scenario scenario) {
    return new FlightLimits(
        scenario.get(SPEED),
        scenario.get(CLIMB),
        scenario.get(DESCENT),
        scenario.get(TAKEOFF),
        scenario.get(LANDING),
        60 * scenario.get(ENDURANCE),
        scenario.get(SEPARATION));
  }

  /** Not offered: how long a tethered drone's mission hovers, in seconds. */
  @Door
  public static double tetheredHoverS(Scenario scenario) {
    return 3600 * scenario.find(HOURS).orElse(TETHERED_HOURS);
  }

  /** Not offered: whether the drones fly on cables. */
  @Door
  public static boolean isTethered(Scenario scenario) {
    return scenario.find(TETHER).isPresent();
  }

  /**
   * Not offered: what the scenario's hours take; empty with none, with tethers, or with no time on
   * station.
   */
  @Door
  public static Optional<Rotation> rotation(Scenario scenario, FlightSchedule schedule) {
    return scenario
        .find(HOURS)
        .filter(hours -> !isTethered(scenario))
        .flatMap(hours -> Rotation.of(schedule, hours, scenario.get(SWAP), scenario.get(CHARGE)));
  }

  private static Setting<Double> ofRotation(Setting<Double> setting) {
    return setting
        .appliesWith("hours", scenario -> scenario.find(HOURS).isPresent())
        .appliesWith(
            "tether_m=none, since the cable powers the drone", scenario -> !isTethered(scenario))
        .appliesWith("a launch point", FlightKeys::launches);
  }

  private static boolean launches(Scenario scenario) {
    return scenario.find(LAUNCH).isPresent() && !isTethered(scenario);
  }

  private static boolean takesOff(Scenario scenario) {
    return launches(scenario) || isTethered(scenario);
  }

  private static boolean flies(Scenario scenario) {
    return takesOff(scenario) || scenario.given().containsKey(SIMULATED);
  }
}
