package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.io.internal.FileChecksum;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NamedPlanner;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.RadioKeys;
import org.jspecify.annotations.Nullable;

/**
 * The "scenario" of plan.json: every setting, defaults too, and the checksums of the map. The
 * network's defaults are left out where there are no towers and backhaul is free.
 */
final class SavedScenario {
  static final String CHECKSUM = "_sha256";
  static final List<Setting<Path>> CHECKED =
      List.of(FileKeys.MAP, FileKeys.TERRAIN, FileKeys.HEIGHTS, FileKeys.GROUND);

  private static final String CHOSEN_DEFAULTS = "chosen_defaults";

  /**
   * Keys that a simulation sets otherwise unless they were chosen. At its default, such a key is
   * read back only if the plan lists it under {@link #CHOSEN_DEFAULTS}.
   */
  private static final List<String> CHOICE_MATTERS =
      List.of(InstanceKeys.USER_LAYOUT.key(), "skysearch.effort");

  private SavedScenario() {}

  static void write(ObjectNode plan, Instance instance) {
    plan.set("scenario", settings(instance));
    for (String key : CHOICE_MATTERS) {
      if (isDefault(key, instance.scenario().given().get(key))) {
        plan.withArray(CHOSEN_DEFAULTS).add(key);
      }
    }
  }

  private static boolean isDefault(String key, @Nullable String text) {
    if (text == null || text.equals("none")) {
      return false;
    }
    Setting<?> setting = Objects.requireNonNull(ScenarioKeys.all().get(key));
    return setting.parse(text).equals(Scenario.defaults().get(setting));
  }

  private static ObjectNode settings(Instance instance) {
    Scenario scenario = instance.scenario();
    List<Setting<?>> settings = ScenarioKeys.common();
    if (!instance.isCrowd()) {
      settings.remove(InstanceKeys.CROWD);
    }
    if (instance.towers().isEmpty() && !instance.hasBackhaulLimit()) {
      settings.removeIf(
          setting ->
              NetworkKeys.ALL.contains(setting) && !scenario.given().containsKey(setting.key()));
    }
    settings.addAll(instance.problem().definition().settings());
    settings.addAll(instance.pathLossModel().settings());
    Stream.<NamedPlanner>concat(instance.ownPlanner().stream(), Planners.all().stream())
        .filter(planner -> planner.name().equals(scenario.get(PlanningKeys.PLANNER)))
        .findFirst()
        .ifPresent(planner -> settings.addAll(planner.settings()));
    ObjectNode node = PlanJsonValues.MAPPER.createObjectNode();
    for (Setting<?> setting : settings) {
      String text =
          scenario.given().getOrDefault(setting.key(), setting.defaultText().orElse(null));
      if (text != null) {
        node.set(setting.key(), typed(setting.parse(text), text));
      }
    }
    scenario.given().forEach((key, text) -> node.putIfAbsent(key, TextNode.valueOf(text)));
    for (Setting<Path> setting : CHECKED) {
      scenario
          .find(setting)
          .ifPresent(
              file ->
                  node.put(setting.key(), file.toAbsolutePath().toString())
                      .put(setting.key() + CHECKSUM, FileChecksum.of(file)));
    }
    return node;
  }

  /** The settings again, without the checksums. */
  static Scenario read(JsonNode plan, Path folder) {
    Map<String, String> values = new TreeMap<>();
    for (Map.Entry<String, JsonNode> entry : plan.path("scenario").properties()) {
      String key = entry.getKey();
      if (!key.endsWith(CHECKSUM) && !entry.getValue().isNull()) {
        values.put(key, FileKeys.resolve(key, text(entry.getValue()), folder));
      }
    }
    List<String> chosen = new ArrayList<>();
    plan.path(CHOSEN_DEFAULTS).forEach(key -> chosen.add(key.asText()));
    CHOICE_MATTERS.stream()
        .filter(key -> !chosen.contains(key) && isDefault(key, values.get(key)))
        .forEach(values::remove);
    // A plan of any age lacks the keys of the path-loss models that it was not made under.
    List<Setting<?>> ofOtherModels =
        PathLossModels.all().stream()
            .filter(model -> !model.name().equalsIgnoreCase(values.get(RadioKeys.PATH_LOSS.key())))
            .flatMap(model -> model.settings().stream())
            .toList();
    for (Setting<?> setting : ScenarioKeys.all().values()) {
      if (!ofOtherModels.contains(setting)) {
        setting.textInOlderPlans().ifPresent(text -> values.putIfAbsent(setting.key(), text));
      }
    }
    return Scenario.defaults().with(values);
  }

  private static JsonNode typed(Object value, String text) {
    if (value instanceof Number number) {
      return PlanJsonValues.exact(number.doubleValue());
    }
    if (value instanceof CountOrFile.Count count) {
      return PlanJsonValues.exact(count.count());
    }
    if (value instanceof OptionalDouble number && number.isPresent()) {
      return PlanJsonValues.exact(number.getAsDouble());
    }
    if (value instanceof Boolean flag) {
      return BooleanNode.valueOf(flag);
    }
    if (value instanceof List<?> list && list.stream().allMatch(Number.class::isInstance)) {
      ArrayNode array = PlanJsonValues.MAPPER.createArrayNode();
      list.forEach(item -> array.add(typed(item, text)));
      return array.size() == 1 ? array.get(0) : array;
    }
    return TextNode.valueOf(text);
  }

  private static String text(JsonNode value) {
    if (value.isArray()) {
      StringJoiner list = new StringJoiner(", ", "[", "]");
      value.forEach(item -> list.add(text(item)));
      return list.toString();
    }
    return value.isNumber() ? Decimals.exact(value.asDouble()) : value.asText();
  }
}
