package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hoverplan.Scenario;
import org.hoverplan.io.FileKeys;

/**
 * The "relative_paths" of plan.json, by which a plan finds its files in a folder that was moved.
 */
final class RelativePaths {
  static final String FIELD = "relative_paths";

  private RelativePaths() {}

  /** For each key that names a file, the way to it from the plan's folder, with forward slashes. */
  static ObjectNode of(Scenario scenario, Path folder) {
    Path from = folder.toAbsolutePath().normalize();
    ObjectNode paths = PlanJsonValues.MAPPER.createObjectNode();
    scenario
        .given()
        .forEach(
            (key, value) -> {
              if (FileKeys.namesFile(key, value)) {
                Path file = Path.of(FileKeys.resolve(key, value, Path.of("")));
                if (Objects.equals(file.getRoot(), from.getRoot())) {
                  paths.put(key, from.relativize(file).toString().replace(File.separatorChar, '/'));
                }
              }
            });
    return paths;
  }

  /**
   * The scenario with each file that is found by its relative path. That comes first, so that a
   * copy of a project reads its own files, unless the plan was edited to name another file.
   */
  static Scenario follow(JsonNode plan, Scenario scenario, Path folder) {
    Map<String, String> found = new HashMap<>();
    scenario
        .given()
        .forEach(
            (key, saved) -> {
              String relative = plan.path(FIELD).path(key).asText();
              if (FileKeys.namesFile(key, saved) && fileName(relative).equals(fileName(saved))) {
                String file = FileKeys.resolve(key, "./" + relative, folder);
                if (Files.exists(Path.of(file))) {
                  found.put(key, file);
                }
              }
            });
    return scenario.with(found);
  }

  /** The plan may come from another system, whose separator is not ours. */
  static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
