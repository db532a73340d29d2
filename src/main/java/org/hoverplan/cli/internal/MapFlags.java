package org.hoverplan.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.hoverplan.Scenario;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.LoadedMap;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.Maps;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a command reads its map. Each flag is also a scenario key. */
public final class MapFlags {
  private static final Pattern OPTION_NAME = Pattern.compile("the option ([a-z_]+)");

  @Option(
      names = "--height-field",
      paramLabel = "NAME",
      description = "The map's field of building heights, or none.")
  private @Nullable String heightField;

  @Option(
      names = "--levels-field",
      paramLabel = "NAME",
      description = "The map's field of levels above the ground, or none.")
  private @Nullable String levelsField;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of the map's text, such as GBK or 1251, if it names none.")
  private @Nullable String encoding;

  @Option(
      names = "--height-unit",
      paramLabel = "UNIT",
      description = "Of heights that name none: m, ft or cm.")
  private @Nullable String heightUnit;

  @Option(
      names = "--default-height",
      paramLabel = "M",
      description = "For every building with no height or levels (default: an estimate, or 10).")
  private @Nullable String defaultHeight;

  @Mixin private HeightRasterFlag heights;

  @Option(names = "--level-height", paramLabel = "M", description = "Of one level (default: 3).")
  private @Nullable String levelHeight;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "The map's EPSG code or WKT, if it names none or a wrong one.")
  private @Nullable String crs;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The layer of buildings, or their file in a zip.")
  private @Nullable String layer;

  @Option(
      names = "--terrain",
      paramLabel = "FILE",
      description = "A GeoTIFF, .asc or SRTM .hgt, or a zip or folder of them.")
  private @Nullable String terrain;

  @Option(
      names = "--ground",
      paramLabel = "FILE",
      description = "Water, streets and parks: an OSM extract, or polygons.")
  private @Nullable String ground;

  public MapFlags() {
    this(new HeightRasterFlag.Usual());
  }

  public MapFlags(HeightRasterFlag heights) {
    this.heights = heights;
  }

  /** The typed flags, by scenario key. */
  public Map<String, String> settings() {
    Map<String, String> values = new LinkedHashMap<>();
    ScenarioFlags.put(values, "height_field", fieldName(heightField));
    ScenarioFlags.put(values, "height_unit", heightUnit);
    ScenarioFlags.put(values, "default_height_m", defaultHeight);
    ScenarioFlags.put(values, "heights", heights.file());
    ScenarioFlags.put(values, "level_height_m", levelHeight);
    ScenarioFlags.put(values, "levels_field", fieldName(levelsField));
    ScenarioFlags.put(values, "encoding", encoding);
    ScenarioFlags.put(values, "crs", crs);
    ScenarioFlags.put(values, "layer", layer);
    ScenarioFlags.put(values, "terrain", terrain);
    ScenarioFlags.put(values, "ground", ground);
    return values;
  }

  /** In a scenario "none" unsets a key, so the word for no field at all is "NONE". */
  private static @Nullable String fieldName(@Nullable String typed) {
    return "none".equals(typed) ? "NONE" : typed;
  }

  /** Takes the command's typed area, if it has one. */
  public MapOptions options(@Nullable String area) {
    Map<String, String> values = settings();
    ScenarioFlags.put(values, "area", area);
    return FileKeys.mapOptions(Scenario.defaults().with(values));
  }

  /**
   * Rewords a warning for the command line: "the option level_height_m" becomes "--level-height".
   */
  public static String withFlagNames(String warning) {
    return OPTION_NAME
        .matcher(warning)
        .replaceAll(key -> "--" + key.group(1).replaceFirst("_m$", "").replace('_', '-'));
  }

  /** Reads the map, and tells what was guessed or doubted. */
  public LoadedMap load(Path map, Subcommand command) {
    return load(map, null, command);
  }

  /** Likewise, for an area, round which a large map is cut. */
  public LoadedMap load(Path map, @Nullable String area, Subcommand command) {
    LoadedMap loaded = Maps.load(map, options(area));
    command.err().println(loaded.heightsNote());
    loaded.warnings().forEach(command::warn);
    return loaded;
  }
}
