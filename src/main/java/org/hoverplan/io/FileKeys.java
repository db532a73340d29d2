package org.hoverplan.io;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.city.GeoBox;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.text.TextFiles;
import org.hoverplan.problem.Area;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.internal.LossMatching;
import org.hoverplan.simulation.SimulationKeys;

/** The scenario keys that name files and say how to read them. */
public final class FileKeys {
  public static final Setting<Path> MAP =
      path("map", "The city. Unset: the statistical channel over flat ground.");
  public static final Setting<Path> TERRAIN =
      path(
              "terrain",
              "The elevations: a GeoTIFF, Esri ASCII grid or SRTM .hgt, or a zip or folder of them.")
          .appliesWith("a map", InstanceKeys::namesMap);
  public static final Setting<Path> GROUND =
      path("ground", "Water, streets and parks for the map: an OSM extract, or polygons.")
          .appliesWith("a map", InstanceKeys::namesMap);
  public static final Setting<Path> DENSITY =
      path(
              "density",
              "Where drawn users are: a population GeoTIFF, or polygons or points with a count.")
          .appliesWith("drawn users, not a file", InstanceKeys::drawsUsers);
  public static final Setting<String> DENSITY_FIELD =
      Setting.text("density_field", "The density file's field of counts. Unset: found by its name.")
          .appliesWith("density", scenario -> scenario.find(DENSITY).isPresent());
  public static final Setting<Path> NO_FLY = path("no_fly", "A file of no-fly zones.");
  public static final Setting<List<String>> NO_FLY_EXCEPT =
      Setting.names(
              "no_fly_except",
              "The zones that you may fly in: a list of ids, names or kinds, such as REQ_AUTHORISATION.")
          .appliesWith("no_fly", scenario -> scenario.find(NO_FLY).isPresent());
  public static final Setting<Path> GROUND_STATIONS =
      path("ground_stations", "A file of interfering ground stations.")
          .appliesWith(
              "a problem with interference",
              scenario -> scenario.get(InstanceKeys.PROBLEM).definition().hasInterference());
  public static final Setting<Path> TOWERS =
      path(
          "towers",
          "A file of towers, which serve users: a table, an OpenCelliD list or an OSM extract.");
  public static final Setting<List<String>> TOWER_OPERATOR =
      ofTowers(
          Setting.names(
              "tower_operator",
              "The operators whose towers to keep: names, or codes such as 262-01. Unset: all."));
  public static final Setting<List<String>> TOWER_GENERATION =
      ofTowers(
          Setting.names(
              "tower_generation",
              "The generations of cells to keep, such as LTE or [4G, 5G]. Unset: all."));
  public static final Setting<Double> TOWER_MARGIN =
      ofTowers(
          Setting.number(
              "tower_margin_m",
              0,
              200_000,
              "How far beyond the area towers are kept. Unset: 1000 for OpenCelliD and OSM, and 30000 for other lists."));
  public static final Setting<Path> ANCHORS =
      path(
              "anchors",
              "A file of points to tether drones to, which may be roofs. Unset: any site for a van.")
          .appliesWith("tether_m", FlightKeys::isTethered);

  /** Losses from elsewhere, on which a fixed plan is scored. */
  public static final Setting<Path> LOSSES =
      path(
          LossMatching.KEY,
          "A file of the loss from each drone to each user, on which to score a fixed plan.");

  public static final Setting<Path> TRACKS =
      SimulationKeys.ofSimulation(
          path("tracks", "The tracks that people follow: points with times, GPX or KML."));
  public static final Setting<String> USERS_CRS =
      Setting.text(
              "users_crs",
              "The CRS of x,y in the users, tracks, drones, towers, anchors, ground-station and density files.")
          .appliesWith(
              "a file of users, tracks, drones, towers, anchors, ground stations or density",
              scenario ->
                  !InstanceKeys.drawsUsers(scenario)
                      || scenario.find(GROUND_STATIONS).isPresent()
                      || scenario.find(TOWERS).isPresent()
                      || scenario.find(DENSITY).isPresent()
                      || scenario.find(ANCHORS).isPresent()
                      || scenario.find(TRACKS).isPresent()
                      || scenario.get(InstanceKeys.DRONES) instanceof CountOrFile.File);

  public static final Setting<String> HEIGHT_FIELD =
      Setting.text("height_field", "The map's field of building heights.")
          .appliesWith("a map", InstanceKeys::namesMap);
  public static final Setting<String> HEIGHT_UNIT =
      Setting.text("height_unit", "The unit of heights that name none: m, ft or cm.")
          .appliesWith("a map", InstanceKeys::namesMap);
  public static final Setting<Double> DEFAULT_HEIGHT =
      Setting.number(
              "default_height_m",
              0,
              2000,
              "One height for every building that has none. Unset: an estimate, or failing that 10.")
          .appliesWith("a map", InstanceKeys::namesMap);
  public static final Setting<Boolean> ESTIMATE_HEIGHTS =
      Setting.flag("estimate_heights", "Whether to estimate missing heights from the known ones.")
          .withDefault("true")
          .inOlderPlans("false")
          .appliesWith("a map", InstanceKeys::namesMap)
          .appliesWith(
              "default_height_m=none", scenario -> scenario.find(DEFAULT_HEIGHT).isEmpty());
  public static final Setting<Path> HEIGHTS =
      path("heights", "A raster of heights, for buildings that the map gives none.")
          .appliesWith("a map", InstanceKeys::namesMap);
  public static final Setting<Boolean> HEIGHTS_ARE_SURFACE =
      Setting.flag(
              "heights_are_surface",
              "Whether that raster holds elevations, not heights above the ground. Unset: its values tell.")
          .appliesWith("a raster of heights", scenario -> scenario.find(HEIGHTS).isPresent());
  public static final Setting<Double> LEVEL_HEIGHT =
      Setting.number("level_height_m", 0, 100, "The height of one level. Unset: 3.")
          .appliesWith("a map", InstanceKeys::namesMap);
  public static final Setting<String> CRS =
      Setting.text("crs", "The map's CRS, in place of its own.")
          .appliesWith("a map", InstanceKeys::namesMap);
  public static final Setting<String> LAYER =
      Setting.text("layer", "The map's layer of buildings.")
          .appliesWith("a map", InstanceKeys::namesMap);

  /** The field of levels above the ground. */
  public static final Setting<String> LEVELS_FIELD =
      Setting.text("levels_field", "The map's field of levels above the ground.")
          .appliesWith("a map", InstanceKeys::namesMap);

  /** The encoding of the map's text, by name or code page number. */
  public static final Setting<Charset> ENCODING =
      Setting.of(
              "encoding",
              FileKeys::parseEncoding,
              "The encoding of the map's text, such as GBK or 1251. Unset: found.")
          .appliesWith("a map", InstanceKeys::namesMap);

  /** How far beyond the area a large map is read, in metres. */
  public static final Setting<Double> MAP_MARGIN =
      Setting.number(
              "map_margin_m",
              0,
              200_000,
              "How far beyond the area a large map is read. Unset: 3000.")
          .appliesWith("a map", InstanceKeys::namesMap)
          .appliesWith("an area of W,S,E,N", scenario -> boxOf(scenario).isPresent());

  /** The edition of the rules by which the map is read. */
  public static final Setting<Integer> MAP_RULES =
      Setting.integer(
              "map_rules",
              1,
              3,
              "The edition of the rules for reading a map. Older plans keep theirs.")
          .withDefault("3")
          .inOlderPlans("1")
          .appliesWith("a map", InstanceKeys::namesMap);

  /** The keys that say how to read the map. */
  public static final List<Setting<?>> OF_MAP =
      List.of(
          TERRAIN,
          GROUND,
          HEIGHT_FIELD,
          HEIGHT_UNIT,
          DEFAULT_HEIGHT,
          ESTIMATE_HEIGHTS,
          HEIGHTS,
          HEIGHTS_ARE_SURFACE,
          LEVEL_HEIGHT,
          LEVELS_FIELD,
          CRS,
          LAYER,
          ENCODING,
          MAP_MARGIN,
          MAP_RULES);

  private static final List<Setting<Path>> PATHS =
      List.of(
          MAP,
          TRACKS,
          TERRAIN,
          HEIGHTS,
          GROUND,
          DENSITY,
          NO_FLY,
          GROUND_STATIONS,
          TOWERS,
          ANCHORS,
          LOSSES);

  private FileKeys() {}

  @Door
  public static MapOptions mapOptions(Scenario scenario) {
    MapOptions options = MapOptions.defaults();
    options = scenario.find(HEIGHT_FIELD).map(options::withHeightField).orElse(options);
    options = scenario.find(HEIGHT_UNIT).map(options::withHeightUnit).orElse(options);
    options = scenario.find(DEFAULT_HEIGHT).map(options::withDefaultHeightM).orElse(options);
    options = scenario.get(ESTIMATE_HEIGHTS) ? options : options.withEstimatedHeights(false);
    options = scenario.find(HEIGHTS).map(options::withHeights).orElse(options);
    options = scenario.find(HEIGHTS_ARE_SURFACE).map(options::withHeightsAsSurface).orElse(options);
    options = scenario.find(LEVEL_HEIGHT).map(options::withLevelHeightM).orElse(options);
    options = scenario.find(LEVELS_FIELD).map(options::withLevelsField).orElse(options);
    options = scenario.find(ENCODING).map(options::withEncoding).orElse(options);
    options = boxOf(scenario).map(options::withArea).orElse(options);
    options = scenario.find(MAP_MARGIN).map(options::withMarginM).orElse(options);
    options = options.withRules(MapRules.ofVersion(scenario.get(MAP_RULES)));
    options = scenario.find(CRS).map(options::withCrs).orElse(options);
    options = scenario.find(LAYER).map(options::withLayer).orElse(options);
    options = scenario.find(GROUND).map(options::withGround).orElse(options);
    return scenario.find(TERRAIN).map(options::withTerrain).orElse(options);
  }

  /** The value, made absolute against the folder if it is a path. */
  @Door
  public static String resolve(String key, String value, Path folder) {
    if (!namesFile(key, value)) {
      return value;
    }
    Path file = folder.toAbsolutePath().resolve(parsePath(value));
    if (!Files.exists(file) && value.contains("\\")) {
      return resolve(key, value.replace('\\', '/'), folder);
    }
    // Through a symbolic link, ".." is not the folder that the text suggests.
    return (Files.exists(file.normalize()) || !Files.exists(file) ? file.normalize() : file)
        .toString();
  }

  /** Every file that the scenario names. */
  @Door
  public static List<Path> files(Scenario scenario) {
    return scenario.given().entrySet().stream()
        .filter(entry -> namesFile(entry.getKey(), entry.getValue()))
        .map(entry -> parsePath(entry.getValue()))
        .toList();
  }

  /** Whether the key, with this value, names a file. */
  @Door
  public static boolean namesFile(String key, String value) {
    if (value.equals("none")) {
      return false;
    }
    for (Setting<CountOrFile> setting : List.of(InstanceKeys.USERS, InstanceKeys.DRONES)) {
      if (setting.key().equals(key)) {
        return setting.parse(value) instanceof CountOrFile.File;
      }
    }
    return PATHS.stream().anyMatch(setting -> setting.key().equals(key));
  }

  private static <T> Setting<T> ofTowers(Setting<T> setting) {
    return setting.appliesWith("towers", scenario -> scenario.find(TOWERS).isPresent());
  }

  private static Setting<Path> path(String key, String help) {
    return Setting.of(key, FileKeys::parsePath, help);
  }

  private static Path parsePath(String text) {
    try {
      return text.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), text.substring(2))
          : Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + text + "' is not a path: " + e.getReason() + ".", e);
    }
  }

  private static Optional<GeoBox> boxOf(Scenario scenario) {
    return scenario.find(InstanceKeys.AREA).orElse(null) instanceof Area.Box area
        ? Optional.of(area.box())
        : Optional.empty();
  }

  private static Charset parseEncoding(String name) {
    return TextFiles.charset(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "'"
                        + name
                        + "' is no known encoding. Give one such as UTF-8, GBK, Shift_JIS or 1251."));
  }
}
