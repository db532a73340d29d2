package org.hoverplan.cli.internal.picture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.Spelling;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.planner.Result;
import org.hoverplan.view.Layer;
import org.hoverplan.view.internal.plan.EditablePlan;

/** Opens what {@code view} or {@code render} is given: a plan, a scenario or a map. */
public final class ViewSubject {
  /**
   * The keys that say how to read a map, which with towers_down are all that a finished plan takes.
   */
  private static final Set<String> MAP_KEYS =
      Stream.concat(Stream.of(FileKeys.MAP), FileKeys.OF_MAP.stream())
          .map(Setting::key)
          .collect(Collectors.toUnmodifiableSet());

  private ViewSubject() {}

  public static void requireExisting(Path file) {
    if (!Files.exists(file)) {
      throw new BadInputException(
          file + " does not exist. Give a plan.json, its folder, a scenario or a map.");
    }
  }

  static EditablePlan open(Path file, Map<String, String> overrides, Subcommand command) {
    EditablePlan plan;
    if (SavedPlan.isPlan(file)) {
      requireKeysOfMap(file, overrides);
      SavedPlan opened = SavedPlan.at(file);
      Result saved = opened.open(overrides);
      plan = opened.simulation(saved).map(EditablePlan::of).orElseGet(() -> EditablePlan.of(saved));
    } else {
      plan = EditablePlan.of(Scenarios.load(scenario(file, overrides)));
    }
    ScenarioFlags.tell(plan.instance(), command);
    plan.result()
        .ifPresent(
            result -> result.notes().forEach(note -> command.err().println("Note: " + note)));
    return plan;
  }

  public static void requireKeysOfMap(Path file, Map<String, String> overrides) {
    for (String key : overrides.keySet()) {
      if (!MAP_KEYS.contains(key) && !key.equals(NetworkKeys.TOWERS_DOWN.key())) {
        throw new BadInputException(
            "%s is a finished plan, so its '%s' cannot be changed here. Run it again with: hoverplan plan %1$s --set %2$s=%s --out DIR"
                .formatted(file, key, overrides.get(key)));
      }
    }
    if (overrides.containsKey("layer") && !overrides.containsKey("map")) {
      Spelling.constant("layer", overrides.get("layer"), Layer.values());
    }
  }

  /** A map starts with no users, unless some are asked for. */
  public static Scenario scenario(Path file, Map<String, String> overrides) {
    if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml")) {
      return Scenarios.read(file).with(overrides);
    }
    if (overrides.containsKey("map")) {
      throw new BadInputException(
          "The map is given twice, as " + file + " and with --map. Remove one.");
    }
    Scenario onMap = Scenario.defaults().with("map", file.toAbsolutePath());
    return (overrides.containsKey("crowd") ? onMap : onMap.with("users", 0)).with(overrides);
  }
}
