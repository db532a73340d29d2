package org.hoverplan.io.internal.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.io.InputFiles;
import org.hoverplan.io.Scenarios;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.testing.Instances;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationFileTest {
  private static final String AREA = "area=9.18,48.78,9.19,48.785";
  private static final String CELL_HEADER =
      "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal\n";
  private static final String CELLS =
      """
    LTE,999,1,100,5000,0,9.181,48.781,1000,5,1,1459692342,1688347104,0
    LTE,999,1,100,7,0,13.4,52.5,1000,5,1,1459692342,1688347104,0
    GSM,999,1,100,5000,0,9.182,48.781,1000,5,1,1459692342,1688347104,0
    LTE,999,12,100,5000,0,9.183,48.781,1000,5,1,1459692342,1688347104,0
    """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("list"), text);
  }

  private static Instance load(Path towers, String... settings) {
    Scenario scenario = Instances.scenario(AREA, "users=3", "towers=" + towers);
    for (String setting : settings) {
      scenario = scenario.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
    }
    return Scenarios.load(scenario);
  }

  private static List<String> ids(Instance instance) {
    return instance.towers().stream().map(Tower::id).toList();
  }

  private static String warnings(Instance instance) {
    return String.join("\n", instance.inputs().warnings());
  }

  @Test
  void readsEveryColumnInAnyUnitAndSaysWhatItAssumed() throws IOException {
    Instance instance =
        load(
            file(
                """
    ID;Longitude;Latitude;Height (ft);power_w;bandwidth_mhz;Azimuth;Downtilt
    a;9,181;48,781;100;10;5;120°;4,5
    b;9,182;48,781;;;;omni;
    """));
    Tower a = instance.towers().get(0);
    assertThat(a.position().z()).isCloseTo(30.48, within(1e-9));
    assertThat(a.powerDbm()).isCloseTo(40, within(1e-9));
    assertThat(a.bandwidthHz()).isEqualTo(5e6);
    assertThat(a.sector()).contains(new Tower.Sector(120, 4.5));
    Tower b = instance.towers().get(1);
    assertThat(b).isEqualTo(new Tower("b", b.position(), 43, 20e6));
    assertThat(warnings(instance))
        .contains("a height of 30 m (tower_height_m) for 1", "43 dBm", "20 MHz");
  }

  @ParameterizedTest
  @CsvSource({
    "'',true",
    "up,true",
    "On Air,true",
    "1,true",
    "TRUE,true",
    "Down,false",
    "OFF,false",
    "off-line,false",
    "Out of service,false",
    "not working,false",
    "0,false",
    "0.0,false",
    "destroyed,false"
  })
  void aStatusSilencesTowersAndGroundStationsAlike(String status, boolean isUp) throws IOException {
    Path file = file("id,lon,lat,Status\na,9.181,48.781," + status + "\n");
    assertThat(load(file).towers().get(0).isUp()).isEqualTo(isUp);
    assertThat(load(file, "towers=none", "ground_stations=" + file).groundStations())
        .hasSize(isUp ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"degraded", "?", "-1"})
  void anUnknownStatusIsNeverGuessedInSilence(String status) throws IOException {
    Path file = file("id,lon,lat,status\na,9.181,48.781," + status + "\n");
    assertThatThrownBy(() -> load(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 2: status is '" + status + "'");
    Instance interfering = load(file, "towers=none", "ground_stations=" + file);
    assertThat(interfering.groundStations()).hasSize(1);
    assertThat(warnings(interfering)).contains("taken as up: a ('" + status + "')");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", CELL_HEADER})
  void keepsTheNearCellsOfAPackedOpenCellIdList(String header) throws IOException {
    Path file = folder.resolve("999.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write((header + CELLS).getBytes(UTF_8));
    }
    Instance instance = load(file, "users_crs=EPSG:25832");
    assertThat(ids(instance))
        .containsExactly("LTE-999-1-100-5000", "GSM-999-1-100-5000", "LTE-999-12-100-5000");
    assertThat(warnings(instance))
        .contains(
            "estimated from phones",
            "left out 1 over 1000 m",
            "999-01 (2), 999-12 (1)",
            "LTE (2), GSM (1)",
            "isotropic");
  }

  @ParameterizedTest
  @ValueSource(strings = {"999-01", "999-1", "99901", "1"})
  void picksAnOperatorAndAGeneration(String operator) throws IOException {
    Instance instance = load(file(CELLS), "tower_operator=" + operator, "tower_generation=4G");
    assertThat(ids(instance)).containsExactly("LTE-999-1-100-5000");
    assertThat(warnings(instance)).doesNotContain("mixes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"# Cells\n", "Cells, by OpenCelliD,,,,,,,,,,,,\n\n2024\n"})
  void readsOpenCellIdWithTitlesAndNoHeader(String titles) throws IOException {
    assertThat(ids(load(file(titles + CELLS)))).hasSize(3).contains("LTE-999-1-100-5000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CSV", "GeoJSON", "GPKG", "FlatGeobuf", "ESRI Shapefile"})
  void readsAnyVectorFormatAndTakesNoPylonForWatts(String driver) throws Exception {
    Path table =
        Files.writeString(
            folder.resolve("in.csv"),
            "WKT,id,power,height\nPOINT (9.181 48.781),a,tower,12.5\nPOINT (9.182 48.781),b,10 W,\n");
    Path file =
        folder.resolve(
            "out." + (driver.equals("FlatGeobuf") ? "fgb" : driver.toLowerCase(Locale.ROOT)));
    Tools.run("ogr2ogr", "-f", driver, file, table, "-nlt", "POINT", "-a_srs", "EPSG:4326");
    Instance instance = load(file);
    assertThat(instance.towers()).map(Tower::powerDbm).containsExactlyInAnyOrder(43.0, 40.0);
    assertThat(warnings(instance)).contains("in 1 rows, power holds OpenStreetMap's tag");
  }

  @Test
  void knowsOpenCellIdsRowsAfterASpreadsheetHasGroupedTheirNumbers() throws IOException {
    assertThat(load(file("LTE;999;1;100;5.000;0;9,181;48,781;1.000;5;1;1;1;0\n")).towers())
        .hasSize(1);
  }

  @Test
  void picksTheMastsOfAGeoPackageMadeFromOsm() throws Exception {
    Path osm =
        Files.writeString(
            folder.resolve("in.osm"),
            """
      <osm version="0.6">
      <node id="1" lon="9.181" lat="48.781"><tag k="power" v="tower"/></node>
      <node id="2" lon="9.182" lat="48.781"><tag k="power" v="tower"/><tag k="height" v="40 ft"/>
      <tag k="communication:mobile_phone" v="yes"/></node>
      </osm>""");
    Tools.run("ogr2ogr", folder.resolve("osm.gpkg"), osm);
    Instance instance = load(folder.resolve("osm.gpkg"));
    assertThat(ids(instance)).containsExactly("node/2");
    assertThat(instance.towers().get(0).position().z()).isCloseTo(12.192, within(1e-9));
    assertThat(warnings(instance)).doesNotContain("may be 12");
  }

  @Test
  void aGeoPackageMadeFromOsmGivesTheMastsThatAreWays() throws Exception {
    String mast =
        "<nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='1'/><tag k='communication:mobile_phone' v='yes'/>";
    Path osm =
        Files.writeString(
            folder.resolve("in.osm"),
            """
            <osm version="0.6">
            <node id="1" lon="9.181" lat="48.781"/><node id="2" lon="9.1811" lat="48.781"/>
            <node id="3" lon="9.1811" lat="48.7811"/>
            <node id="4" lon="9.182" lat="48.781"><tag k="communication:mobile_phone" v="yes"/></node>
            <way id="4">%s<tag k="man_made" v="mast"/></way>
            <way id="5">%s<tag k="building" v="yes"/></way>
            </osm>"""
                .formatted(mast, mast));
    Tools.run("ogr2ogr", folder.resolve("osm.gpkg"), osm);
    assertThat(ids(load(folder.resolve("osm.gpkg"))))
        .containsExactlyInAnyOrder("node/4", "way/4", "way/5");
  }

  @Test
  void picksTheMastsAmongGeofabriksPoints() throws IOException {
    assertThat(
            ids(
                load(
                    file(
                        "osm_id,fclass,lon,lat\n1,cafe,9.181,48.781\n2,comms_tower,9.182,48.781\n"))))
        .containsExactly("node/2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    status,active     | up,no           | the status is taken from status, not from active
    carrier,operator  | 1800,Acme       | the operator is taken from operator, not from carrier
    Zustand,state     | defekt,Ohio     | passed over Zustand, which
    note,remark       | tall,off air    | passed over remark, which
    end_date,shutdown | 2020,2020-01-31 | passed over end_date, shutdown, which
    """)
  void namesAColumnThatWasNotRead(String names, String cells, String doubt) throws IOException {
    assertThat(warnings(load(file("lon,lat," + names + "\n9.181,48.781," + cells))))
        .contains(doubt);
  }

  @Test
  void refusesAChoiceThatLeavesNoTower() throws IOException {
    Path file = file(CELLS);
    assertThatThrownBy(() -> load(file, "tower_operator=2"))
        .hasMessageContaining("Their operators are 999-01 (2), 999-12 (1)");
    assertThatThrownBy(() -> load(file, "area=2.3,48.8,2.31,48.81"))
        .hasMessageContaining("none of its 4 towers is within 1000 m");
    assertThatThrownBy(() -> load(file, "area=none"))
        .hasMessageContaining("does not say where to plan");
    assertThatThrownBy(() -> load(file, "problem=fair")).hasMessageContaining("takes no towers");
  }

  @Test
  void groundStationsKeepEveryRowAndItsNumber() throws IOException {
    Path file = file(CELL_HEADER + CELLS);
    assertThat(load(file, "towers=none", "ground_stations=" + file).groundStations())
        .extracting(GroundStation::id)
        .containsExactly("1", "2", "3", "4");
  }

  @Test
  void idsDoNotDependOnWhichRowsAreKept() throws IOException {
    Path file = file("lon,lat,operator\n13.4,52.5,EE\n9.181,48.781,Three\n9.182,48.781,EE Ltd\n");
    assertThat(ids(load(file, "tower_operator=ee"))).containsExactly("3");
  }

  @Test
  void everyIdCanBeListedAsDown() throws IOException {
    Path file =
        file(
            """
    site,lon,lat,azimuth
    A,9.181,48.781,0
    A,9.181,48.781,120
    "Main St, roof",9.182,48.781,
    Main St,9.183,48.781,
    Hill [old],9.184,48.781,
    """);
    assertThat(load(file, "towers_down=A/120,Main St, roof,Hill [old]").towers())
        .filteredOn(Tower::isUp)
        .extracting(Tower::id)
        .containsExactly("A/0", "Main St");
    assertThatThrownBy(() -> load(file, "towers_down=B"))
        .hasMessageContaining("no tower has the id 'B'");
  }

  @Test
  void withNoOtherPlaceTheAreaIsRoundTheTowers() throws IOException {
    Scenario scenario =
        Instances.scenario("towers=" + file("lon,lat\n9.181,48.781\n9.183,48.781\n"));
    assertThat(Scenarios.load(scenario).city().frame().originLon()).isCloseTo(9.182, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
    <osm><node id="1" lon="9.181" lat="48.781"><tag k="man_made" v="tower"/><tag k="power" v="tower"/>
    <tag k="communication:mobile_phone" v="yes"/><tag k="height" v="100 ft"/></node>
    <node id="2" lon="9.182" lat="48.782"><tag k="power" v="tower"/></node>
    <node id="3" lon="9.184" lat="48.784"><tag k="man_made" v="mast"/></node>
    <way id="4"><nd ref="2"/><nd ref="3"/><tag k="communication:mobile_phone" v="gsm;lte"/></way></osm>
    """,
        """
    {"elements":[{"type":"node","id":1,"lon":9.181,"lat":48.781,
    "tags":{"power":"20","communication:mobile_phone":"yes","height":"30.48"}},
    {"type":"node","id":3,"lon":9.184,"lat":48.784,"tags":{"man_made":"mast"}},
    {"type":"way","id":4,"center":{"lon":9.183,"lat":48.783},"tags":{"communication:lte":"yes"}}]}
    """,
        """
    {"type":"FeatureCollection","features":[
    {"properties":{"@id":"node/1","power":"tower","communication:mobile_phone":"yes","height":"30.48 m"},
    "geometry":{"type":"Point","coordinates":[9.181,48.781]}},
    {"properties":{"natural":"tree"},"geometry":null},
    {"properties":{"man_made":"mast"},"geometry":{"type":"Point","coordinates":[9.184,48.784]}},
    {"id":"w4","properties":{"communication:mobile_phone":"lte"},
    "geometry":{"type":"LineString","coordinates":[[9.182,48.782],[9.184,48.784]]}}]}
    """
      })
  void readsOsmMastsInEachEncoding(String text) throws IOException {
    Instance instance = load(file(text));
    assertThat(ids(instance)).containsExactly("node/1", "way/4");
    assertThat(instance.towers().get(0).position().z()).isCloseTo(30.48, within(1e-9));
    assertThat(instance.towers().get(0).powerDbm()).isEqualTo(43);
    assertThat(instance.towers().get(1).position().x())
        .isCloseTo(instance.city().frame().toLocal(9.183, 48.783)[0], within(0.01));
    assertThat(warnings(instance)).contains("passed over 1 masts");
    assertThat(ids(load(file(text), "tower_generation=LTE"))).containsExactly("way/4");
  }

  @Test
  void readsTheTagsOfAPbfFilesDenseNodes() throws IOException {
    Osmformat.StringTable.Builder strings = Osmformat.StringTable.newBuilder();
    List.of("", "power", "tower", "communication:mobile_phone", "yes")
        .forEach(text -> strings.addS(ByteString.copyFromUtf8(text)));
    // Node 1 has no tags, 2 is a pylon, and 3 is a mast.
    Osmformat.DenseNodes.Builder nodes =
        Osmformat.DenseNodes.newBuilder()
            .addAllId(List.of(1L, 1L, 1L))
            .addAllLon(List.of(91_810_000L, 100L, 100L))
            .addAllLat(List.of(487_810_000L, 0L, 0L))
            .addAllKeysVals(List.of(0, 1, 2, 0, 3, 4, 0));
    Path file = folder.resolve("masts.osm.pbf");
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
      writeBlock(out, "OSMHeader", ByteString.EMPTY);
      writeBlock(
          out,
          "OSMData",
          Osmformat.PrimitiveBlock.newBuilder()
              .setStringtable(strings)
              .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))
              .build()
              .toByteString());
    }
    assertThat(ids(load(file))).containsExactly("node/3");
  }

  private static void writeBlock(DataOutputStream out, String type, ByteString data)
      throws IOException {
    byte[] blob = Fileformat.Blob.newBuilder().setRaw(data).build().toByteArray();
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.length)
            .build()
            .toByteArray();
    out.writeInt(header.length);
    out.write(header);
    out.write(blob);
  }

  @Test
  void scenariosOfOnePlaceShareOneReadingAndPickTheirOwnTowers() throws IOException {
    Path file = file(CELLS);
    Scenario all = Instances.scenario(AREA, "users=3", "towers=" + file);
    Scenario picked = all.with("tower_generation", "gsm");
    ScenarioInputs expected = InputFiles.read(picked, InputFiles.map(picked));
    StationCache cache = new StationCache();
    InputFiles.read(all, InputFiles.map(all), cache);
    Files.delete(file);

    ScenarioInputs cached = InputFiles.read(picked, InputFiles.map(picked), cache);
    assertThat(cached.given().towers()).hasSize(1).isEqualTo(expected.given().towers());
    assertThat(cached.warnings()).isEqualTo(expected.warnings());
    Scenario wider = all.with("tower_margin_m", "5000");
    assertThatThrownBy(() -> InputFiles.read(wider, InputFiles.map(wider), cache))
        .isInstanceOf(BadInputException.class);
  }
}
