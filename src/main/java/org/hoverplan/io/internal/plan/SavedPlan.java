package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.Door;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.io.internal.FileChecksum;
import org.hoverplan.io.internal.FileFormat;
import org.hoverplan.io.internal.text.TextFiles;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.simulation.Simulation;

/**
 * A plan.json that has been parsed. Every command reopens a plan through it, with {@code changes}:
 * keys and their text, in place of the saved ones.
 */
@Door
public final class SavedPlan {
  /** Top-level fields of a plan that no scenario or map has with an object or a list. */
  private static final Set<String> OWN_FIELDS = Set.of("scenario", "metrics", "history");

  private static final Set<String> MAP_FIELDS = Set.of("type", "features", "elements");

  private final Path file;
  private final JsonNode root;
  private final Scenario asWritten;

  private SavedPlan(Path file, JsonNode root) {
    this.file = file;
    this.root = root;
    asWritten = SavedScenario.read(root, folder());
  }

  /**
   * Whether the path is a plan.json under any name, or a folder with one, not a map or scenario.
   */
  public static boolean isPlan(Path path) {
    Path file = fileOf(path);
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.equals(PlanFiles.PLAN) && (file.equals(path) || Files.exists(file))) {
      return true;
    }
    if (!name.endsWith(".json") || !Files.isRegularFile(file)) {
      return false;
    }
    try (Reader reader = TextFiles.open(file);
        JsonParser parser = PlanJsonValues.MAPPER.createParser(reader)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME
          && !MAP_FIELDS.contains(parser.currentName())) {
        if (OWN_FIELDS.contains(parser.currentName())) {
          return true;
        }
        parser.nextToken();
        parser.skipChildren();
      }
      return false;
    } catch (IOException | BadInputException e) {
      return false; // Whoever reads it as something else names the fault.
    }
  }

  public static SavedPlan at(Path path) {
    Path file = fileOf(path);
    try (Reader reader = TextFiles.open(file)) {
      JsonNode root = PlanJsonValues.MAPPER.readTree(reader);
      if (root.has(FileFormat.KEY)) {
        FileFormat.check(file, root.path(FileFormat.KEY).asText());
      }
      if (!root.has(FileFormat.KEY) || !root.path("scenario").isObject()) {
        throw new BadInputException(file + " is not a plan. Give a saved plan.json.")
            .onCommandLine("'hoverplan plan --out DIR' writes one.");
      }
      return new SavedPlan(file, root);
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new BadInputException(
          file + place + ": the plan is cut short or is not JSON. Restore it, or plan again.", e);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + e.getMessage() + ".", e);
    }
  }

  /**
   * The plan's scenario under the changes. A file of the map that is not among them must be as it
   * was: at its path from the plan, at its saved path, or beside the plan.
   */
  public Scenario scenario(Map<String, String> changes) {
    Scenario scenario = savedScenario();
    for (Setting<Path> setting : SavedScenario.CHECKED) {
      Optional<Path> saved = asWritten.find(setting);
      if (saved.isPresent() && !changes.containsKey(setting.key())) {
        scenario =
            scenario.with(setting.key(), locate(setting, scenario.get(setting), saved.get()));
      }
    }
    return scenario.with(changes);
  }

  /**
   * The instance to plan or simulate. For the planner "fixed" its drones start at the plan's
   * positions, unless other drones are given. New losses imply that planner.
   */
  public Instance instance(Map<String, String> changes) {
    Scenario scenario = scenario(changes);
    if (!changes.getOrDefault(FileKeys.LOSSES.key(), "none").equals("none")
        && !changes.containsKey(PlanningKeys.PLANNER.key())) {
      scenario = scenario.with(PlanningKeys.PLANNER, "fixed");
    }
    if (!changes.containsKey(PlanningKeys.PLANNER.key())) {
      requireSavedPlanner(scenario.get(PlanningKeys.PLANNER));
    }
    if (!scenario.get(PlanningKeys.PLANNER).equalsIgnoreCase("fixed")
        || changes.containsKey(InstanceKeys.DRONES.key())) {
      return new Reopening(this, changes, scenario).forPlanning();
    }
    if (scenario.get(InstanceKeys.DRONES) instanceof CountOrFile.Auto) {
      // The key takes no 0. A restored fleet has the plan's size whatever the key says.
      scenario =
          scenario.with(InstanceKeys.DRONES.key(), size("drones") == 0 ? "none" : size("drones"));
    }
    return new Reopening(this, changes, scenario).atSavedPositions();
  }

  /** The finished plan, with its positions and association scored again under the changes. */
  public Result open(Map<String, String> changes) {
    return open(changes, InstanceBuilder::build);
  }

  /**
   * The same, where the caller builds the instance: to add what no file can hold, or to check it.
   */
  public Result open(Map<String, String> changes, Function<InstanceBuilder, Instance> build) {
    Scenario scenario = scenario(changes);
    List<String> ofMap = changes.keySet().stream().filter(key -> altersMap(key, scenario)).toList();
    return new Reopening(this, changes, scenario).finished(ofMap, build);
  }

  /** The simulation that the file holds, if it is one. {@code start} is what {@link #open} gave. */
  public Optional<Simulation> simulation(Result start) {
    return Optional.ofNullable(root.get(SimulationFiles.MEMBER))
        .map(node -> SimulationFiles.read(file, node, start));
  }

  /** The scenario as saved, with its files where a move of the project's folder has put them. */
  Scenario savedScenario() {
    return RelativePaths.follow(root, asWritten, folder());
  }

  PlanReader reader(Scenario scenario, City city) {
    return new PlanReader(file, root, scenario, city);
  }

  int size(String list) {
    return root.path(list).size();
  }

  LocalFrame frame() {
    JsonNode origin = root.path("origin");
    return LocalFrame.centredOn(origin.path(0).asDouble(), origin.path(1).asDouble());
  }

  private void requireSavedPlanner(String name) {
    if (!Planners.has(name)) {
      throw new BadInputException(
              "%s was made by the planner '%s', which is not loaded. A plan does not hold the code of a Python function or a plug-in."
                  .formatted(file, name))
          .onCommandLine(
              "Add --planner fixed to keep its positions, or --planner skysearch to plan afresh. For a plug-in, add --plugins DIR. For a function, run hoverplan.plan(hoverplan.load(PLAN), FUNCTION) in Python.");
    }
  }

  /** The same file in another place is no other map. */
  private boolean altersMap(String key, Scenario scenario) {
    return new ScenarioKeys().ofCity().stream().anyMatch(setting -> setting.key().equals(key))
        && SavedScenario.CHECKED.stream()
            .filter(setting -> setting.key().equals(key))
            .noneMatch(
                setting ->
                    scenario.find(setting).filter(at -> isUnchanged(setting, at)).isPresent());
  }

  private Path locate(Setting<Path> setting, Path relative, Path saved) {
    Path beside = folder().resolve(RelativePaths.fileName(saved.toString()));
    for (Path candidate : List.of(relative, saved, beside)) {
      if (Files.exists(candidate) && isUnchanged(setting, candidate)) {
        return candidate;
      }
    }
    throw new BadInputException(
            (Files.exists(relative)
                        ? "%s: its %s, %s, has changed since the plan was made."
                        : "%s: its %s is no longer at %s.")
                    .formatted(file, setting.key(), relative)
                + " Name the file to use.")
        .onCommandLine("Give it with --" + setting.key() + ".");
  }

  private boolean isUnchanged(Setting<Path> setting, Path candidate) {
    String saved = root.path("scenario").path(setting.key() + SavedScenario.CHECKSUM).asText();
    return FileChecksum.matches(saved, candidate);
  }

  private Path folder() {
    return file.toAbsolutePath().resolveSibling("");
  }

  private static Path fileOf(Path path) {
    if (!Files.isDirectory(path)) {
      return path;
    }
    Path plan = path.resolve(PlanFiles.PLAN);
    Path simulation = path.resolve(PlanFiles.SIMULATION);
    return !Files.exists(plan) && Files.exists(simulation) ? simulation : plan;
  }
}
