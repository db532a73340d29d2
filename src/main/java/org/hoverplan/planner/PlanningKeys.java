package org.hoverplan.planner;

import java.util.List;
import java.util.OptionalDouble;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.InstanceKeys;

/** The scenario keys that choose a planner and say what to find out about its plan. */
public final class PlanningKeys {
  public static final Setting<String> PLANNER =
      Setting.text("planner", "The placement algorithm.").withDefault("skysearch");
  public static final Setting<Boolean> BOUND =
      Setting.flag("bound", "Whether to prove a bound on the grid.").withDefault("true");

  public static final Setting<Integer> CROWD_TRIALS =
      Setting.integer(
              "crowd_trials",
              0,
              100_000,
              "Fresh crowds that a plan is scored on. Unset: 300 for a crowd and 20 for a count of users, and fewer where they are costly. 0 skips them for a count.")
          .appliesWith("drawn users, not a file", InstanceKeys::drawsUsers);
  public static final Setting<Boolean> SPARE =
      Setting.flag(
              "find_spare",
              "When everyone is served, whether to find how much more demand and how few drones would do.")
          .withDefault("true");
  public static final Setting<Boolean> TRY_CHANGES =
      Setting.flag(
              "try_changes",
              "plan, demo: whether to try a few changes, and say which would help most.")
          .withDefault("true")
          .inOlderPlans("false");
  public static final Setting<Double> TARGET_SHARE =
      Setting.number(
              "target.served_share",
              0,
              1,
              "drones auto: the share of users to serve. Unset: all, or 0.99 of a crowd.")
          .appliesWith("--drones auto", PlanningKeys::sizesFleet);
  public static final Setting<Double> TARGET_RATE =
      Setting.number(
              "target.min_rate_bps",
              0,
              1e13,
              "drones auto: the rate at which a user counts as served.")
          .appliesWith("--drones auto", PlanningKeys::sizesFleet);
  public static final Setting<Integer> MAX_DRONES =
      Setting.integer(
              "max_drones", 1, InstanceKeys.MAX_DRONES, "drones auto: the largest fleet to try.")
          .withDefault("30")
          .appliesWith("--drones auto", PlanningKeys::sizesFleet);

  public static final Setting<Double> DRONE_ERROR =
      Setting.number(
              "error.drone_m", 0, 1000, "A drone's drift: the standard deviation on each axis.")
          .withDefault("0");
  public static final Setting<Double> USER_ERROR =
      Setting.number("error.user_m", 0, 1000, "A user's position error, on each ground axis.")
          .withDefault("0");

  /** Its value is empty for the word "estimated". */
  public static final Setting<OptionalDouble> HEIGHT_ERROR =
      Setting.of(
              "error.height_m",
              PlanningKeys::parseHeightError,
              "The error of each building's height; or estimated, for the cross-validated error of estimated ones.")
          .withDefault("0")
          .appliesWith("a map", InstanceKeys::namesMap);

  public static final Setting<Integer> ERROR_TRIALS =
      Setting.integer("error.trials", 1, 100_000, "Draws of those errors.")
          .withDefault("100")
          .appliesWith("an error size, such as error.drone_m", PlanningKeys::hasErrors);

  public static final List<Setting<?>> ALL =
      List.of(
          PLANNER,
          BOUND,
          CROWD_TRIALS,
          SPARE,
          TRY_CHANGES,
          TARGET_SHARE,
          TARGET_RATE,
          MAX_DRONES,
          DRONE_ERROR,
          USER_ERROR,
          HEIGHT_ERROR,
          ERROR_TRIALS);

  private PlanningKeys() {}

  static boolean sizesFleet(Scenario scenario) {
    return scenario.get(InstanceKeys.DRONES) instanceof CountOrFile.Auto;
  }

  static boolean hasErrors(Scenario scenario) {
    return scenario.get(DRONE_ERROR)
            + scenario.get(USER_ERROR)
            + scenario.get(HEIGHT_ERROR).orElse(1)
        > 0;
  }

  private static OptionalDouble parseHeightError(String text) {
    if (text.equalsIgnoreCase("estimated")) {
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(Setting.number("height_m", 0, 1000, "").parse(text));
    } catch (BadInputException e) {
      throw new BadInputException(
          "'" + text + "' is neither 0 to 1000 metres nor the word estimated.", e);
    }
  }
}
