package org.hoverplan.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Door;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.planner.Planner;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that override a scenario file. */
@Door
public final class ScenarioFlags {
  @Option(names = "--map", paramLabel = "MAP", description = "The city, or none.")
  private @Nullable String map;

  @Option(
      names = "--area",
      paramLabel = "W,S,E,N",
      description = "Bounds the drones and drawn users; or a size in metres, as 600 or 600x400.")
  private @Nullable String area;

  @Option(
      names = "--users",
      paramLabel = "N|FILE",
      description = "Users at known positions: how many to draw, or your own.")
  private @Nullable String users;

  @Option(
      names = "--crowd",
      paramLabel = "N",
      description =
          "People at positions that nobody knows (default: 100, unless --users is given).")
  private @Nullable String crowd;

  @Option(names = "--users-crs", paramLabel = "CRS", description = "The CRS of x,y in that file.")
  private @Nullable String usersCrs;

  @Option(
      names = "--density",
      paramLabel = "FILE",
      description =
          "Where to draw users: a population GeoTIFF, or polygons or points with a count.")
  private @Nullable String density;

  @Option(
      names = "--drones",
      paramLabel = "N|auto|FILE",
      description = "How many, as few as will do, or your own.")
  private @Nullable String drones;

  @Option(
      names = "--towers",
      paramLabel = "FILE",
      description =
          "Cells on the ground that serve users: a table, an OpenCelliD list or an OSM extract.")
  private @Nullable String towers;

  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "demand, sum-rate, relay, fair or coverage.")
  private @Nullable String problem;

  @Option(
      names = "--no-fly",
      paramLabel = "FILE",
      description =
          "Zones that drones stay out of: KML or any polygons, a table of circles, ED-269, ED-318, OpenAir or an FAA grid.")
  private @Nullable String noFly;

  @Option(
      names = "--launch",
      paramLabel = "LON,LAT",
      description = "Where drones take off and land. It adds routes.")
  private @Nullable String launch;

  @Option(
      names = "--anchors",
      paramLabel = "FILE",
      description =
          "Points to tether drones to, on the ground or on roofs. It needs --set tether_m=M.")
  private @Nullable String anchors;

  @Option(
      names = "--hours",
      paramLabel = "N",
      description = "How long service must last. It counts the sorties, aircraft and batteries.")
  private @Nullable String hours;

  @Option(
      names = "--losses",
      paramLabel = "FILE",
      description =
          "Score given positions on these losses, in the format that loss writes for pairs.")
  private @Nullable String losses;

  @Option(names = "--planner", paramLabel = "NAME", description = "See 'hoverplan list'.")
  private @Nullable String planner;

  @Option(
      names = "--knowledge",
      paramLabel = "KIND",
      description =
          "What the planner sees: map, statistical (a textbook S-curve) or fitted (the map's own).")
  private @Nullable String knowledge;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds every random draw.")
  private @Nullable String seed;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Any scenario key; may be repeated. See 'hoverplan list --keys'.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private MapFlags mapFlags = new MapFlags();

  /** The typed flags as scenario keys, checked, with paths made absolute. */
  public Map<String, String> overrides() {
    Map<String, String> values = new LinkedHashMap<>(mapFlags.settings());
    put(values, "map", map);
    put(values, "area", area);
    put(values, "users", users);
    put(values, "crowd", crowd);
    put(values, "users_crs", usersCrs);
    put(values, "density", density);
    put(values, "drones", drones);
    put(values, "towers", towers);
    put(values, "no_fly", noFly);
    put(values, "launch", launch);
    put(values, "anchors", anchors);
    put(values, "hours", hours);
    put(values, "losses", losses);
    put(values, "problem", problem);
    put(values, "planner", planner);
    put(values, "knowledge", knowledge);
    put(values, "seed", seed);
    return checked(values, assignments);
  }

  /**
   * Keys from flags and from {@code --set KEY=VALUE} together, checked, with paths made absolute.
   */
  public static Map<String, String> checked(Map<String, String> flags, List<String> assignments) {
    Map<String, String> values = new LinkedHashMap<>(flags);
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            "--set " + assignment + " has no value. Write KEY=VALUE, as in --set power_dbm=23.");
      }
      put(values, parts[0].strip(), parts[1].strip());
    }
    Map<String, Setting<?>> known = ScenarioKeys.all();
    values.forEach((key, value) -> Setting.check(known, key, value));
    values.replaceAll((key, value) -> FileKeys.resolve(key, value, Path.of("")));
    return values;
  }

  /** Reads {@code --knowledge} as a list, for a command that runs several, and then forgets it. */
  public List<Knowledge> takeKnowledge() {
    String typed = knowledge;
    knowledge = null;
    return typed == null
        ? List.of()
        : Arrays.stream(typed.split(",", -1))
            .map(InstanceKeys.KNOWLEDGE::parse)
            .distinct()
            .toList();
  }

  /** The flags over a scenario file, over a plan's own scenario, or over the defaults. */
  public Scenario over(@Nullable Path file) {
    return over(file, overrides());
  }

  public static Scenario over(@Nullable Path file, Map<String, String> overrides) {
    if (file != null && SavedPlan.isPlan(file)) {
      return SavedPlan.at(file).scenario(overrides);
    }
    return (file == null ? Scenario.defaults() : Scenarios.read(file)).with(overrides);
  }

  /** The instance of a scenario file, of a saved plan or of the defaults, under the overrides. */
  public static Instance load(@Nullable Path file, Map<String, String> overrides) {
    return file != null && SavedPlan.isPlan(file)
        ? SavedPlan.at(file).instance(overrides)
        : Scenarios.load(over(file, overrides));
  }

  /** Warns of each typed flag that can have no effect when these planners run the scenario. */
  public void warnOfIdle(Scenario scenario, List<Planner> planners, Subcommand command) {
    Map<String, String> typed = overrides();
    ScenarioKeys.idleWarnings(scenario, typed.keySet(), planners).forEach(command::warn);
    if ("map".equalsIgnoreCase(typed.get("knowledge")) && scenario.find(FileKeys.MAP).isEmpty()) {
      command.warn("--knowledge map needs a --map. With none, the planner sees the S-curve.");
    }
  }

  /** Prints what reading the instance's files had to say. */
  public static void tell(Instance instance, Subcommand command) {
    tell(instance.inputs(), command);
  }

  public static void tell(ScenarioInputs inputs, Subcommand command) {
    if (!inputs.heightsNote().isEmpty()) {
      command.err().println(inputs.heightsNote());
    }
    inputs.warnings().forEach(command::warn);
  }

  public static void put(Map<String, String> values, String key, @Nullable String value) {
    if (value == null) {
      return;
    }
    if (value.isBlank()) {
      throw new BadInputException(key + " is given an empty value. Give one, or leave it out.");
    }
    String earlier = values.put(key, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new BadInputException(
          "%s is given twice, as '%s' and '%s'. Remove one.".formatted(key, earlier, value));
    }
  }
}
