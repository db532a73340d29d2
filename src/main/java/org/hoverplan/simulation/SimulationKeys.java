package org.hoverplan.simulation;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Door;

/** The scenario keys of a simulation. */
public final class SimulationKeys {
  private static final String APPLIES_TO = "a simulation";

  /** The key of a file of tracks, which {@code FileKeys} declares. */
  static final String TRACKS_KEY = "tracks";

  public static final Setting<Double> MINUTES =
      Setting.number("minutes", 0.01, 1440, "How long a simulation lasts.")
          .withDefault("10")
          .appliesWith(APPLIES_TO, scenario -> false);
  public static final Setting<Double> STEP =
      ofSimulation(
          Setting.number("step_s", 0.1, 3600, "The time from one scored step to the next.")
              .withDefault("2"));
  public static final Setting<Double> REPLAN =
      ofSimulation(
          Setting.number("replan_s", 1, 1e6, "The time from one run of the planner to the next.")
              .withDefault("30"));
  public static final Setting<Double> MIN_GAIN =
      ofSimulation(
          Setting.number(
                  "min_gain_share",
                  0,
                  1000,
                  "What a drone's move must gain, as a share of what the drones add to the objective.")
              .withDefault("0.02"));
  public static final Setting<Double> WALK_SPEED =
      ofWalking(
          Setting.number(
                  "walk_speed_mps",
                  0,
                  50,
                  "People's mean speed. Each is up to a quarter faster or slower.")
              .withDefault("1.3"));
  public static final Setting<String> GATHER_AT =
      ofWalking(Setting.text("gather_at", "LON,LAT that people walk to. Unset: they roam."));

  /** Every key of this class. */
  public static final List<Setting<?>> ALL =
      List.of(MINUTES, STEP, REPLAN, MIN_GAIN, WALK_SPEED, GATHER_AT);

  private SimulationKeys() {}

  /** Not offered: marks a key as one that applies only once a scenario gives its minutes. */
  @Door
  public static <T> Setting<T> ofSimulation(Setting<T> setting) {
    return setting.appliesWith(APPLIES_TO, scenario -> scenario.given().containsKey(MINUTES.key()));
  }

  static double durationS(Scenario scenario) {
    return 60 * scenario.get(MINUTES);
  }

  private static <T> Setting<T> ofWalking(Setting<T> setting) {
    return ofSimulation(setting)
        .appliesWith("tracks=none", scenario -> !scenario.given().containsKey(TRACKS_KEY));
  }
}
