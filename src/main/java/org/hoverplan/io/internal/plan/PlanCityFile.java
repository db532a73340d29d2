package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.Maps;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.io.internal.FileChecksum;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.map.CityWriter;
import org.hoverplan.problem.Instance;

/**
 * Writes a city that is only in memory to a file beside its plan, so that the plan can be reopened.
 */
final class PlanCityFile {
  private static final String NAME = "plan-city.geojson";

  private PlanCityFile() {}

  /** If no file holds the instance's city, adds one, and makes it the map of the plan's tree. */
  static void addIfNeeded(OutputFiles files, Instance instance, ObjectNode plan, Path folder) {
    if (!isNeeded(instance)) {
      return;
    }
    ObjectNode keys = plan.withObjectProperty("scenario");
    ObjectNode relative = plan.withObjectProperty(RelativePaths.FIELD);
    for (Setting<?> setting : new ScenarioKeys().ofCity()) {
      // A key with a default stays, or it would take the value of older plans.
      if (setting.defaultText().isEmpty()) {
        keys.remove(List.of(setting.key(), setting.key() + SavedScenario.CHECKSUM));
        relative.remove(setting.key());
      }
    }
    Path file = folder.resolve(NAME).toAbsolutePath();
    String map = FileKeys.MAP.key();
    keys.put(map, file.toString());
    relative.put(map, NAME);
    files.add(
        file,
        draft -> {
          CityWriter.writeExact(instance.city(), draft);
          keys.put(map + SavedScenario.CHECKSUM, FileChecksum.of(draft));
        });
  }

  /** A caller may hand over the very city that the scenario's map gives, to index it only once. */
  private static boolean isNeeded(Instance instance) {
    return instance.hasMap()
        && !instance.inputs().cityFromFile()
        && !instance
            .scenario()
            .find(FileKeys.MAP)
            .filter(Files::exists)
            .filter(
                map ->
                    hasSameSolids(
                        instance.city(), Maps.read(map, FileKeys.mapOptions(instance.scenario()))))
            .isPresent();
  }

  private static boolean hasSameSolids(City one, City other) {
    return one.buildingCount() == other.buildingCount()
        && one.area().equals(other.area())
        && IntStream.range(0, one.buildingCount())
            .allMatch(
                i ->
                    one.topZ(i) == other.topZ(i)
                        && one.baseZ(i) == other.baseZ(i)
                        && one.footprints().polygon(i).equalsExact(other.footprints().polygon(i)));
  }
}
