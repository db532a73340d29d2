package org.hoverplan.io;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.io.internal.FileFormat;
import org.hoverplan.io.internal.text.TextFiles;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Reads a scenario file. It takes only the text of YAML's node tree, so no object is ever built and
 * no value changes type. Nested keys are joined with dots.
 */
final class ScenarioYaml {
  private static final int MAX_DEPTH = 8;

  private final Path file;
  private final Map<String, Setting<?>> known = ScenarioKeys.all();
  private final Map<String, String> values = new LinkedHashMap<>();

  private ScenarioYaml(Path file) {
    this.file = file;
  }

  static Scenario read(Path file) {
    if (!(compose(file) instanceof MappingNode top)) {
      throw new BadInputException(
          file + " is not a scenario. It should have lines of 'key: value', such as 'drones: 4'.");
    }
    for (NodeTuple entry : top.getValue()) {
      if (entry.getKeyNode() instanceof ScalarNode key
          && entry.getValueNode() instanceof ScalarNode value) {
        if (key.getValue().equals(FileFormat.KEY)) {
          FileFormat.check(file, value.getValue());
        }
        if (key.getValue().equals("type") && value.getValue().equals("FeatureCollection")) {
          throw new BadInputException(file + " is a map, not a scenario.")
              .onCommandLine("Give it with --map.");
        }
      }
    }
    ScenarioYaml reader = new ScenarioYaml(file);
    reader.add("", top, 0);
    return Scenario.defaults().with(reader.values);
  }

  private static Node compose(Path file) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(MAX_DEPTH);
    // No-break spaces and curly quotes come with text pasted from documents.
    String text = TextFiles.read(file).replace('\u00a0', ' ').replaceAll("[\u201c\u201d]", "\"");
    try {
      return new Yaml(new SafeConstructor(options)).compose(new StringReader(text));
    } catch (MarkedYAMLException e) {
      throw new BadInputException(
          "%s, line %d: %s. A scenario is YAML: lines of 'key: value', indented with spaces."
              .formatted(file, e.getProblemMark().getLine() + 1, e.getProblem()),
          e);
    } catch (YAMLException e) {
      throw new BadInputException(file + " is not a scenario: " + e.getMessage() + ".", e);
    }
  }

  private void add(String prefix, MappingNode mapping, int depth) {
    for (NodeTuple entry : mapping.getValue()) {
      Node place = entry.getKeyNode();
      String key = prefix + at(place, () -> text(place));
      if (entry.getValueNode() instanceof MappingNode nested
          && depth < 2
          && !known.containsKey(key)) {
        add(key + ".", nested, depth + 1);
      } else if (!key.equals(FileFormat.KEY)) {
        values.put(key, at(place, () -> checked(key, entry.getValueNode())));
      }
    }
  }

  private String checked(String key, Node node) {
    if (values.containsKey(key)) {
      throw new BadInputException(key + " is given twice. Remove one.");
    }
    String value =
        node instanceof SequenceNode list
            ? list.getValue().stream()
                .map(ScenarioYaml::text)
                .collect(Collectors.joining(", ", "[", "]"))
            : text(node);
    if (value.isEmpty() && known.containsKey(key)) {
      throw new BadInputException(key + " has no value. Give one, or remove the line.");
    }
    value = node.getTag().equals(Tag.NULL) ? "none" : value;
    Setting.check(known, key, value);
    return FileKeys.resolve(key, value, file.toAbsolutePath().resolveSibling(""));
  }

  private static String text(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue().strip();
    }
    throw new BadInputException("A plain value is needed here, as in 'drones: 4'.");
  }

  private String at(Node place, Supplier<String> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      int line = place.getStartMark().getLine() + 1;
      throw new BadInputException(file + ", line " + line + ": " + e.getMessage(), e);
    }
  }
}
