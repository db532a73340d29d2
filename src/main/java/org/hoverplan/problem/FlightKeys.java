package org.hoverplan.problem;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;

/** The scenario keys that say where drones take off, and how they fly. */
public final class FlightKeys {
  /** The key of a simulation's length. Drones fly in a simulation even with no launch point. */
  private static final String SIMULATED = "minutes";

  public static final Setting<String> LAUNCH =
      Setting.text(
          "launch", "LON,LAT where drones take off and land. Unset: no routes are planned.");
  public static final Setting<Double> SPEED =
      Setting.number("speed_mps", 0.1, 100, "A drone's speed along its route, climbs included.")
          .withDefault("10")
          .appliesWith("a launch point, or a simulation", FlightKeys::flies);
  public static final Setting<Double> ENDURANCE =
      Setting.number(
              "endurance_min",
              0.1,
              1e4,
              "A drone's minutes from take-off to landing, less your reserve.")
          .withDefault("25")
          .appliesWith("a launch point, or a simulation", FlightKeys::flies);
  public static final Setting<Double> SEPARATION =
      Setting.number("separation_m", 0, 1000, "The least distance between two drones in the air.")
          .withDefault("10")
          .appliesWith("a launch point, or a simulation", FlightKeys::flies);

  /** Every key of this class. */
  public static final List<Setting<?>> ALL = List.of(LAUNCH, SPEED, ENDURANCE, SEPARATION);

  private FlightKeys() {}

  private static boolean flies(Scenario scenario) {
    return scenario.find(LAUNCH).isPresent() || scenario.given().containsKey(SIMULATED);
  }
}
