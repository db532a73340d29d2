package org.hoverplan.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hoverplan.io.Sketch.feature;
import static org.hoverplan.io.Sketch.ring;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.geotools.data.DataUtilities;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.HeightSource;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKTReader;

/** One city in every format and CRS, written by GDAL and osmium where they can. */
class MapFormatsTest {
  private static final String OSM =
      """
      <osm version="0.6">
        <node id="1" lon="10.000" lat="50.000"/><node id="2" lon="10.001" lat="50.000"/>
        <node id="3" lon="10.001" lat="50.001"/><node id="4" lon="10.000" lat="50.001"/>
        <node id="5" lon="10.0002" lat="50.0002"/><node id="6" lon="10.0004" lat="50.0002"/>
        <node id="7" lon="10.0004" lat="50.0004"/>
        <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/></way>
        <way id="2"><nd ref="1"/><nd ref="4"/><nd ref="3"/></way>
        <way id="3"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="5"/></way>
        <way id="4"><nd ref="5"/><nd ref="6"/><nd ref="99"/><nd ref="5"/><tag k="building" v="yes"/></way>
        <relation id="1">
          <member type="way" ref="1" role="outer"/><member type="way" ref="3" role="inner"/>
          <member type="way" ref="2" role="outer"/>
          <tag k="type" v="multipolygon"/><tag k="building" v="yes"/><tag k="height" v="20"/>
        </relation>
      </osm>""";

  @TempDir Path folder;

  private Path town() throws IOException {
    return Sketch.map(
        folder,
        feature("`id`:`Höfe`,`height`:21.5", ring(0, 0, 10, 10), ring(3, 3, 6, 6)),
        feature("`id`:`bridge`,`height`:30,`min_height`:12", ring(10, 2, 20, 4)),
        feature("`id`:`shed`", ring(30, 30, 31, 32)));
  }

  @ParameterizedTest
  @CsvSource({
    "a.shp, EPSG:32632, XY, 0.01", "a.shp, EPSG:31467, XYZ, 3", "a.shp, EPSG:4326, XYZM, 0.01",
        "a.shp.zip, EPSG:3857, XY, 0.01",
    "a.gpkg, EPSG:3035, XYZ, 0.01", "a.fgb, EPSG:25832, XY, 0.01",
        "a.geojson, EPSG:25832, XYZ, 0.01", "a.geojsonl, EPSG:4326, XY, 0.01",
    "a.gpkg, +proj=tmerc +lon_0=10 +units=us-ft +datum=WGS84, XY, 0.01"
  })
  void gdalsConversionsAreTheSameCity(String name, String crs, String dimensions, double toleranceM)
      throws Exception {
    Tools.run("ogr2ogr", "-t_srs", crs, "-dim", dimensions, folder.resolve(name), town());
    Sketch.assertSameCity(Maps.read(folder.resolve(name)), Maps.read(town()), toleranceM);
  }

  @Test
  void aTableWithSemicolonsInUtf16IsTheSameCity() throws Exception {
    Path table = folder.resolve("a.csv");
    Tools.run("ogr2ogr", "-lco", "GEOMETRY=AS_WKT", "-lco", "SEPARATOR=SEMICOLON", table, town());
    Files.writeString(
        table,
        "Our town\r\n" + Files.readString(table).replace("21.5", "21,5"),
        StandardCharsets.UTF_16);
    Sketch.assertSameCity(Maps.read(table), Maps.read(town()), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2"})
  void packingAndFormatAreToldByContent(String packing) throws Exception {
    Path packed = folder.resolve("download");
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(packing, Files.newOutputStream(packed))) {
      Files.copy(town(), out);
    }
    Sketch.assertSameCity(Maps.read(packed), Maps.read(town()), 1e-6);
  }

  @Test
  void osmJoinsWaysIntoCourtyardsAndCountsBrokenOnes() throws Exception {
    Path xml = Files.writeString(folder.resolve("a.osm"), OSM);
    LoadedMap loaded = Maps.load(xml, MapOptions.defaults());
    assertThat(loaded.city().building(0).footprint().getNumInteriorRing()).isOne();
    // 71.7 m x 111.2 m, less a triangle of a fiftieth of that.
    assertThat(Sketch.areaM2(loaded.city())).isCloseTo(71.7 * 111.2 * 0.98, withinPercentage(0.1));
    assertThat(loaded.warnings())
        .singleElement()
        .asString()
        .contains("1 with nodes missing", "way/4");
    Tools.run("osmium", "cat", xml, "-o", folder.resolve("a.pbf"));
    Sketch.assertSameCity(Maps.read(folder.resolve("a.pbf")), loaded.city(), 1e-6);
  }

  @Test
  void overpassWaysMayCarryTheirOwnPoints() throws IOException {
    Path reply =
        Files.writeString(
            folder.resolve("reply.json"),
            """
            {"elements":[{"type":"way","id":7,"nodes":[1,2,3,1],"tags":{"building":"yes","height":"9"},
             "geometry":[{"lat":50,"lon":10},{"lat":50,"lon":10.001},{"lat":50.001,"lon":10},{"lat":50,"lon":10}]}]}""");
    assertThat(Sketch.buildings(Maps.read(reply)))
        .extracting(Building::id, Building::topHeightM)
        .containsExactly(tuple("way/7", 9.0));
  }

  @Test
  void aCityJsonSequenceGivesAPrismAPart() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.jsonl"),
            """
            {"type":"CityJSON","CityObjects":{},"vertices":[],"transform":{"scale":[10,10,1],"translate":[500000,5540000,100]},
             "metadata":{"referenceSystem":"https://www.opengis.net/def/crs/EPSG/0/25832"}}
            {"type":"CityJSONFeature","CityObjects":{"b":{"type":"Building","attributes":{"height":130}},
             "podium":{"type":"BuildingPart","parents":["b"],"geometry":[{"type":"Solid","lod":"1","boundaries":[[[[0,1,2]],[[3,4,5]]]]}]},
             "tower":{"type":"BuildingPart","parents":["b"],"geometry":[{"type":"Solid","lod":"2","boundaries":[[[[3,4,5]],[[6,7,8]]]]}]}},
             "vertices":[[0,0,0],[2,0,0],[0,2,0],[0,0,4],[2,0,4],[0,2,4],[0,0,30],[2,0,30],[0,2,25]]}""");
    assertThat(Sketch.buildings(Maps.read(file)))
        .extracting(
            Building::id,
            Building::baseHeightM,
            Building::topHeightM,
            b -> Math.round(b.footprint().getArea()))
        .containsExactly(tuple("podium", 0.0, 4.0, 200L), tuple("tower", 4.0, 30.0, 200L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MULTIPATCH", "POLYGONZ"})
  void aShapefileOfFacesGivesOnePrism(String type) throws Exception {
    Path faces =
        Files.writeString(
            folder.resolve("faces.csv"),
            """
            WKT,id
            "MULTIPOLYGON Z (((10 50 5,10.001 50 5,10 50.001 5,10 50 5)),((10 50 25,10.001 50 25,10 50.001 25,10 50 25)),\
            ((10 50 5,10.001 50 5,10.001 50 25,10 50 25,10 50 5)))",a
            """);
    Tools.run("ogr2ogr", "-lco", "SHPT=" + type, "-select", "id", folder.resolve("a.shp"), faces);
    assertThat(Sketch.buildings(Maps.read(folder.resolve("a.shp"))))
        .extracting(Building::topHeightM, Building::heightSource)
        .containsExactly(tuple(20.0, HeightSource.GEOMETRY));
  }

  @Test
  void aGeoToolsCollectionKeepsItsOwnAxisOrder() throws Exception {
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.setName("buildings");
    type.add("shape", Polygon.class, CRS.decode("urn:ogc:def:crs:EPSG::4326"));
    type.add("Height", Double.class);
    Geometry latitudeFirst = new WKTReader().read("POLYGON ((50 10, 50 10.001, 50.001 10, 50 10))");
    City city =
        Maps.read(
            DataUtilities.collection(
                SimpleFeatureBuilder.build(
                    type.buildFeatureType(), List.of(latitudeFirst, 17.0), "f1")));
    assertThat(city.frame().originLat()).isCloseTo(50, within(0.01));
    assertThat(city.topZ(0)).isEqualTo(17);
  }

  @ParameterizedTest
  @CsvSource({"179.9995, -179.9995, -17", "-70.001, -70, -33"})
  void aBuildingHasItsSizeAnywhere(double west, double east, int lat) throws IOException {
    String ring =
        "[[%s,%s],[%s,%2$s],[%3$s,%s],[%1$s,%4$s]]".formatted(west, lat, east, lat + 0.001);
    City city = Maps.read(Sketch.map(folder, feature("", ring)));
    assertThat(city.area().width()).isCloseTo(111.4 * Math.cos(Math.toRadians(lat)), within(0.2));
  }

  @Test
  void aWindowsCodePageIsReadAndSaid() throws IOException {
    Path map = Files.writeString(folder.resolve("ansi.json"), Files.readString(town()), ISO_8859_1);
    LoadedMap loaded = Maps.load(map, MapOptions.defaults());
    assertThat(loaded.city().id(0)).isEqualTo("Höfe");
    assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("Windows-1252"));
  }

  @Test
  void latitudeFirstIsReadAndSaid() throws IOException {
    Path map = Sketch.map(folder, feature("`height`:9", "[[35,139],[35,139.001],[35.001,139]]"));
    LoadedMap loaded = Maps.load(map, MapOptions.defaults());
    assertThat(loaded.city().frame().originLon()).isCloseTo(139, within(0.01));
    assertThat(loaded.warnings()).singleElement().asString().contains("latitude or northing first");
  }

  @Test
  void aBowTieIsRepairedAndBrokenFeaturesAreCounted() throws IOException {
    String bowTie =
        "["
            + String.join(
                ",", Sketch.point(0, 0), Sketch.point(4, 4), Sketch.point(4, 0), Sketch.point(0, 4))
            + "]";
    Path map =
        Sketch.map(
            folder,
            feature("`height`:5", bowTie),
            feature("`id`:`flat`", ring(0, 0, 4, 0)),
            feature("`id`:`odd`", "[[10,50],[NaN,50],[10,null]]"),
            feature("`id`:`far`", ring(-1e5, -5e5, -99999, -499999)),
            feature("`height`:5"));
    LoadedMap loaded = Maps.load(map, MapOptions.defaults());
    assertThat(loaded.city().buildingCount()).isEqualTo(3);
    assertThat(loaded.warnings())
        .singleElement()
        .asString()
        .contains("no area (such as flat)", "coordinates (such as odd)", "(such as far)");
  }
}
