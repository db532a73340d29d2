package org.hoverplan.io.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTWriter;

class VectorFileTest {
  private static final Role ALL = Role.everyLayer("things", Role.Shape.ANY);
  private static final String POINT = "POINT Z(10.5 50.25 7)";
  private static final String LINE = "LINESTRING Z(10 50 1, 11 51 2)";
  private static final String AREA = "POLYGON Z((10 50 1, 10 51 1, 11 51 1, 10 50 1))";

  @TempDir Path folder;

  private Path table(String name, String wkt) throws IOException {
    return Files.writeString(folder.resolve(name + ".csv"), "WKT,label\n\"" + wkt + "\",a\n");
  }

  private static List<Feature> read(Path file, Role role) {
    List<Feature> features = new ArrayList<>();
    VectorFile.read(file, role, features::add, warning -> {});
    return features;
  }

  private static String wkt(Geometry shape) {
    return new WKTWriter(3).write(shape);
  }

  @ParameterizedTest
  @CsvSource({"GeoJSON,json", "GPKG,gpkg", "FlatGeobuf,fgb", "ESRI Shapefile,shp", "KML,kml"})
  void everyFormatGivesPointsAndLines(String driver, String extension) throws Exception {
    List<List<String>> shapes =
        List.of(
            List.of(POINT, POINT),
            List.of(LINE, LINE),
            List.of("MULTIPOINT Z(1 2 3, 4 5 6)", "POINT Z(1 2 3)", "POINT Z(4 5 6)"));
    for (List<String> shape : shapes) {
      Path csv = table("in", shape.get(0));
      Path file = folder.resolve(shapes.indexOf(shape) + "." + extension);
      Tools.run(
          "ogr2ogr",
          "-f",
          driver,
          file,
          csv,
          "-a_srs",
          "EPSG:4326",
          "-select",
          "label",
          "-nlt",
          shape.get(0).replaceFirst(" Z.*", "Z"));
      for (Path each : List.of(csv, file)) {
        Feature feature = read(each, ALL).get(0);
        assertThat(feature.attributes()).containsEntry("label", "a");
        assertThat(feature.parts())
            .map(VectorFileTest::wkt)
            .isEqualTo(shape.subList(1, shape.size()));
      }
    }
  }

  @Test
  void eachRoleChoosesItsLayers() throws Exception {
    Path file = folder.resolve("all.gpkg");
    Tools.run("ogr2ogr", file, table("buildings", AREA), "-nlt", "POLYGONZ", "-a_srs", "EPSG:4326");
    Tools.run(
        "ogr2ogr",
        "-update",
        file,
        table("census", AREA),
        "-nlt",
        "POLYGONZ",
        "-a_srs",
        "EPSG:3857");
    Tools.run(
        "ogr2ogr", "-update", file, table("sites", POINT), "-nlt", "POINTZ", "-a_srs", "EPSG:4326");
    Path shapefiles = Files.createDirectory(folder.resolve("shapefiles"));
    Tools.run("ogr2ogr", "-f", "ESRI Shapefile", shapefiles, file);

    assertThat(read(file, ALL))
        .map(each -> each.layer().crs().contains("3857"))
        .containsExactly(false, true, false);
    for (Path each : List.of(file, shapefiles)) {
      assertThat(read(each, ALL))
          .map(one -> one.layer().name())
          .containsExactly("buildings", "census", "sites");
      assertThat(read(each, Role.oneLayer("users", Role.Shape.POINTS, "user")))
          .map(one -> one.layer().name())
          .containsExactly("sites");
      assertThat(read(each, Role.oneLayer("people", Role.Shape.POLYGONS, "CENSUS")))
          .map(one -> one.layer().name())
          .containsExactly("census");
      assertThatThrownBy(() -> read(each, Role.oneLayer("water", Role.Shape.POLYGONS, "lake")))
          .hasMessageContaining("Save the one that holds the water");
    }
  }

  @Test
  void aGeoJsonPointIsNoCornerOfTheNextPolygon() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mixed.geojson"),
            """
        {"type":"Point","coordinates":[10.5,50.25,7]}
        {"type":"Polygon","coordinates":[[[10,50,1],[10,51,1],[11,51,1],[10,50,1]]]}""");
    assertThat(read(file, ALL)).map(each -> wkt(each.shape())).containsExactly(POINT, AREA);
  }

  @Test
  void osmGivesItsTaggedAreasOrItsTaggedElementsAsPoints() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("base.osm"),
            """
      <osm><node id="1" lon="10" lat="50"><tag k="barrier" v="gate"/></node>
      <node id="2" lon="10" lat="51"/><node id="3" lon="11" lat="51"/>
      <way id="4"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/><tag k="military" v="range"/></way>
      <way id="5"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/><tag k="highway" v="track"/></way>
      </osm>""");
    assertThat(read(file, ALL)).map(Feature::id).containsExactly("way/4");
    assertThat(read(file, Role.everyLayer("users", Role.Shape.POINTS)))
        .map(each -> wkt(each.shape()))
        .containsExactly("POINT (10 50)", "POINT (10.5 50.5)", "POINT (10.5 50.5)");
  }

  @Test
  void aRefusalSpeaksOfTheRole() throws IOException {
    Path file = Files.writeString(folder.resolve("plain.csv"), "a,b\n1,2\n");
    assertThat(VectorFile.formatOf(file)).isEmpty();
    assertThatThrownBy(() -> read(file, ALL))
        .hasMessageContaining("gives no things")
        .hasMessageNotContaining("building");
  }
}
