package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.InputFiles;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.internal.ListedNodes;
import org.hoverplan.problem.internal.ScenarioInputs;

/** Which of a saved plan's lists stand in for files when it is planned again. */
final class ListedInPlan {
  private final Scenario scenario;
  private final Map<String, String> goneFiles = new TreeMap<>();
  private final Set<Setting<?>> standIns = new HashSet<>();

  ListedInPlan(JsonNode plan, Scenario scenario, Set<String> overridden) {
    this.scenario = scenario;
    for (Setting<?> setting :
        List.of(
            InstanceKeys.USERS, InstanceKeys.DRONES, FileKeys.GROUND_STATIONS, FileKeys.NO_FLY)) {
      String value = scenario.given().getOrDefault(setting.key(), "none");
      if (overridden.contains(setting.key())) {
        continue;
      }
      boolean namesFile = FileKeys.namesFile(setting.key(), value);
      if (namesFile && !Files.exists(Path.of(value))) {
        goneFiles.put(setting.key(), value);
        standIns.add(setting);
      } else if (!namesFile && wasListedByHand(setting, value, plan)) {
        standIns.add(setting);
      }
    }
  }

  boolean isUnused() {
    return standIns.isEmpty();
  }

  /** The files that are still there, on this map, and the plan's lists for the rest. */
  ScenarioInputs inputs(ScenarioInputs map, ListedNodes listed) {
    Scenario readable = scenario;
    for (String key : goneFiles.keySet()) {
      readable =
          readable.with(
              key, key.equals(InstanceKeys.DRONES.key()) ? listed.drones().size() : "none");
    }
    ScenarioInputs read = InputFiles.read(readable, map);
    ListedNodes given = read.given();
    given = standIns.contains(InstanceKeys.USERS) ? given.withUsers(listed.users()) : given;
    given = standIns.contains(InstanceKeys.DRONES) ? given.withDrones(listed.drones()) : given;
    if (standIns.contains(FileKeys.GROUND_STATIONS)) {
      given = given.withStations(Objects.requireNonNull(listed.stations()));
    }
    given = standIns.contains(FileKeys.NO_FLY) ? given.withNoFlyZones(listed.noFlyZones()) : given;
    List<String> warnings = new ArrayList<>(read.warnings());
    goneFiles.forEach(
        (key, file) ->
            warnings.add(
                "%s: %s is gone, so what the plan lists is taken in its place."
                    .formatted(key, file)));
    return new ScenarioInputs(
        read.sight(), read.cityFromFile(), given, read.heightsNote(), List.copyOf(warnings));
  }

  private boolean wasListedByHand(Setting<?> setting, String value, JsonNode plan) {
    if (setting.equals(FileKeys.GROUND_STATIONS)) {
      JsonNode density = plan.path("scenario").path(InstanceKeys.STATION_DENSITY.key());
      return !plan.path("ground_stations").isEmpty()
          && density.asDouble() == 0
          && scenario.get(InstanceKeys.STATION_DENSITY) == 0;
    }
    return setting.equals(FileKeys.NO_FLY)
        ? !plan.path(SavedZones.RINGS).isEmpty()
        : setting.equals(InstanceKeys.USERS) && value.equals("0");
  }
}
