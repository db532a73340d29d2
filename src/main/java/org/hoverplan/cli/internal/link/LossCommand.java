package org.hoverplan.cli.internal.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.Point3;
import org.hoverplan.cli.internal.LinkPlacer;
import org.hoverplan.cli.internal.MapFlags;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.InputFiles;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.io.internal.table.LinkFile;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.radio.PathLossModels;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.study.internal.calibration.RadioLink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Give the path loss of links, or of every pair of a drone and a user.",
    footer = {
      "  hoverplan loss --map city.geojson --links links.csv --set path_loss=rays",
      "  hoverplan loss --map city.geojson --users users.csv --drones drones.csv",
      "  hoverplan loss out/plan.json --out pairs.csv"
    })
public final class LossCommand extends Subcommand {
  private static final int PLACES = 3;

  /** For losses that may be scored again: the fair problem's search can turn on 0.001 dB. */
  private static final int PLACES_FOR_PLAN = 9;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description =
          "A scenario or plan, for its map and channel. A plan alone gives its own pairs.")
  private @Nullable Path scenarioFile;

  @Option(names = "--map", paramLabel = "MAP", description = "The city.")
  private @Nullable Path map;

  @Option(
      names = "--links",
      paramLabel = "FILE.csv",
      description =
          "With the columns id,lon1,lat1,height1_m,lon2,lat2,height2_m, and perhaps frequency_hz.")
  private @Nullable Path linksFile;

  @Option(
      names = "--users",
      paramLabel = "FILE",
      description = "With --drones, in place of --links.")
  private @Nullable Path usersFile;

  @Option(names = "--drones", paramLabel = "FILE", description = "Their positions and heights.")
  private @Nullable Path dronesFile;

  @Option(
      names = "--users-crs",
      paramLabel = "CRS",
      description = "The CRS of x,y in those two files.")
  private @Nullable String usersCrs;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A key of the channel, such as path_loss or frequency_hz; may be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private CsvOutput output = new CsvOutput();
  @Mixin private MapFlags mapFlags = new MapFlags();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    boolean hasPoints = usersFile != null || dronesFile != null;
    if (linksFile == null && !hasPoints && scenarioFile != null && SavedPlan.isPlan(scenarioFile)) {
      SavedPlan plan = SavedPlan.at(scenarioFile);
      requireMapAndWarn(plan.scenario(overrides()));
      threads.limit(
          () ->
              writePairs(plan.open(overrides()).instance().withoutGivenLosses(), PLACES_FOR_PLAN));
      return;
    }
    if (linksFile == null ? usersFile == null || dronesFile == null : hasPoints) {
      throw new BadInputException(
          "Give either --links FILE, or both --users FILE and --drones FILE, or a plan.");
    }
    Scenario scenario =
        ScenarioFlags.over(scenarioFile, overrides()).with(FileKeys.LOSSES.key(), "none");
    requireMapAndWarn(scenario);
    threads.limit(
        () -> {
          if (linksFile == null) {
            writePairs(Scenarios.load(scenario), PLACES);
          } else {
            writeLinks(linksFile, scenario);
          }
        });
  }

  private Map<String, String> overrides() {
    Map<String, String> typed = new LinkedHashMap<>(mapFlags.settings());
    ScenarioFlags.put(typed, "map", Objects.toString(map, null));
    ScenarioFlags.put(typed, "users", Objects.toString(absolute(usersFile), null));
    ScenarioFlags.put(typed, "drones", Objects.toString(absolute(dronesFile), null));
    ScenarioFlags.put(typed, "users_crs", usersCrs);
    return ScenarioFlags.checked(typed, assignments);
  }

  private void requireMapAndWarn(Scenario scenario) {
    if (scenario.find(FileKeys.MAP).isEmpty()) {
      throw new BadInputException("Give --map MAP, or a scenario that has one.");
    }
    List<Setting<?>> used = new ArrayList<>(PathLossModels.of(scenario).settings());
    used.addAll(List.of(FileKeys.MAP, RadioKeys.PATH_LOSS));
    if (linksFile == null) {
      used.addAll(
          List.of(
              InstanceKeys.USERS,
              InstanceKeys.DRONES,
              FileKeys.USERS_CRS,
              InstanceKeys.USER_HEIGHT,
              InstanceKeys.MAX_HEIGHT));
    }
    warnOfIdle(overrides().keySet(), used, this);
  }

  private static @Nullable Path absolute(@Nullable Path file) {
    return file == null ? null : file.toAbsolutePath();
  }

  /**
   * Warns of each key that has no effect: it is not among these, and changes neither the map nor
   * every model's loss.
   */
  public static void warnOfIdle(
      Collection<String> keys, List<Setting<?>> used, Subcommand command) {
    List<String> known =
        Stream.<List<? extends Setting<?>>>of(
                used,
                FileKeys.OF_MAP,
                List.of(RadioKeys.FREQUENCY, RadioKeys.ENVIRONMENT, RadioKeys.INDOOR_LOSS))
            .flatMap(settings -> settings.stream().map(Setting::key))
            .toList();
    keys.stream()
        .filter(key -> !known.contains(key))
        .forEach(key -> command.warn(key + " has no effect on these losses."));
  }

  private void writeLinks(Path file, Scenario scenario) {
    List<LinkFile.LinkWithFrequency> given = LinkFile.readWithFrequency(file, this::warn);
    ScenarioInputs inputs = InputFiles.map(scenario);
    ScenarioFlags.tell(inputs, this);
    List<RadioLink> links = new LinkPlacer(file, inputs.city(), this::warn).place(given, scenario);
    RadioLink.rangeWarnings(links, scenario, inputs.city()).forEach(this::warn);
    output.write(
        this,
        rows(links, scenario, inputs.sight(), link -> List.of(), PLACES),
        "id",
        "los",
        "path_loss_db");
  }

  /** Every user's link from the first drone, then from the second, and so on. */
  private void writePairs(Instance instance, int places) {
    Scenario scenario = instance.scenario();
    ScenarioFlags.tell(instance, this);
    List<Point3> positions = instance.start().orElse(List.of());
    List<User> users = instance.users();
    double frequencyHz = scenario.get(RadioKeys.FREQUENCY);
    IntFunction<List<String>> ids =
        pair ->
            List.of(
                instance.drones().get(pair / users.size()).id(),
                users.get(pair % users.size()).id());
    List<RadioLink> links =
        IntStream.range(0, Math.multiplyExact(positions.size(), users.size()))
            .mapToObj(
                pair ->
                    new RadioLink(
                        String.join(":", ids.apply(pair)),
                        positions.get(pair / users.size()),
                        users.get(pair % users.size()).position(),
                        frequencyHz))
            .toList();
    output.write(
        this,
        rows(links, scenario, instance.inputs().sight(), ids, places),
        "id",
        "los",
        "path_loss_db",
        "drone",
        "user");
  }

  private static List<List<String>> rows(
      List<RadioLink> links,
      Scenario scenario,
      LineOfSight sight,
      IntFunction<List<String>> furtherCells,
      int places) {
    double[] lossesDb = RadioLink.lossesDb(links, scenario, sight);
    return IntStream.range(0, links.size())
        .parallel()
        .mapToObj(
            i -> {
              RadioLink link = links.get(i);
              return Stream.concat(
                      Stream.of(
                          link.id(),
                          String.valueOf(sight.isClear(link.from(), link.to())),
                          Decimals.places(lossesDb[i], places)),
                      furtherCells.apply(i).stream())
                  .toList();
            })
        .toList();
  }
}
