package org.hoverplan.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.FileChecksum;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.density.DensityFile;
import org.hoverplan.io.internal.station.StationCache;
import org.hoverplan.io.internal.station.StationFile;
import org.hoverplan.io.internal.table.LossFile;
import org.hoverplan.io.internal.table.PointFile;
import org.hoverplan.io.internal.table.PointRules;
import org.hoverplan.io.internal.zone.ZoneFile;
import org.hoverplan.problem.Area;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.PopulationZone;
import org.hoverplan.problem.internal.ListedNodes;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/** Reads the files that a scenario names. */
@Door
public final class InputFiles {
  /** Towers that spread wider than this are no one place. */
  private static final double WIDEST_PLACE_M = 30_000;

  /** An anchor on the ground is inside a building if the point this far above it is. */
  private static final double ANCHOR_CHECK_HEIGHT_M = 0.01;

  private final Scenario scenario;
  private final City city;
  private final List<String> warnings;

  private InputFiles(Scenario scenario, City city, List<String> warnings) {
    this.scenario = scenario;
    this.city = city;
    this.warnings = new ArrayList<>(warnings);
  }

  /** The file's SHA-256, as a plan records it. */
  public static String checksum(Path file) {
    return FileChecksum.of(file);
  }

  /** The scenario's other files, on a map from {@link #map} that many scenarios may share. */
  public static ScenarioInputs read(Scenario scenario, ScenarioInputs map) {
    return read(scenario, map, new StationCache());
  }

  /** The same, where other scenarios may have read the towers and ground stations already. */
  public static ScenarioInputs read(Scenario scenario, ScenarioInputs map, StationCache cache) {
    InputFiles files = new InputFiles(scenario, map.city(), map.warnings());
    List<ListedNodes.ListedUser> users =
        fileOf(scenario, InstanceKeys.USERS).map(files::users).orElse(null);
    // With no map and no area, the users mark the area out.
    Function<Path, StationFile> stations =
        file ->
            new StationFile(
                file,
                scenario,
                map.city(),
                map.with(ListedNodes.NOTHING.withUsers(users)).area(scenario),
                cache,
                files.warnings);
    ListedNodes given =
        new ListedNodes(
            users,
            fileOf(scenario, InstanceKeys.DRONES).map(files::drones).orElse(List.of()),
            scenario
                .find(FileKeys.GROUND_STATIONS)
                .map(stations)
                .map(StationFile::groundStations)
                .orElse(null),
            scenario.find(FileKeys.TOWERS).map(stations).map(StationFile::towers).orElse(List.of()),
            scenario
                .find(FileKeys.NO_FLY)
                .map(f -> files.zones(f, map.area(scenario)))
                .orElse(List.of()),
            density(scenario, map, files.warnings),
            scenario.find(FileKeys.ANCHORS).map(files::anchors).orElse(List.of()),
            scenario
                .find(FileKeys.LOSSES)
                .map(file -> LossFile.read(file, files.warnings::add))
                .orElse(List.of()));
    files.warnings.addAll(ScenarioWarnings.warnings(scenario, given.drones().size()));
    return new ScenarioInputs(
        map.sight(), map.cityFromFile(), given, map.heightsNote(), List.copyOf(files.warnings));
  }

  /**
   * The zones in which the scenario's users are drawn; none if it names no density, or draws
   * nobody.
   */
  public static List<PopulationZone> density(
      Scenario scenario, ScenarioInputs map, List<String> warnings) {
    Optional<Path> file = scenario.find(FileKeys.DENSITY);
    if (file.isEmpty() || !InstanceKeys.drawsUsers(scenario)) {
      return List.of();
    }
    if (!map.hasMap() && !(scenario.find(InstanceKeys.AREA).orElse(null) instanceof Area.Box)) {
      throw new BadInputException("density needs a place. Give a map, or an area as W,S,E,N.");
    }
    return new DensityFile(
            file.get(),
            scenario.find(FileKeys.DENSITY_FIELD),
            scenario.find(FileKeys.USERS_CRS),
            MapRules.ofVersion(scenario.get(FileKeys.MAP_RULES)),
            warnings)
        .zones(map.city().frame(), map.area(scenario).union(map.city().area()));
  }

  /**
   * The scenario's map alone, indexed; with none, empty ground at the area, the users or the
   * towers.
   */
  public static ScenarioInputs map(Scenario scenario) {
    Optional<Path> file = scenario.find(FileKeys.MAP);
    if (file.isEmpty()) {
      return ScenarioInputs.emptyGround(frameWithNoMap(scenario));
    }
    LoadedMap map = Maps.load(file.get(), FileKeys.mapOptions(scenario));
    return new ScenarioInputs(
        LineOfSight.over(map.city()), true, ListedNodes.NOTHING, map.heightsNote(), map.warnings());
  }

  /** The positions in a file of users, by id and in its order, whatever other columns it has. */
  public static Map<String, Point3> userPositions(
      Path file, @Nullable String crs, City city, double defaultHeightM, Consumer<String> warn) {
    PointFile points = PointFile.read(file, crs, city, rulesOf("user"));
    Map<String, Point3> positions = new LinkedHashMap<>();
    points
        .points()
        .forEach(point -> positions.put(point.id(), point.position(city, defaultHeightM)));
    points.warnings("user", city, defaultHeightM).forEach(warn);
    return positions;
  }

  private static LocalFrame frameWithNoMap(Scenario scenario) {
    if (scenario.find(InstanceKeys.AREA).orElse(null) instanceof Area.Box area) {
      return LocalFrame.centredOn(
          area.box().west() + area.box().widthDeg() / 2,
          (area.box().south() + area.box().north()) / 2);
    }
    List<PointFile.Point> points =
        fileOf(scenario, InstanceKeys.USERS)
            .map(file -> read("user", file, scenario, null))
            .or(
                () ->
                    fileOf(scenario, InstanceKeys.DRONES)
                        .map(file -> read("drone", file, scenario, null)))
            .or(
                () ->
                    scenario
                        .find(FileKeys.ANCHORS)
                        .filter(unused -> scenario.find(FileKeys.TOWERS).isEmpty())
                        .map(file -> read("anchor", file, scenario, null)))
            .map(PointFile::points)
            .or(
                () ->
                    scenario
                        .find(FileKeys.TOWERS)
                        .map(file -> StationFile.towersAnywhere(file, scenario)))
            .orElse(List.of());
    if (points.isEmpty()) {
      return LocalFrame.centredOn(0, 0);
    }
    LocalFrame first = LocalFrame.centredOn(points.get(0).lon(), points.get(0).lat());
    Rect bounds =
        points.stream()
            .map(point -> first.toLocal(point.lon(), point.lat()))
            .map(xy -> Rect.centred(xy[0], xy[1], 0, 0))
            .reduce(Rect::union)
            .orElseThrow();
    boolean isPlacedByTowers =
        scenario.find(FileKeys.TOWERS).isPresent()
            && fileOf(scenario, InstanceKeys.USERS)
                .or(() -> fileOf(scenario, InstanceKeys.DRONES))
                .isEmpty();
    if (isPlacedByTowers
        && !(Math.max(bounds.maxX() - bounds.minX(), bounds.maxY() - bounds.minY())
            <= WIDEST_PLACE_M)) {
      throw new BadInputException(
          scenario.get(FileKeys.TOWERS)
              + " spreads over more than 30 km, so it does not say where to plan. Give a map, or an area as W,S,E,N.");
    }
    double[] centre = first.toLonLat(bounds.centreX(), bounds.centreY());
    return LocalFrame.centredOn(centre[0], centre[1]);
  }

  private static Optional<Path> fileOf(Scenario scenario, Setting<CountOrFile> setting) {
    return scenario.find(setting).orElse(null) instanceof CountOrFile.File file
        ? Optional.of(Path.of(file.path()))
        : Optional.empty();
  }

  private static PointFile read(String kind, Path file, Scenario scenario, @Nullable City city) {
    return PointFile.read(
        file, scenario.find(FileKeys.USERS_CRS).orElse(null), city, rulesOf(kind));
  }

  private static PointRules rulesOf(String kind) {
    return PointRules.of(
        kind + "s",
        switch (kind) {
          case "user" -> "user|people|person|crowd|customer";
          case "drone" -> "drone|uav|fleet";
          default -> kind;
        });
  }

  private List<ListedNodes.ListedUser> users(Path file) {
    return points(
        "user",
        file,
        InstanceKeys.USER_HEIGHT,
        point ->
            new ListedNodes.ListedUser(
                point.id(), point.listedPlace(city), number(point, InstanceKeys.DEMAND)));
  }

  /** A drone with no height of its own is at the ceiling. */
  private List<ListedNodes.ListedDrone> drones(Path file) {
    List<ListedNodes.ListedDrone> drones =
        points(
            "drone",
            file,
            InstanceKeys.MAX_HEIGHT,
            point ->
                new ListedNodes.ListedDrone(
                    point.id(),
                    point.listedPlace(city),
                    number(point, InstanceKeys.POWER),
                    number(point, InstanceKeys.BANDWIDTH),
                    number(point, InstanceKeys.QUOTA)));
    if (drones.size() > InstanceKeys.MAX_DRONES) {
      throw new BadInputException(
          "%s lists %d drones. Give 1 to %d."
              .formatted(file, drones.size(), InstanceKeys.MAX_DRONES));
    }
    return drones;
  }

  private List<ListedNodes.ListedAnchor> anchors(Path file) {
    PointFile points = read("anchor", file, scenario, city);
    List<ListedNodes.ListedAnchor> anchors =
        points.points().stream()
            .map(point -> new ListedNodes.ListedAnchor(point.id(), point.listedPlace(city)))
            .toList();
    warnings.addAll(points.warnings("anchor", city, ANCHOR_CHECK_HEIGHT_M));
    return anchors;
  }

  private List<NoFlyZone> zones(Path file, Rect area) {
    return ZoneFile.read(
        file, city, area, scenario.find(FileKeys.NO_FLY_EXCEPT).orElse(List.of()), warnings);
  }

  private <T> List<T> points(
      String kind, Path file, Setting<Double> defaultHeight, Function<PointFile.Point, T> convert) {
    PointFile points = read(kind, file, scenario, city);
    List<T> converted = points.points().stream().map(convert).toList();
    warnings.addAll(points.warnings(kind, city, scenario.get(defaultHeight)));
    return converted;
  }

  /** The point's value in the column named as the setting is, held to the setting's range. */
  private static @Nullable Double number(PointFile.Point point, Setting<?> setting) {
    return point.number(setting.key(), setting);
  }
}
