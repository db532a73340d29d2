package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.cli.Run;
import org.hoverplan.sight.GroundShadow;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.sight.SkyMap;
import org.hoverplan.testing.Requires;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real cities, with figures from GDAL and osmium. */
class RealMapsTest {
  @TempDir Path folder;

  private static Path map(String name) {
    return Requires.shared("maps/" + name);
  }

  /** The count and the area of a layer's polygons, by GDAL in an equal-area projection. */
  private double[] gdal(Path file, String layer) throws Exception {
    if (file.toString().endsWith(".gz")) {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
        Path plain = folder.resolve(layer + ".geojsonl");
        Files.copy(in, plain);
        return gdal(plain, layer);
      }
    }
    Path copy = folder.resolve("reference.gpkg");
    Tools.run(
        "ogr2ogr",
        "-overwrite",
        "-t_srs",
        "EPSG:6933",
        "-dim",
        "XY",
        "-nlt",
        "GEOMETRY",
        "-nln",
        "b",
        "-lco",
        "GEOMETRY_NAME=g",
        copy,
        file,
        layer);
    String row =
        Tools.run(
            "ogr2ogr",
            "-f",
            "CSV",
            "/vsistdout/",
            copy,
            "-sql",
            "SELECT SUM(ST_NumGeometries(g)), SUM(ST_Area(g)) FROM b");
    return Arrays.stream(row.lines().toList().get(1).replace("\"", "").split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "shinjuku.geojson, shinjuku, 270.3",
    "prague.gpkg, buildings, 10",
    "tokyo-west.geojsonl.gz, tokyo-west, 270.3",
    "manhattan-usfeet.shp, manhattan-usfeet, 417"
  })
  void countsAndAreasMatchGdal(String name, String layer, double tallestM) throws Exception {
    City city = Maps.read(map(name));
    double[] reference = gdal(map(name), layer);
    assertThat(city.buildingCount()).isEqualTo((int) reference[0]);
    assertThat(Sketch.areaM2(city)).isCloseTo(reference[1], withinPercentage(0.01));
    assertThat(
            Sketch.buildings(city).stream().mapToDouble(Building::topHeightM).max().orElseThrow())
        .isCloseTo(tallestM, within(0.01));
  }

  /** osmium assembles the polygons, and our rules for tags apply to both. */
  @ParameterizedTest
  @ValueSource(strings = {"manhattan", "helsinki", "chicago", "monaco"})
  void osmPolygonsMatchOsmium(String name) throws Exception {
    Path pbf = map(name + ".osm.pbf");
    Path config =
        Files.writeString(
            folder.resolve("areas.json"),
            "{\"area_tags\":[\"building\",\"building:part\"],\"linear_tags\":false}");
    Path areas = folder.resolve("areas.geojsonseq");
    Tools.run(
        "osmium",
        "export",
        pbf,
        "-c",
        config,
        "--geometry-types",
        "polygon",
        "-a",
        "id",
        "-o",
        areas);
    Files.write(
        areas,
        Files.readAllLines(areas).stream()
            .filter(line -> line.matches(".*\"building(:part)?\":.*"))
            .toList());
    Map<String, Double> ours = areaById(Maps.read(pbf));
    Map<String, Double> theirs = areaById(Maps.read(areas));
    ours.forEach(
        (id, areaM2) -> assertThat(theirs.remove(id)).as(id).isCloseTo(areaM2, within(0.05)));
    // osmium also keeps an outer way that repeats its relation's tags.
    String relations = Tools.run("osmium", "cat", "-t", "relation", "-f", "opl", pbf);
    assertThat(theirs.keySet()).allMatch(id -> relations.contains("w" + id + "@outer"));
  }

  private static Map<String, Double> areaById(City city) {
    return Sketch.buildings(city).stream()
        .collect(
            Collectors.groupingBy(
                b -> b.id().replaceFirst(".*/", ""),
                Collectors.summingDouble(b -> b.footprint().getArea())));
  }

  @ParameterizedTest
  @CsvSource({
    "shinjuku.fgb, shinjuku.geojson",
    "shinjuku.gpkg, shinjuku.geojson",
    "manhattan.osm.gz, manhattan.osm.pbf",
    "manhattan-usfeet.shp, manhattan-wkt.csv"
  })
  void aCityIsTheSameInEveryFormat(String one, String other) {
    // Heights rounded in feet can tip an estimate into the next decimetre.
    MapOptions asRead = MapOptions.defaults().withEstimatedHeights(false);
    Sketch.assertSameCity(Maps.read(map(one), asRead), Maps.read(map(other), asRead), 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "san-francisco-overpass.json.gz, 617, -122.46, 37.76",
    "yokosuka.gml, 14, 139.74, 35.26",
    "3dbag.city.json, 3, 4.24, 52.05"
  })
  void theOthersHaveTheirPublishedCountsAndPlaces(
      String name, int buildings, double lon, double lat) {
    LoadedMap loaded = Maps.load(map(name), MapOptions.defaults());
    assertThat(loaded.city().buildingCount()).isEqualTo(buildings);
    assertThat(loaded.city().frame().originLon()).isCloseTo(lon, within(0.01));
    assertThat(loaded.city().frame().originLat()).isCloseTo(lat, within(0.01));
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void aModelsHeightsAreNotItsElevations() {
    City city = Maps.read(map("yokosuka.gml"));
    City stated =
        Maps.read(map("yokosuka.gml"), MapOptions.defaults().withHeightField("measuredHeight"));
    for (int i = 0; i < city.buildingCount(); i++) {
      assertThat(city.topZ(i)).isCloseTo(stated.topZ(i), within(0.06));
      assertThat(city.isRaised(i)).isFalse();
    }
  }

  @Test
  void outliersStretchNeitherTheAreaNorTheFrame() {
    City city = Maps.read(map("chicago.osm.pbf"));
    assertThat(Math.max(city.extent().width(), city.extent().depth())).isGreaterThan(300e3);
    assertThat(city.area().width()).isLessThan(4000);
    assertThat(city.area().contains(0, 0)).isTrue();
    assertThat(LineOfSight.over(city).isClear(-1000, 0, 2, 1000, 0, 2)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"manhattan.osm.pbf,", "monaco.osm.pbf, N43E007.hgt.zip"})
  void bulkAnswersEqualSingleLinksAmongPartsAndHills(String name, String terrain) {
    MapOptions options = MapOptions.defaults();
    City city = Maps.read(map(name), terrain == null ? options : options.withTerrain(map(terrain)));
    LineOfSight sight = LineOfSight.over(city);
    Grid grid = Grid.covering(city.area(), 25);
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      double x = random.nextDouble(-400, 400);
      double y = random.nextDouble(-400, 400);
      SkyMap sky = SkyMap.of(sight, city.pointAt(x, y, 1.5), grid, new double[] {120});
      GroundShadow shadow = GroundShadow.of(sight, city.pointAt(x, y, 120), grid, 1.5);
      for (int cell = 0; cell < grid.size(); cell++) {
        double cellX = grid.x(cell % grid.columns());
        double cellY = grid.y(cell / grid.columns());
        assertThat(sky.isClear(cell, 0))
            .isEqualTo(sight.isClear(city.pointAt(x, y, 1.5), city.pointAt(cellX, cellY, 120)));
        assertThat(shadow.isClear(cell))
            .isEqualTo(sight.isClear(city.pointAt(x, y, 120), city.pointAt(cellX, cellY, 1.5)));
      }
    }
  }

  @Test
  void convertReadsBackAndClips() {
    Path copy = folder.resolve("copy.geojson");
    Path source = map("helsinki.osm.pbf");
    assertThat(Run.of("convert", source, "--out", copy).exitCode()).isZero();
    Sketch.assertSameCity(Maps.read(copy), Maps.read(source), 0.01);
    assertThat(Maps.read(copy).credit()).contains("OpenStreetMap");
    Run.of("convert", source, "--area", "24.94,60.168,24.945,60.171", "--out", copy);
    assertThat(Maps.read(copy).area().width()).isBetween(277.0, 600.0);
    assertThat(Run.of("info", copy, "--json").out())
        .contains("\"buildings\" : " + Maps.read(copy).buildingCount() + ",");
  }
}
