package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.FileKeys;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.radio.PathLossModels;

/** The "scenario" of plan.json: every setting, defaults too, and the checksums of the map. */
public final class SavedScenario {
  static final String CHECKSUM = "_sha256";
  static final List<Setting<Path>> CHECKED = List.of(FileKeys.MAP, FileKeys.TERRAIN);

  private SavedScenario() {}

  static ObjectNode of(Scenario scenario) {
    List<Setting<?>> settings = ScenarioKeys.common();
    settings.addAll(PathLossModels.of(scenario).settings());
    Planners.all().stream()
        .filter(planner -> planner.name().equals(scenario.get(PlanningKeys.PLANNER)))
        .forEach(planner -> settings.addAll(planner.settings()));
    ObjectNode node = Json.MAPPER.createObjectNode();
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
                      .put(setting.key() + CHECKSUM, checksum(file)));
    }
    return node;
  }

  /** The settings again, without the checksums. */
  static Scenario read(JsonNode node, Path folder) {
    Map<String, String> values = new TreeMap<>();
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      String key = entry.getKey();
      if (!key.endsWith(CHECKSUM) && !entry.getValue().isNull()) {
        values.put(key, FileKeys.resolve(key, text(entry.getValue()), folder));
      }
    }
    for (Setting<?> setting : ScenarioKeys.all().values()) {
      setting.textInOlderPlans().ifPresent(text -> values.putIfAbsent(setting.key(), text));
    }
    return Scenario.defaults().with(values);
  }

  /** The file's SHA-256. A Shapefile's covers its .dbf too, which holds the heights. */
  public static String checksum(Path file) {
    List<Path> parts = new ArrayList<>(List.of(file));
    Path table =
        file.resolveSibling(String.valueOf(file.getFileName()).replaceAll("\\.shp$", ".dbf"));
    if (!table.equals(file) && Files.exists(table)) {
      parts.add(table);
    }
    try {
      if (Files.isDirectory(file)) {
        try (Stream<Path> inside = Files.list(file)) {
          inside.sorted().forEach(parts::add);
        }
      }
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path part : parts) {
        if (Files.isRegularFile(part)) {
          try (InputStream in = new DigestInputStream(Files.newInputStream(part), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
          }
        }
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + e.getMessage() + ".", e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  private static JsonNode typed(Object value, String text) {
    if (value instanceof Number number) {
      return Json.exact(number.doubleValue());
    }
    if (value instanceof CountOrFile.Count count) {
      return Json.exact(count.count());
    }
    if (value instanceof Boolean flag) {
      return BooleanNode.valueOf(flag);
    }
    if (value instanceof List<?> list && list.stream().allMatch(Number.class::isInstance)) {
      ArrayNode array = Json.MAPPER.createArrayNode();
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
