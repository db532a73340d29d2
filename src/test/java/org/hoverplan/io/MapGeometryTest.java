package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.io.Sketch.feature;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/**
 * Curves and polyhedra in each format that has them, and the commands advised for other formats.
 */
class MapGeometryTest {
  @TempDir Path folder;

  private Path table(String geometry) throws IOException {
    return Files.writeString(folder.resolve("a.csv"), "WKT,id\n\"" + geometry + "\",a\n");
  }

  /**
   * A square of 20 m with a half disc on one side and a round courtyard; then a pyramid's faces.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE((20 20,0 20,0 0,20 0),CIRCULARSTRING(20 0,30 10,20 20)),CIRCULARSTRING(5 10,15 10,5 10))) | 478.5 | 10
      CURVEPOLYGON(COMPOUNDCURVE((20 0,0 0,0 20,20 20),CIRCULARSTRING(20 20,10 10,20 0)))                                              | 242.9 | 10
      TIN Z(((0 0 0,20 0 0,0 20 0,0 0 0)),((0 0 0,20 0 0,0 0 30,0 0 0)),((20 0 0,0 20 0,0 0 30,20 0 0)))                               | 200   | 30
      POLYHEDRALSURFACE Z(((0 0 0,20 0 0,0 20 0,0 0 0)),((0 0 0,20 0 0,0 0 30,0 0 0)),((20 0 0,0 20 0,0 0 30,20 0 0)))                 | 200   | 30
      MULTIPOLYGON M(((0 0 7,20 0 8,0 20 9,0 0 7)))                                                                                    | 200   | 10
      """)
  void shapesAreTheSameInTextAndBinary(String wkt, double areaM2, double heightM) throws Exception {
    List<Path> files = List.of(table(wkt), folder.resolve("a.gpkg"), folder.resolve("a.fgb"));
    for (Path file : files.subList(1, 3)) {
      Tools.run("ogr2ogr", "-dim", "XYZ", "-select", "id", file, files.get(0));
    }
    for (Path file : files) {
      City city = Maps.read(file, MapOptions.defaults().withCrs("EPSG:6677"));
      assertThat(Sketch.areaM2(city)).as(file.toString()).isCloseTo(areaM2, within(0.5));
      assertThat(city.topZ(0)).isEqualTo(heightM);
    }
  }

  @Test
  void aTableFromPostGisHasItsCrsInItsGeometry() throws Exception {
    Geometry triangle = new WKTReader().read("POLYGON((0 0,20 0,0 20,0 0))");
    triangle.setSRID(6677);
    City city =
        Maps.read(
            table(
                WKBWriter.toHex(
                    new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN, true).write(triangle))));
    assertThat(Sketch.areaM2(city)).isCloseTo(200, within(0.1));
    assertThat(city.frame().originLat()).isCloseTo(36, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "KML, a.kml",
    "GML, a.gml",
    "MapInfo File, a.tab",
    "OpenFileGDB, a.gdb",
    "SQLite, a.sqlite"
  })
  void theAdvisedCommandGivesAMapThatIsRead(String driver, String name) throws Exception {
    Tools.run(
        "ogr2ogr", "-f", driver, folder.resolve(name), Sketch.map(folder, feature("`height`:9")));
    String message = catchThrowable(() -> Maps.read(folder.resolve(name))).getMessage();
    Tools.run("sh", "-c", "cd " + folder + " && " + message.substring(message.indexOf("ogr2ogr")));
    assertThat(Sketch.areaM2(Maps.read(folder.resolve("converted.gpkg"))))
        .isCloseTo(1276, within(5.0));
  }

  @ParameterizedTest
  @CsvSource({"history.osh, a.osh.pbf, 1", "building-relation.osm, a.opl, 2"})
  void osmiumsAdvisedCommandGivesAMapThatIsRead(String source, String name, int buildings)
      throws Exception {
    Tools.run("osmium", "cat", MapCasesTest.CASES.resolve(source), "-o", folder.resolve(name));
    String message = catchThrowable(() -> Maps.read(folder.resolve(name))).getMessage();
    Tools.run("sh", "-c", "cd " + folder + " && " + message.substring(message.indexOf("osmium ")));
    assertThat(Maps.read(folder.resolve("converted.osm.pbf")).buildingCount()).isEqualTo(buildings);
  }
}
