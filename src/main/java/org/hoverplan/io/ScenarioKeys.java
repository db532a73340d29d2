package org.hoverplan.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Door;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.internal.KeyCatalogue;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.simulation.SimulationKeys;

/** Every key that a scenario may have, those of plug-ins too. */
@Door
public final class ScenarioKeys implements KeyCatalogue {
  @Override
  public Map<String, Setting<?>> known() {
    return all();
  }

  @Override
  public boolean isAboutFiles(String key, String value) {
    return FileKeys.namesFile(key, value)
        || ofFiles().stream().anyMatch(setting -> setting.key().equals(key));
  }

  @Override
  public List<Setting<?>> ofCity() {
    return Stream.concat(Stream.of(FileKeys.MAP), FileKeys.OF_MAP.stream()).toList();
  }

  /** A warning for each of the keys that has no effect when these planners run the scenario. */
  public static List<String> idleWarnings(
      Scenario scenario, Collection<String> keys, List<Planner> planners) {
    return IneffectiveKeys.warnings(scenario, keys, planners);
  }

  /** The keys that belong to no planner and no path-loss model. */
  public static List<Setting<?>> common() {
    List<Setting<?>> all = ofFiles();
    all.addAll(InstanceKeys.ALL);
    all.addAll(FlightKeys.ALL);
    all.addAll(RadioKeys.ALL);
    all.addAll(NetworkKeys.ALL);
    all.addAll(PlanningKeys.ALL);
    return all;
  }

  private static List<Setting<?>> ofFiles() {
    List<Setting<?>> all = new ArrayList<>(List.of(FileKeys.MAP));
    all.addAll(FileKeys.OF_MAP);
    all.addAll(
        List.of(
            FileKeys.DENSITY,
            FileKeys.DENSITY_FIELD,
            FileKeys.NO_FLY,
            FileKeys.NO_FLY_EXCEPT,
            FileKeys.GROUND_STATIONS,
            FileKeys.TOWERS,
            FileKeys.TOWER_OPERATOR,
            FileKeys.TOWER_GENERATION,
            FileKeys.TOWER_MARGIN,
            FileKeys.ANCHORS,
            FileKeys.LOSSES,
            FileKeys.USERS_CRS));
    return all;
  }

  public static Map<String, Setting<?>> all() {
    List<Setting<?>> all = common();
    Stream.of(Problem.values()).forEach(problem -> all.addAll(problem.definition().settings()));
    all.addAll(SimulationKeys.ALL);
    all.add(FileKeys.TRACKS);
    PathLossModels.all().forEach(model -> all.addAll(model.settings()));
    Planners.all().forEach(planner -> all.addAll(planner.settings()));
    Map<String, Setting<?>> byKey = new LinkedHashMap<>();
    all.forEach(setting -> byKey.putIfAbsent(setting.key(), setting));
    return byKey;
  }

  /** Refuses an unknown key, a bad value, and a planner or model that does not exist. */
  public static void check(Scenario scenario) {
    Map<String, Setting<?>> known = all();
    scenario.given().forEach((key, value) -> Setting.check(known, key, value));
    PathLossModels.of(scenario);
    Planners.of(scenario);
  }
}
