package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.io.Sketch.feature;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.Terrain;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.raster.RasterMosaic;
import org.hoverplan.testing.Tools;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One slope, written by GDAL in the ways that elevation files come, must give one terrain. */
class RasterFormatsTest {
  private static final int SIDE = 60;
  private static final Path CASES = Path.of("src/test/resources/cases/terrain");

  @TempDir Path folder;

  /**
   * Cells of 0.0005 degrees round 10 E, 50 N, which rise by 1 m eastwards and southwards from -20
   * m.
   */
  private Path slope() throws IOException {
    StringBuilder text =
        new StringBuilder(
            "NCOLS 60\r\nNROWS 60\r\nXLLCENTER 9,98525\r\nYLLCENTER 49,98525\r\nCELLSIZE 0,0005\r\n");
    for (int cell = 0; cell < SIDE * SIDE; cell++) {
      text.append(cell % SIDE + cell / SIDE - 20).append(cell % 7 == 0 ? "\r\n" : " ");
    }
    return Files.writeString(folder.resolve("slope.asc"), text);
  }

  private LoadedMap load(Path terrain) throws IOException {
    return Maps.load(
        Sketch.map(folder, feature("`height`:10")), MapOptions.defaults().withTerrain(terrain));
  }

  private void assertSlope(Path terrain, double toleranceM) throws IOException {
    LoadedMap map = load(terrain);
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double east = random.nextDouble(-0.004, 0.004);
      double north = random.nextDouble(-0.004, 0.004);
      double[] xy = map.city().frame().toLocal(10 + east, 50 + north);
      assertThat(map.city().terrain().elevationAt(xy[0], xy[1]))
          .isCloseTo(39 + (east - north) / 0.0005, within(toleranceM));
    }
  }

  private Path translate(String options, String name) throws Exception {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Stream<String> words = Stream.of(("gdal_translate -q " + options).split(" "));
    Tools.run(Stream.concat(words, Stream.of(slope(), file)).toArray());
    return file;
  }

  @Test
  void anAsciiGridNeedsNoCrsInDegrees() throws IOException {
    assertSlope(slope(), 0.001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
        "-ot Int16 -co COMPRESS=DEFLATE -co PREDICTOR=2",
        "-ot Int32 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co BIGTIFF=YES",
        "-ot Float32 -co COMPRESS=LZW -co PREDICTOR=2",
        "-ot Float32 -co COMPRESS=LZW -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
        "-ot Float32 -co COMPRESS=ZSTD -co PREDICTOR=3",
        "-ot Float64 -co COMPRESS=PACKBITS",
        "-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=3",
        "-ot Float32 -co NBITS=16",
        "-ot Float32 -of COG -mo AREA_OR_POINT=Point",
        "-ot UInt16 -scale -20 80 0 10000 -a_scale 0.01 -a_offset -20",
        "-ot Int16 -co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -srcwin -40 0 100 60 -a_nodata -99",
        "-ot UInt32 -scale -20 80 4000000000 4100000000 -a_scale 0.000001 -a_offset -4020",
        "-ot UInt16 -scale -20 80 0 10000 -a_scale 0.01 -a_offset -20 -a_srs EPSG:4326+5773",
        "-ot Float32 -scale 0 0.3048 0 1 -a_srs EPSG:4326+8228",
        "-ot Float32 -b 1 -b 1 -b 1 -co INTERLEAVE=BAND",
        "-ot Float32 -co PROFILE=BASELINE -scale 0 1 0 10 -a_scale 0.1",
        "-ot Float32 -co PROFILE=BASELINE -co TFW=YES --config GDAL_PAM_ENABLED NO",
      })
  void everyWayOfWritingAGeoTiffIsTheSameGround(String options) throws Exception {
    assertSlope(
        translate((options.contains("a_srs") ? "" : "-a_srs EPSG:4326 ") + options, "a.tif"),
        0.002);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-co COMPRESS=LERC",
        "-co COMPRESS=LZMA",
        "-ot Int64",
        "-ot UInt16 -co NBITS=12 -scale -20 80 0 1000 -a_scale 0.1 -a_offset -20",
        "-of HFA",
        "-of XYZ",
        "-ot Float32 -co NBITS=16 -co COMPRESS=DEFLATE -co PREDICTOR=3"
      })
  void whatIsNotReadGetsACommandThatConvertsIt(String options) throws Exception {
    Path zip =
        zip(
            translate(
                    (options.contains("-of") ? "" : "-of GTiff ") + "-a_srs EPSG:4326 " + options,
                    "set/a.dat")
                .getParent());
    String message = catchThrowable(() -> load(zip)).getMessage();
    assertThat(message).doesNotContain("damaged").contains("gdal_translate");
    Tools.run(
        "sh", "-c", "cd " + folder + " && " + message.substring(message.indexOf("gdal_translate")));
    assertSlope(folder.resolve("converted.tif"), 0.002);
  }

  private Path zip(Path files) throws IOException {
    Path zip = folder.resolve("tiles.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
        Stream<Path> inside = Files.list(files)) {
      for (Path file : inside.toList()) {
        out.putNextEntry(new ZipEntry("tiles/" + file.getFileName()));
        Files.copy(file, out);
      }
    }
    return zip;
  }

  @Test
  void tilesJoinWithNoSeam() throws Exception {
    translate("-srcwin 0 0 30 60 -a_srs EPSG:4326", "set/west.tif");
    translate("-srcwin 30 0 30 31 -of AAIGrid", "set/north-east.asc");
    translate("-srcwin 30 31 30 29 -a_srs EPSG:4326", "set/south-east.tif");
    translate("-a_ullr 20 21 21 20 -a_srs EPSG:4326", "set/elsewhere.tif");
    assertSlope(folder.resolve("set"), 0.002);
    Path zips = Files.createDirectories(folder.resolve("zips/deeper"));
    Files.move(zip(folder.resolve("set")), zips.resolve("tiles.zip"));
    assertSlope(zips.getParent(), 0.002);
  }

  @ParameterizedTest
  @ValueSource(strings = {"YES", "NO"})
  void aMaskHidesCells(String internal) throws Exception {
    Path ones = translate("-a_srs EPSG:4326 -ot Byte -scale 39 40 0 1", "ones.tif");
    assertThat(load(ones).city().terrain().lowestM()).isZero();
    Path tiff = folder.resolve("masked.tif");
    Tools.run(
        "gdal_translate", "-mask", 1, "--config", "GDAL_TIFF_INTERNAL_MASK", internal, ones, tiff);
    assertThat(load(tiff).city().terrain().lowestM()).isGreaterThan(0.9);
  }

  @Test
  void aGridWithNoCrsIsReadInTheMaps() throws Exception {
    Path grid = folder.resolve("utm.asc");
    Tools.run(
        "gdalwarp",
        "-s_srs",
        "EPSG:4326",
        "-t_srs",
        "EPSG:25832",
        "-r",
        "bilinear",
        "-ot",
        "Float32",
        "-et",
        0,
        "-of",
        "AAIGrid",
        slope(),
        grid);
    assertSlope(grid, 0.1);
    Files.delete(folder.resolve("utm.prj"));
    Files.deleteIfExists(folder.resolve("utm.asc.aux.xml"));
    assertThatThrownBy(() -> load(grid)).hasMessageContaining("names no CRS");
    Tools.run(
        "ogr2ogr", "-t_srs", "EPSG:25832", folder.resolve("a.fgb"), folder.resolve("city.geojson"));
    assertThat(
            Maps.load(folder.resolve("a.fgb"), MapOptions.defaults().withTerrain(grid)).warnings())
        .singleElement()
        .asString()
        .contains("read in the map's");
    Files.writeString(
        folder.resolve("utm.prj"),
        "Projection    UTM\nZone          32\nDatum         WGS84\nZunits        NO\nUnits         METERS\n");
    assertSlope(grid, 0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "vertical-feet.tif, hillside, 69, 109",
    "world-file.tif, hillside, 227, 358",
    "alpha.tif, hillside, 227, 328",
    "float16.tif, town, 475, 554",
    "grid.asc.gz, town, 412, 416"
  })
  void theSamplesHaveTheirElevations(String file, String map, double lowestM, double highestM) {
    Terrain terrain =
        Maps.read(
                CASES.resolve(map + ".geojson"),
                MapOptions.defaults().withTerrain(CASES.resolve(file)))
            .terrain();
    assertThat(terrain.lowestM()).isCloseTo(lowestM, within(1.0));
    assertThat(terrain.highestM()).isCloseTo(highestM, within(1.0));
  }

  @Test
  void lercIsNamed() {
    assertThatThrownBy(() -> load(CASES.resolve("lerc.tif")))
        .hasMessageContainingAll("LERC", "gdal_translate");
  }

  @Test
  void valuesBesideCoordinatesInFeetAreDoubtedUntilTheirUnitIsGiven() throws Exception {
    Path tiff = folder.resolve("feet.tif");
    Path source = translate("-a_srs EPSG:4326 -ot Float32 -scale 0 0.3048 0 1", "a.tif");
    Tools.run(
        "gdalwarp",
        "-t_srs",
        "+proj=tmerc +lon_0=10 +x_0=300000 +units=ft +datum=WGS84",
        "-r",
        "bilinear",
        source,
        tiff);
    String warning = load(tiff).warnings().get(0);
    Tools.run(
        "sh",
        "-c",
        "cd "
            + folder
            + " && "
            + warning.substring(warning.indexOf("gdal_translate")).replace("FILE", "feet.tif"));
    assertSlope(folder.resolve("converted.tif"), 0.2);
    assertThat(load(folder.resolve("converted.tif")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "+proj=lcc +lat_1=49 +lat_2=51 +lat_0=48 +lon_0=9 +x_0=300000 +y_0=50000 +units=us-ft +datum=NAD83",
        "+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=GRS80",
        "+proj=utm +zone=32 +units=us-ft +datum=WGS84"
      })
  void aCrsThatTheFileDefinesKeepsItsUnitAndOrigin(String crs) throws Exception {
    Path tiff = folder.resolve("own.tif");
    Tools.run(
        "gdalwarp",
        "-s_srs",
        "EPSG:4326",
        "-t_srs",
        crs,
        "-r",
        "bilinear",
        "-ot",
        "Float32",
        slope(),
        tiff);
    assertSlope(tiff, 0.2);
  }

  /** Sydney is far from the equator and from Greenwich, where a cell of this grid leans most. */
  @ParameterizedTest
  @CsvSource({
    "ESRI:54009, GEOTIFF_KEYS_FLAVOR=STANDARD,",
    "+proj=moll +lon_0=100 +x_0=5000 +datum=WGS84, GEOTIFF_KEYS_FLAVOR=STANDARD,",
    "EPSG:3857, GEOTIFF_KEYS_FLAVOR=ESRI_PE,",
    "ESRI:54008, GEOTIFF_KEYS_FLAVOR=ESRI_PE,",
    "ESRI:54009, PROFILE=BASELINE,",
    "ESRI:54009, PROFILE=BASELINE, ESRI:54009",
    "+proj=moll +lon_0=100 +R=6371000, PROFILE=BASELINE, +proj=moll +lon_0=100 +R=6371000"
  })
  void aWorldGridLiesWhereGdalPutsIt(String crs, String option, @Nullable String prj)
      throws Exception {
    Path source = translate("-a_srs EPSG:4326 -a_ullr 151.185 -33.855 151.215 -33.885", "a.tif");
    Path tiff = folder.resolve("world.tif");
    Tools.run(
        "gdalwarp",
        "-t_srs",
        crs,
        "-r",
        "bilinear",
        "-ot",
        "Float32",
        "-tr",
        10,
        10,
        "-co",
        option,
        "-co",
        "TFW=YES",
        source,
        tiff);
    if (prj != null) {
      Files.delete(folder.resolve("world.tif.aux.xml"));
      Files.writeString(folder.resolve("world.prj"), prj);
    }
    GeoBox box = new GeoBox(151.19, -33.88, 151.21, -33.86);
    float[] values =
        RasterMosaic.read(tiff, box, Crs.WGS84, MapRules.CURRENT, new ArrayList<>())
            .bilinear(new double[] {151.2, -33.87, 151.203, -33.87, 151.2, -33.872});
    assertThat(values).containsExactly(new float[] {39, 45, 43}, within(0.02f));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ESRI:54043", "EPSG:6933", "EPSG:4326"})
  void aCrsThatIsNotUnderstoodIsBlamed(String crs) throws Exception {
    Path tiff = translate("-a_ullr 900000 5001000 901000 5000000 -a_srs " + crs, "a.tif");
    assertThatThrownBy(() -> load(tiff))
        .hasMessageContainingAll("CRS", "its cells cannot be placed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ESRI:54029", "ESRI:54030"})
  void onlyOlderPlansReadAProjectionThatIsKilometresOff(String crs) throws Exception {
    Path map = folder.resolve("map.gpkg");
    Tools.run("ogr2ogr", "-t_srs", crs, map, Sketch.map(folder, feature("`height`:10")));
    Path tiff = folder.resolve("world.tif");
    Tools.run(
        "gdalwarp", "-s_srs", "EPSG:4326", "-t_srs", crs, "-co", "PROFILE=BASELINE", slope(), tiff);
    assertThatThrownBy(() -> Maps.read(map)).hasMessageContaining("kilometres off");
    assertThatThrownBy(() -> load(tiff)).hasMessageContaining("kilometres off");
    MapOptions older = MapOptions.defaults().withRules(MapRules.ofVersion(2)).withTerrain(tiff);
    assertThat(Maps.read(map, older).terrain().lowestM()).isPositive();
  }

  @Test
  void aCitationMayOnlyNameMollweide() throws Exception {
    Path tiff = folder.resolve("named.tif");
    Tools.run(
        "gdalwarp",
        "-s_srs",
        "EPSG:4326",
        "-t_srs",
        "ESRI:54009",
        "-r",
        "bilinear",
        "-ot",
        "Float32",
        slope(),
        tiff);
    String bytes = Files.readString(tiff, StandardCharsets.ISO_8859_1);
    assertThat(bytes).contains("ESRI PE String");
    Files.writeString(
        tiff, bytes.replace("ESRI PE String", "Only some text"), StandardCharsets.ISO_8859_1);
    assertSlope(tiff, 0.2);
  }
}
