package org.hoverplan.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.io.internal.table.PointFile.Point;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointFileTest {
  private static final City CITY = Cities.of(Cities.box("hall", -10, -10, 10, 10, 0, 20));
  private static final String FEATURE =
      "{\"type\":\"Feature\",\"id\":\"a\",\"properties\":{\"Height\":3.048,\"demand_bps\":1500000},"
          + "\"geometry\":{\"type\":\"Point\",\"coordinates\":[-73.5,40.25,12]}}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,lon,lat,height_m,demand_bps\na,-73.5,40.25,3.048,1.5e6",
        "sep=;\r\nID;Long;Latitude;Height (m);Demand\r\na;-73,5;40,25;3,048;1.500.000\r\n;;;;\r\n",
        "Survey, \"June\n\nlat\tlng\tnote\tid\theight_ft\tdemand_mbps\n40.25\t−73.5\t\ta\t10\t1.5\n",
        "id, lon, lat, height_m, demand_bps,\n a , \"-73,5\", \"40,25\", 10 ft, \"1,500,000\",\n",
        "id  lon    lat height demand_kbps\r# a comment\ra 286.5  40.25 3.048m 1,500\r",
        "name|lon|lat|height_m|demand_bps\na|73°30'W|40°15'00\"N|3.048|1.5 Mbit/s\n\u001a",
        "X,Y,id,height_m,demand_bps\n-73.5,40.25,a,3.048,1 500 000\nX,Y,id,height_m,demand_bps",
        "WKT,id,height_m,demand_bps\n\"POINT (-73.5 40.25)\",a,3.048,1500000",
        "{\"type\":\"FeatureCollection\",\"features\":[" + FEATURE + "]}",
        "\u001e" + FEATURE + "\n"
      })
  void everySpellingGivesTheSamePoint(String text) throws IOException {
    List<Point> points = read(text);
    assertThat(points).hasSize(1);
    Point point = points.get(0);
    assertThat(point.id()).isEqualTo("a");
    assertThat(point.lon()).isEqualTo(-73.5);
    assertThat(point.lat()).isEqualTo(40.25);
    assertThat(point.number("height_m")).hasValueCloseTo(3.048, within(1e-12));
    assertThat(point.number("demand_bps")).hasValue(1.5e6);
    assertThat(point.number("quota")).isEmpty();
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("id,a,b\n1,2,3", "no header row with lon and lat"),
        arguments("id,lon,lat\n", "holds no points"),
        arguments("title\nid,lon,lat\n\na,ten,50", "line 4: lon is 'ten'"),
        arguments("id,lon,lat\na,10", "line 2: lat is empty"),
        arguments("id,lon,lat\na,35.6,139.7", "seem swapped"),
        arguments("id,lon,lat\na,10,5,50,5", "line 2 has 5 cells"),
        arguments("id,lon,lat\na,10,50\n\"b,10,50", "line 3: a quotation mark"),
        arguments("id,lon,lat\na,10,50\na,11,50", "line 3: the id 'a' is already taken"),
        arguments("id,lon,lat,lon\na,10,50,11", "second column"),
        arguments("id,x,y\na,500000,4000000", "users_crs"),
        arguments("lon,lat,height_m\n10,50,-2", "height_m is '-2'"),
        arguments("lon,lat,height_m\n10,50,NaN", "height_m is 'NaN'"),
        arguments("{\"features\":[" + FEATURE, "truncated at line 1"),
        arguments("11, 51\n12, 52", "line 1: neither the file nor the map tells"),
        arguments("50, 10\n#DIV/0!, 10", "line 2 is not two angles"),
        arguments("id,lon,lat\n-,deg,deg\na,10,50", "If it gives units"),
        arguments("50, 10\nlater", "line 2 is not two angles"),
        arguments("id,location\na,the gate", "location is 'the gate'"),
        arguments("lon,lat\n10.5 30,50", "lon is '10.5 30'"),
        arguments("lon,lat\n10 N,50 N", "lon is '10 N'"),
        arguments(
            "<kml><Placemark><Point><coordinates>10</coordinates></Point></Placemark></kml>",
            "placemark 1: the point needs"),
        arguments(
            "<kml><NetworkLink><href>more.kml</href></NetworkLink></kml>", "links to more.kml"),
        arguments("<gpx><wpt lat='50' lon='10'>", "truncated"),
        arguments("{\"features\":[" + FEATURE + ",null]}", "feature 2 is one with no geometry"),
        arguments("{\"features\":[{\"geometry\":null}]}", "feature 1 is no point"),
        arguments(
            FEATURE.replace("Point", "LineString").replace("[-73.5,40.25,12]", "[[1,2],[3,4]]"),
            "feature 1 is no point"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text).forEach(point -> point.number("height_m")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("sites.csv", message);
  }

  @Test
  void pointsWithoutIdsAreNumbered() throws IOException {
    assertThat(read("name,lon,lat\ncafe,1,2\ncafe,3,4"))
        .extracting(Point::id)
        .containsExactly("1", "2");
  }

  @Test
  void projectedPointsTakeTheGivenSystem() throws IOException {
    // Zone 32 has its central meridian at 9 degrees east, with a false easting of 500 km.
    Path file = Files.writeString(folder.resolve("utm.csv"), "id;x;y\na;500.000,0;0");
    Point point = PointFile.read(file, "EPSG:32632", null).points().get(0);
    assertThat(new double[] {point.lon(), point.lat()})
        .containsExactly(new double[] {9, 0}, within(1e-9));
  }

  @Test
  void doubtfulPointsAreReportedById() throws IOException {
    String text = "id,lon,lat,height_m\nin,10,50,\nroof,10,50,20\nfar,10.1,50,\nCafé,50,10,";
    PointFile file =
        PointFile.read(Files.writeString(folder.resolve("a.csv"), text, ISO_8859_1), null, CITY);
    assertThat(file.warnings("user", CITY, 1.5))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("swapped: Café."),
            warning -> assertThat(warning).contains("off the map", ": far."),
            warning -> assertThat(warning).contains("inside a building", ": in (in hall)."),
            warning -> assertThat(warning).contains("Windows-1252: Café."));
  }

  @Test
  void aFileFromElsewhereIsRefused() {
    assertThatThrownBy(() -> file("lon,lat\n50,10").warnings("user", CITY, 1.5))
        .hasMessageContaining("seem swapped");
    assertThatThrownBy(() -> file("lon,lat\n-170,50").warnings("user", CITY, 1.5))
        .hasMessageContaining("belongs to this map");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lon,lat\n10 00 03.6 E,50 00 01.8 N",
        "lon,lat\nE010 00.060,N50 00.030",
        "lon,lat\nE 10° 00.060',N 50° 00.030'",
        "lon,lat\n10:00:03.6,50:00:01.8",
        "lon,lat\n10d00m03.6s,50d00m01.8sN",
        "lon,lat\n010-00-03.6E,50-00-01.8N",
        "lon,lat\n01000.060E,5000.030N",
        "lon,lat\n0100003.6E,500001.8N",
        "lon,lat\n50.0005 N,10.001 E",
        "lon;lat\n10º 0′ 3,6″ E;50º 0′ 1,8″ N",
        "id,\"Lat, Lon\"\na,\"50.0005, 10.001\"",
        "id;lon/lat\na;10,001 50,0005",
        "Coordinates\n50.0005, 10.001",
        "Position\nid,location\na,\"(10.001, 50.0005)\"",
        "id;GPS\na;N50 00.030 E010 00.060",
        "id\tgps\na\t10.001E 50.0005N",
        "```\n5.00005E+01, 1.0001E+01\n```",
        "```csv\nlon,lat\n10.001,50.0005\n```",
        "50.0005, 10.001",
        "10.001\t50.0005\n",
        "50,0005; 10,001",
        "50,0005, 10,001",
        "50°00'01.8\"N 10°00'03.6\"E",
        "# pasted\nThe gate, 50.0005, 10.001",
        "\"50.0005\",\"10.001\",\"The gate\"",
        "500001.8N0100003.6E",
        "<kml><Document><Folder><Placemark><gx:x/><Point><coordinates>\n 10.001, 50.0005 </coordinates></Point></Placemark></Folder></Document></kml>",
        "<?xml version='1.0'?><gpx><wpt lat='50.0005' lon='10.001'/><trk><trkseg><trkpt lat='1' lon='2'/></trkseg></trk></gpx>",
        "<gpx><rte><rtept lon='10.001' lat='50.0005'/></rte></gpx>"
      })
  void everyWayToWriteAPositionGivesTheSamePlace(String text) throws IOException {
    assertThat(read(text))
        .singleElement()
        .satisfies(
            point ->
                assertThat(new double[] {point.lon(), point.lat()})
                    .containsExactly(new double[] {10.001, 50.0005}, within(1e-9)));
  }

  @Test
  void southAndWestAreNegative() throws IOException {
    assertThat(
            read(
                "gps\nS 0 30.0 W 0 15.0\n-0:30:00, -0:15:00\n0030.0S 00015.0W"
                    .replace("gps", "lat/lon")))
        .extracting(Point::lat, Point::lon)
        .containsOnly(tuple(-0.5, -0.25));
  }

  @ParameterizedTest
  @CsvSource({"XLSX, xlsx", "LIBKML, kml", "LIBKML, kmz", "KML, kml", "GPX, gpx"})
  void whatGdalWritesIsRead(String driver, String extension)
      throws IOException, InterruptedException {
    Path csv =
        Files.writeString(
            folder.resolve("in.csv"),
            "name,lon,lat,height_m\nCafé,10.001,50.0005,12.5\nb,10,50,\n");
    Path file = folder.resolve("out." + extension);
    Tools.run(
        "ogr2ogr",
        "-f",
        driver,
        file,
        csv,
        "-a_srs",
        "EPSG:4326",
        "-nlt",
        "POINT",
        "-dsco",
        "GPX_USE_EXTENSIONS=YES",
        "-oo",
        "X_POSSIBLE_NAMES=lon",
        "-oo",
        "Y_POSSIBLE_NAMES=lat",
        "-oo",
        "AUTODETECT_TYPE=YES");

    PointFile read = PointFile.read(file, null, CITY);

    assertThat(read.points())
        .extracting(Point::id, Point::lon, Point::lat, point -> point.number("height_m").orElse(-1))
        .containsExactly(tuple("Café", 10.001, 50.0005, 12.5), tuple("b", 10.0, 50.0, -1.0));
    assertThat(read.warnings("user", CITY, 30)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"GPKG, gpkg", "ESRI Shapefile, shp", "ESRI Shapefile, shp.zip", "FlatGeobuf, fgb"})
  void aVectorFileKeepsItsOwnCrs(String driver, String extension) throws Exception {
    Path json =
        Files.writeString(
            folder.resolve("in.geojson"),
            FEATURE.replace("{\"Height", "{\"name\":\"a\",\"Height").replace("\"id\":\"a\",", ""));
    Path file = folder.resolve("users." + extension);
    Tools.run("ogr2ogr", "-f", driver, "-t_srs", "EPSG:32618", file, json);

    Point point = PointFile.read(file, "EPSG:32632", null).points().get(0);

    assertThat(point.id()).isEqualTo("a");
    assertThat(point.lon()).isCloseTo(-73.5, within(1e-7));
    assertThat(point.lat()).isCloseTo(40.25, within(1e-7));
    assertThat(point.number("height_m")).hasValueCloseTo(3.048, within(1e-9));
  }

  @Test
  void eachRoleTakesItsOwnLayer() throws Exception {
    Path file = folder.resolve("all.gpkg");
    for (String layer : List.of("users", "drones")) {
      Path json =
          Files.writeString(
              folder.resolve("in.geojson"), FEATURE.replace("\"a\"", '"' + layer + '"'));
      Tools.run("ogr2ogr", "-append", "-nln", layer, file, json);
    }
    assertThat(PointFile.read(file, null, null, PointRules.of("drones", "drone")).points())
        .extracting(Point::id)
        .containsExactly("drones");
    assertThatThrownBy(() -> PointFile.read(file, null, null, PointRules.of("anchors", "anchor")))
        .hasMessageContainingAll("several layers", "the anchors");
  }

  @Test
  void aKmlAltitudeIsAHeightOnlyAboveTheGround() throws IOException {
    String placemark =
        "<Placemark><Point><altitudeMode>%s</altitudeMode><coordinates>10.001,50,80</coordinates></Point></Placemark>";
    PointFile file =
        file(
            "<kml>"
                + Stream.of("relativeToGround", "absolute", "clampToGround")
                    .map(placemark::formatted)
                    .collect(Collectors.joining())
                + "<Placemark/></kml>");

    assertThat(file.points())
        .extracting(point -> point.number("height_m").orElse(-1))
        .containsExactly(80.0, -1.0, -1.0);
    assertThat(file.warnings("user", CITY, 1.5))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("1 of 4 placemarks"),
            warning -> assertThat(warning).contains("passed over altitude"));
  }

  @ParameterizedTest
  @CsvSource({
    "power_w, 1, power_dbm, 30",
    "Tx Power (mW), 100, power_dbm, 20",
    "power, 0.1 W, power_dbm, 20",
    "tx_power, -3, power_dbm, -3",
    "Demand (MB/s), 2, demand_bps, 16e6",
    "DEMAND_MBPS, 2, demand_bps, 2e6",
    "Height AGL (ft), 100, height_m, 30.48"
  })
  void unitsAreReadFromTheNameOrTheCell(String name, String cell, String wanted, double value)
      throws IOException {
    assertThat(read("lon,lat," + name + "\n10,50," + cell).get(0).number(wanted)).hasValue(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "alt | 80 | passed over alt.",
        "Z | 80 | passed over Z.",
        "EIRP (W) | 2 | passed over EIRP (W).",
        "power | 2 | call the column power_w",
        "bandwidth | 20 | bandwidth_mhz",
        "height_m,power_dbm | 20 | line 2 has fewer cells",
        "bandwidth | 20 Hz |",
        "power_dbm | 2 |",
        "phone | 80 |"
      })
  void aSlipIsWarnedOf(String names, String cells, String warning) throws IOException {
    PointFile file = file("lon,lat," + names + "\n10.001,50," + cells);
    Stream.of("height_m", "power_dbm", "bandwidth_hz").forEach(file.points().get(0)::number);

    assertThat(file.warnings("drone", CITY, 100))
        .hasSize(warning == null ? 0 : 1)
        .allMatch(each -> each.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2,5 | 1500 | 0", "2.5 | 1.5 | 0", "2 | 1.5 | 0", "750 | 1.5 | 1"})
  void aColumnIsJudgedAsAWhole(String later, double firstM, int warnings) throws IOException {
    PointFile file = file("lon;lat;height_m\n10.001;50;1.500 m\n10.001;50;" + later);
    assertThat(file.points().get(0).number("height_m")).hasValue(firstM);
    assertThat(file.warnings("drone", CITY, 100))
        .hasSize(warnings)
        .allMatch(each -> each.contains("in height_m, '1.500' may be 1.5 or 1500"));
  }

  @Test
  void aSecondIdAndAStatusAreNamed() throws IOException {
    assertThat(
            file("id,user_id,lon,lat,status,date\n1,a,10.001,50,on,2025-06-01\n2,a,10.001,50,off,2025-06-01")
                .warnings("user", CITY, 1.5))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("named by id, and user_id is not read"),
            warning -> assertThat(warning).contains(": status is not read, so all 2 rows count"));
  }

  @Test
  void linksAreReadWithBothEnds() throws IOException {
    Path file = folder.resolve("links.csv");
    Files.writeString(file, "Lat 1;Lon 1;Height 1 (m);lat2;lon2;height2_m\n50;10,5;1,5;51;11;90");
    assertThat(LinkFile.read(file, unused -> {}))
        .containsExactly(new LinkFile.Link("1", 10.5, 50, 1.5, 11, 51, 90));
    Files.writeString(file, "id,lon1,lat1,h1,lon2,lat2,h2\na,1,2,3,4,5,6\nTotal,1,2,3,4,5,6");
    assertThatThrownBy(() -> LinkFile.read(file, unused -> {}))
        .hasMessageContaining("line 3 seems to be a row of totals");
  }

  @Test
  void textNeverBecomesAFormulaAndReadsBack() throws IOException {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, "id", "lon", "lat", "note");
    csv.row("=1+1", -73.5, "-40.25", null);
    csv.row("-a;=\"b\"", 1e-7, -4, Double.NaN);
    assertThat(text.toString())
        .isEqualTo("id,lon,lat,note\n'=1+1,-73.5,-40.25,\n\"'-a;=\"\"b\"\"\",0.0000001,-4,\n");
    assertThat(read(text.toString())).extracting(Point::id).containsExactly("=1+1", "-a;=\"b\"");
  }

  private List<Point> read(String text) throws IOException {
    return file(text).points();
  }

  private PointFile file(String text) throws IOException {
    return PointFile.read(Files.writeString(folder.resolve("sites.csv"), text), null, CITY);
  }
}
