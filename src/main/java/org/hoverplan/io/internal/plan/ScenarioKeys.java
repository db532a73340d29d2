package org.hoverplan.io.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.Spelling;
import org.hoverplan.io.FileKeys;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.RadioKeys;

/** Every key that a scenario may have, those of plug-ins too. */
public final class ScenarioKeys {
  private ScenarioKeys() {}

  /** The keys that belong to no planner and no path-loss model. */
  public static List<Setting<?>> common() {
    List<Setting<?>> all = new ArrayList<>(List.of(FileKeys.MAP));
    all.addAll(FileKeys.OF_MAP);
    all.addAll(List.of(FileKeys.NO_FLY, FileKeys.GROUND_STATIONS, FileKeys.USERS_CRS));
    all.addAll(InstanceKeys.ALL);
    all.addAll(RadioKeys.ALL);
    all.addAll(PlanningKeys.ALL);
    return all;
  }

  public static Map<String, Setting<?>> all() {
    List<Setting<?>> all = common();
    PathLossModels.all().forEach(model -> all.addAll(model.settings()));
    Planners.all().forEach(planner -> all.addAll(planner.settings()));
    Map<String, Setting<?>> byKey = new LinkedHashMap<>();
    all.forEach(setting -> byKey.putIfAbsent(setting.key(), setting));
    return byKey;
  }

  /** Refuses an unknown key, a bad value, and a planner or model that does not exist. */
  public static void check(Scenario scenario) {
    Map<String, Setting<?>> known = all();
    scenario.given().forEach((key, value) -> check(known, key, value));
    PathLossModels.of(scenario);
    Planners.of(scenario);
  }

  /** Refuses an unknown key or a bad value. */
  public static void check(Map<String, Setting<?>> known, String key, String value) {
    Setting<?> setting = known.get(key);
    if (setting == null) {
      throw Spelling.unknown("scenario key", key, known.keySet());
    }
    if (!value.equals("none")) {
      setting.parse(value);
    }
  }
}
