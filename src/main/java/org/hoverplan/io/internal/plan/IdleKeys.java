package org.hoverplan.io.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.io.FileKeys;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Problem;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.RadioKeys;

/** Finds keys that were set but can have no effect on a run, so that none is ignored in silence. */
public final class IdleKeys {
  private final Scenario scenario;
  private final Map<String, String> needs = new HashMap<>();

  private IdleKeys(Scenario scenario) {
    this.scenario = scenario;
  }

  /** A warning for each of the keys that has no effect when these planners run the scenario. */
  public static List<String> warnings(
      Scenario scenario, Collection<String> keys, List<Planner> planners) {
    IdleKeys idle = new IdleKeys(scenario);
    idle.ofProviders(planners);
    idle.ofProblems(planners);
    idle.ofFiles();
    idle.ofRadio();
    return keys.stream()
        .filter(key -> idle.needs.containsKey(key) && scenario.given().containsKey(key))
        .map(key -> key + " has no effect here: it needs " + idle.needs.get(key) + ".")
        .toList();
  }

  private void ofProviders(List<Planner> planners) {
    Planners.all().forEach(p -> need(false, "the planner " + p.name(), p.settings()));
    PathLossModels.all().forEach(m -> need(false, "path_loss=" + m.name(), m.settings()));
    Stream.concat(
            planners.stream().flatMap(planner -> planner.settings().stream()),
            PathLossModels.of(scenario).settings().stream())
        .forEach(setting -> needs.remove(setting.key()));
  }

  private void ofProblems(List<Planner> planners) {
    Problem scored = scenario.get(InstanceKeys.PROBLEM);
    List<Problem> posed = new ArrayList<>(List.of(scored));
    planners.stream()
        .filter(planner -> !planner.problems().contains(scored))
        .forEach(planner -> posed.add(planner.problems().get(0)));
    need(
        posed.contains(Problem.DEMAND),
        "the demand problem",
        List.of(InstanceKeys.DEMAND, InstanceKeys.MAX_DEMAND));
    need(posed.contains(Problem.SUM_RATE), "the sum-rate problem", List.of(InstanceKeys.QUOTA));
    need(posed.contains(Problem.FAIR), "the fair problem", List.of(InstanceKeys.SUBCHANNELS));
    need(
        posed.contains(Problem.RELAY),
        "the relay problem",
        List.of(
            InstanceKeys.USER_POWER, InstanceKeys.BACKHAUL_LOSS, InstanceKeys.BACKHAUL_EXPONENT));
    need(
        !posed.stream().allMatch(Problem::isMaxMin),
        "the demand or sum-rate problem",
        List.of(InstanceKeys.MIN_EFFICIENCY));
    need(
        !posed.stream().allMatch(Problem.RELAY::equals),
        "a problem with interference",
        List.of(RadioKeys.REUSE, InstanceKeys.STATION_DENSITY, FileKeys.GROUND_STATIONS));
    need(
        scenario.get(InstanceKeys.DRONES) instanceof CountOrFile.Auto,
        "--drones auto",
        List.of(PlanningKeys.TARGET_SHARE, PlanningKeys.TARGET_RATE, PlanningKeys.MAX_DRONES));
    double errorsM =
        scenario.get(PlanningKeys.DRONE_ERROR)
            + scenario.get(PlanningKeys.USER_ERROR)
            + scenario.get(PlanningKeys.HEIGHT_ERROR);
    need(errorsM > 0, "an error size, such as error.drone_m", List.of(PlanningKeys.ERROR_TRIALS));
  }

  private void ofFiles() {
    boolean drawn = scenario.get(InstanceKeys.USERS) instanceof CountOrFile.Count;
    boolean stationFile = scenario.find(FileKeys.GROUND_STATIONS).isPresent();
    boolean process = scenario.get(InstanceKeys.STATION_DENSITY) > 0;
    need(scenario.find(FileKeys.MAP).isPresent(), "a map", FileKeys.OF_MAP);
    need(
        scenario.find(FileKeys.MAP).isPresent(),
        "a map",
        List.of(InstanceKeys.CLEARANCE, PlanningKeys.HEIGHT_ERROR));
    need(
        drawn,
        "drawn users, not a file",
        List.of(InstanceKeys.USER_LAYOUT, InstanceKeys.MAX_DEMAND));
    need(
        drawn && scenario.get(InstanceKeys.USER_LAYOUT) == InstanceKeys.Layout.HOTSPOTS,
        "drawn users with user_layout=hotspots",
        List.of(InstanceKeys.HOTSPOTS, InstanceKeys.HOTSPOT_SPREAD));
    need(
        !drawn || stationFile || scenario.get(InstanceKeys.DRONES) instanceof CountOrFile.File,
        "a file of users, drones or ground stations",
        List.of(FileKeys.USERS_CRS));
    need(!stationFile, "ground_stations=none", List.of(InstanceKeys.STATION_DENSITY));
    need(
        process && !stationFile, "ground_stations_per_km2", List.of(InstanceKeys.STATION_FAILURES));
    need(
        process || stationFile,
        "ground stations",
        List.of(InstanceKeys.STATION_HEIGHT, InstanceKeys.STATION_POWER));
    need(
        scenario.find(InstanceKeys.GRID_HEIGHTS).isEmpty(),
        "grid_heights_m=none",
        List.of(InstanceKeys.HEIGHT_STEP));
  }

  private void ofRadio() {
    need(
        scenario.get(RadioKeys.ANTENNA) == RadioKeys.AntennaKind.DOWNWARD,
        "antenna=downward",
        List.of(RadioKeys.ANTENNA_GAIN, RadioKeys.BEAMWIDTH));
    need(
        scenario.get(RadioKeys.FADING) == RadioKeys.FadingKind.RICE,
        "fading=rice",
        List.of(RadioKeys.RICE_FACTOR));
    need(
        scenario.find(RadioKeys.NOISE).isEmpty(),
        "noise_dbm=none",
        List.of(RadioKeys.NOISE_FIGURE));
  }

  private void need(boolean met, String what, List<? extends Setting<?>> settings) {
    if (!met) {
      settings.forEach(setting -> needs.putIfAbsent(setting.key(), what));
    }
  }
}
