package org.hoverplan.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.Spelling;
import org.hoverplan.city.GeoBox;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.source.InputLimits;
import org.jspecify.annotations.Nullable;

/** How to read a map. Immutable: each {@code with} method returns a copy. */
public final class MapOptions {
  private static final double DEFAULT_HEIGHT_M = 10;
  private static final double LEVEL_HEIGHT_M = 3;
  private static final double MARGIN_M = 3000;

  private enum Key {
    HEIGHT_FIELD,
    HEIGHT_UNIT,
    LEVELS_FIELD,
    ENCODING,
    AREA,
    MARGIN,
    RULES,
    DEFAULT_HEIGHT,
    ESTIMATE_HEIGHTS,
    HEIGHTS,
    HEIGHTS_ARE_SURFACE,
    LEVEL_HEIGHT,
    CRS,
    LAYER,
    GROUND,
    TERRAIN
  }

  private final Map<Key, Object> given;

  private MapOptions(Map<Key, Object> given) {
    this.given = Map.copyOf(given);
  }

  /** Options that leave everything to the file. */
  public static MapOptions defaults() {
    return new MapOptions(Map.of());
  }

  /** The field that holds heights, in any letter case, or "none". */
  public MapOptions withHeightField(String field) {
    return with(Key.HEIGHT_FIELD, field);
  }

  /** The field that counts the levels above the ground, in any letter case, or "none". */
  public MapOptions withLevelsField(String field) {
    return with(Key.LEVELS_FIELD, field);
  }

  /** The encoding of a text map or of a Shapefile's table, in place of the one that is found. */
  public MapOptions withEncoding(Charset encoding) {
    return with(Key.ENCODING, encoding);
  }

  /**
   * The area of work. Of a large map, only the features within the margin of it are read. A map of
   * up to 150,000 features is read whole, unless it is GeoParquet.
   */
  public MapOptions withArea(GeoBox area) {
    return with(Key.AREA, area);
  }

  /**
   * How far beyond the area a large map is read, in metres: 3,000 unless given.
   *
   * @throws BadInputException if it is negative
   */
  public MapOptions withMarginM(double marginM) {
    if (!(marginM >= 0)) {
      throw new BadInputException("The map's margin is " + marginM + " m. Give 0 or more.");
    }
    return with(Key.MARGIN, marginM);
  }

  /** Reads the map by the version of the rules that a plan was made with. */
  MapOptions withRules(MapRules rules) {
    return rules.equals(rules()) ? this : with(Key.RULES, rules);
  }

  /** The unit of heights that name none: "m", "ft" or "cm". */
  public MapOptions withHeightUnit(String unit) {
    return with(
        Key.HEIGHT_UNIT,
        Lengths.unitM(unit)
            .orElseThrow(() -> Spelling.unknown("height unit", unit, List.of("m", "ft", "cm"))));
  }

  /**
   * One height in metres for every building with no height or levels, in place of estimates.
   *
   * @throws BadInputException unless it is above 0 and at most 2,000
   */
  public MapOptions withDefaultHeightM(double heightM) {
    return with(Key.DEFAULT_HEIGHT, positive("default height", heightM));
  }

  /**
   * The height in metres of one level: 3 unless given.
   *
   * @throws BadInputException unless it is above 0 and at most 2,000
   */
  public MapOptions withLevelHeightM(double heightM) {
    return with(Key.LEVEL_HEIGHT, positive("level height", heightM));
  }

  /** With false, a building with no height or levels always has the default height. */
  public MapOptions withEstimatedHeights(boolean estimate) {
    return with(Key.ESTIMATE_HEIGHTS, estimate);
  }

  /** A raster that gives a height to each building for which the map states none. */
  public MapOptions withHeights(Path raster) {
    return with(Key.HEIGHTS, raster);
  }

  /**
   * Whether that raster holds elevations, from which the terrain is taken, or heights above the
   * ground.
   */
  public MapOptions withHeightsAsSurface(boolean surface) {
    return with(Key.HEIGHTS_ARE_SURFACE, surface);
  }

  /** An EPSG code, URN or WKT, which overrides the file's own. */
  public MapOptions withCrs(String crs) {
    return with(Key.CRS, crs);
  }

  /** A GeoPackage's layer, or files in a zip or folder, where * stands for any text. */
  public MapOptions withLayer(String layer) {
    return with(Key.LAYER, layer);
  }

  /** A GeoTIFF, an Esri ASCII grid or an SRTM .hgt, or a zip or folder of such tiles. */
  public MapOptions withTerrain(Path terrain) {
    return with(Key.TERRAIN, terrain);
  }

  /**
   * An OpenStreetMap extract or a file of polygons, whose water, streets and open spaces are added
   * to the city.
   */
  public MapOptions withGround(Path ground) {
    return with(Key.GROUND, ground);
  }

  /** The field of heights, if one was named. */
  public Optional<String> heightField() {
    return find(Key.HEIGHT_FIELD, String.class);
  }

  /** The field of levels, if one was named. */
  public Optional<String> levelsField() {
    return find(Key.LEVELS_FIELD, String.class);
  }

  /** The encoding, if one was named. */
  public Optional<Charset> encoding() {
    return find(Key.ENCODING, Charset.class);
  }

  /** The area of work, if one was given. */
  public Optional<GeoBox> area() {
    return find(Key.AREA, GeoBox.class);
  }

  /** How far beyond the area a large map is read, in metres. */
  public double marginM() {
    return find(Key.MARGIN, Double.class).orElse(MARGIN_M);
  }

  /** Not offered: the version of the rules that the map is read by. */
  @Door
  public MapRules rules() {
    return find(Key.RULES, MapRules.class).orElse(MapRules.CURRENT);
  }

  /** The length of the height unit in metres, if one was given. */
  public Optional<Double> heightUnitM() {
    return find(Key.HEIGHT_UNIT, Double.class);
  }

  /** Whether missing heights are estimated from the known ones, where there are enough of those. */
  public boolean estimatesHeights() {
    return !given.containsKey(Key.DEFAULT_HEIGHT)
        && find(Key.ESTIMATE_HEIGHTS, Boolean.class).orElse(true);
  }

  /** The height in metres of a building with no height, levels or estimate: 10 unless given. */
  public double defaultHeightM() {
    return find(Key.DEFAULT_HEIGHT, Double.class).orElse(DEFAULT_HEIGHT_M);
  }

  /** The raster of heights, if one was given. */
  public Optional<Path> heights() {
    return find(Key.HEIGHTS, Path.class);
  }

  /** Whether that raster is a surface of elevations; empty if its values are to tell. */
  public Optional<Boolean> heightsAreSurface() {
    return find(Key.HEIGHTS_ARE_SURFACE, Boolean.class);
  }

  /** The height in metres of one level. */
  public double levelHeightM() {
    return find(Key.LEVEL_HEIGHT, Double.class).orElse(LEVEL_HEIGHT_M);
  }

  /** The CRS that overrides the file's own, if one was given. */
  public Optional<String> crs() {
    return find(Key.CRS, String.class);
  }

  /** The layer of buildings, if one was named. */
  public Optional<String> layer() {
    return find(Key.LAYER, String.class);
  }

  /** The elevation file. With none, the ground is flat. */
  public Optional<Path> terrain() {
    return find(Key.TERRAIN, Path.class);
  }

  /** The file of ground layers, if one was given. */
  public Optional<Path> ground() {
    return find(Key.GROUND, Path.class);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MapOptions options && given.equals(options.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }

  private <T> Optional<T> find(Key key, Class<T> type) {
    return Optional.ofNullable(given.get(key)).map(type::cast);
  }

  private MapOptions with(Key key, Object value) {
    Map<Key, Object> copy = new HashMap<>(given);
    copy.put(key, value);
    return new MapOptions(copy);
  }

  private static double positive(String what, double heightM) {
    if (!(heightM > 0 && heightM <= InputLimits.TALLEST_M)) {
      throw new BadInputException(
          "The %s is %s m. Give more than 0 and at most %d."
              .formatted(what, Decimals.digits(heightM, 6), InputLimits.TALLEST_M));
    }
    return heightM;
  }
}
