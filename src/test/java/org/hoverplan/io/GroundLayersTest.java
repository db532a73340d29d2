package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.io.OsmSketch.wet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.hoverplan.cli.Run;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.testing.Requires;
import org.hoverplan.testing.Tools;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundLayersTest {
  private static final double MISSING = Double.NaN;
  private static final Map<String, City> REAL = new HashMap<>();

  @TempDir Path folder;
  private final OsmSketch osm = new OsmSketch();

  @Test
  void theSeaLiesToTheRightOfACutCoastline() throws IOException {
    osm.way("natural=coastline", 200, -40, 450, -20);
    osm.way("natural=coastline", -30, -20, 200, -40);
    osm.way("natural=coastline", 100, -300, 200, -300, 150, -200, 100, -300);
    assertThat(wet(read(), 200, -50, -900, -900, 2000, -100)).containsOnly(true);
    assertThat(wet(read(), 200, -30, 150, -270, 2000, 500, -900, 0)).containsOnly(false);
  }

  @Test
  void aGapInACoastlineIsBridged() throws IOException {
    osm.way("natural=coastline", -9000, -50, 100, -50, MISSING, MISSING, 130, -50, 9000, -50);
    assertThat(wet(read(), 115, -60, 115, -40, 115, -2000)).containsExactly(true, false, true);
  }

  /** The quay is 120 m wide. A beacon stands apart. In the last row a shed is astride the gap. */
  @ParameterizedTest
  @CsvSource({
    "natural=coastline, building=yes, -200",
    "natural=coastline, highway=service, -200",
    "natural=water, building=yes, -200",
    "natural=coastline, building=yes, -40"
  })
  void aQuayWhoseShoreIsCutOffStaysLand(String shore, String sign, double northEnd)
      throws IOException {
    osm.way(
        shore, -9000, -50, 140, -50, MISSING, MISSING, 260, -50, 9000, -50, 9000, -9000, -9000,
        -9000, -9000, -50);
    osm.way("building=yes", 600, -330, 605, -330, 605, -325, 600, -330);
    osm.way(sign, 190, northEnd, 210, northEnd, 210, -300, 190, -300, 190, northEnd);
    LoadedMap map = Maps.load(osm.write(folder), MapOptions.defaults());
    assertThat(wet(map.city(), 200, -100, 150, -200, 250, -280, 50, -30, 350, -30))
        .containsOnly(false);
    assertThat(wet(map.city(), 50, -100, 350, -100, 50, -280, 350, -280)).containsOnly(true);
    assertThat(map.warnings()).anyMatch(warning -> warning.contains("read as land"));
  }

  @Test
  void olderPlansKeepTheirFloodedQuay() throws IOException {
    osm.way("natural=coastline", -9000, -50, 180, -50, MISSING, MISSING, 220, -50, 9000, -50);
    osm.way("highway=service", 200, 0, 200, -300);
    assertThat(wet(read(), 210, -100)).containsOnly(false);
    City older =
        Maps.read(osm.write(folder), MapOptions.defaults().withRules(MapRules.ofVersion(2)));
    assertThat(wet(older, 210, -100)).containsOnly(true);
  }

  @Test
  void missingNodesShowAQuayWithNothingOnIt() throws IOException {
    osm.way("natural=coastline", -9000, -50, 140, -50, MISSING, MISSING, 260, -50, 9000, -50);
    osm.way("building=yes", 600, -330, 605, -330, 605, -325, 600, -330);
    LoadedMap map = Maps.load(osm.write(folder), MapOptions.defaults());
    assertThat(wet(map.city(), 150, -60, 250, -320)).containsOnly(false);
    assertThat(wet(map.city(), 130, -60, 270, -320, 200, -900)).containsOnly(true);
    assertThat(map.warnings()).singleElement().asString().contains("read as a quay");
  }

  @Test
  void aWideGapWithNothingBeyondItIsClosedAloud() throws IOException {
    osm.way("natural=coastline", -9000, -50, 140, -50);
    osm.way("natural=coastline", 260, -50, 9000, -50);
    osm.way("building=yes", 600, -330, 605, -330, 605, -325, 600, -330);
    assertThat(Maps.load(osm.write(folder), MapOptions.defaults()).warnings())
        .singleElement()
        .asString()
        .contains("straight line");
  }

  @Test
  void bridgesAndHouseboatsShowNoLand() throws IOException {
    osm.way("natural=coastline", -9000, -50, 180, -50, MISSING, MISSING, 220, -50, 9000, -50);
    osm.way("highway=primary bridge=yes", 200, 0, 200, -300);
    osm.way("building=yes", 300, -70, 320, -70, 320, -80, 300, -80, 300, -70);
    assertThat(wet(read(), 210, -100, 280, -60)).containsOnly(true);
  }

  @Test
  void aCoastlineThatWouldDrownTheCityIsLeftOutAloud() throws IOException {
    osm.way("natural=coastline", 450, -20, -30, -20);
    LoadedMap map = Maps.load(osm.write(folder), MapOptions.defaults());
    assertThat(map.city().ground().areas(Surface.WATER)).isEmpty();
    assertThat(map.warnings()).anyMatch(warning -> warning.contains("coastline is left out"));
  }

  @Test
  void aRiverOfWhichOnlyTheBanksAreInTheFileLiesBetweenThem() throws IOException {
    osm.multipolygon(
        "natural=water",
        osm.way("", -50, 130, 470, 130),
        9999,
        osm.way("", -50, 190, 470, 190),
        osm.way("", 200, 150, 240, 150, 220, 170, 200, 150));
    assertThat(wet(read(), 100, 160, 220, 155, 100, 125, 100, 195))
        .containsExactly(true, false, false, false);
  }

  @Test
  void aLakeOfWhichOneShoreIsInTheFileLiesAwayFromTheCity() throws IOException {
    osm.multipolygon(
        "natural=water", 9999, osm.way("", 450, -100, 460, 200), osm.way("", 450, 600, 460, 200));
    assertThat(wet(read(), 500, 200, 2500, -1000, 440, 200)).containsExactly(true, true, false);
  }

  @Test
  void aCityOnAnIslandStaysDryWhenTheLakesOuterRingIsMissing() throws IOException {
    osm.multipolygon(
        "natural=water", 9999, osm.way("", -50, -50, 470, -50, 470, 470, -50, 470, -50, -50));
    assertThat(wet(read(), 50, 50, -100, 50)).containsExactly(false, true);
  }

  @Test
  void aGreatLakeIsCutToTheCitysSurroundings() throws IOException {
    osm.multipolygon(
        "natural=water",
        osm.way("", 500, -3e5, 500, 0, 500, 3e5),
        osm.way("", 500, -3e5, 2e5, 0, 500, 3e5));
    assertThat(wet(read(), 600, 0, 450, 0)).containsExactly(true, false);
    assertThat(read().ground().areas(Surface.WATER).get(0).getEnvelopeInternal().maxExtent())
        .isLessThan(8000);
  }

  @ParameterizedTest
  @CsvSource({
    "waterway=river,true",
    "waterway=river layer=-1,true",
    "waterway=stream,false",
    "waterway=stream width=20,true",
    "waterway=river tunnel=culvert,false",
    "waterway=river intermittent=yes,false"
  })
  void aRiverWithNoBanksHasAWidthUnlessItIsHidden(String tags, boolean wet) throws IOException {
    osm.way(tags, 0, 60, 400, 60);
    assertThat(wet(read(), 200, 65)).containsExactly(wet);
  }

  @ParameterizedTest
  @CsvSource({
    "highway=residential,ROAD,7",
    "highway=primary lanes=4,ROAD,13.2",
    "highway=footway width=4;5,PATH,5",
    "highway=motorway,MOTORWAY,11",
    "highway=footway tunnel=building_passage,PATH,2.5",
    "man_made=pier,PATH,2.5",
    "highway=primary tunnel=yes,,",
    "highway=proposed,,",
    "highway=footway indoor=yes,,"
  })
  void aStreetHasAKindAndAWidth(String tags, Street.@Nullable Kind kind, @Nullable Double widthM)
      throws IOException {
    osm.way(tags, 0, 60, 400, 60);
    List<Street> streets = read().ground().streets();
    assertThat(streets)
        .hasSize(kind == null ? 0 : 1)
        .allSatisfy(
            street -> {
              assertThat(street.kind()).isEqualTo(kind);
              assertThat(street.widthM()).isEqualTo(widthM, within(1e-9));
            });
  }

  @Test
  void theLayersAreTheSameFromPbfFromTaggedGeoJsonAndAfterConversion() throws Exception {
    Path xml = town();
    Path converted = folder.resolve("converted.geojson");
    Run.of("convert", xml, "--out", converted);
    assertIsTheTown(Maps.read(xml));
    assertIsTheTown(Maps.read(converted));
    assertThat(Run.of("info", converted, "--json").out())
        .contains("\"buildings\" : 25", "\"streets\" : 2", "\"park_areas\" : 1");
    Tools.run("osmium", "cat", xml, "-o", folder.resolve("town.osm.pbf"));
    assertIsTheTown(Maps.read(folder.resolve("town.osm.pbf")));
    Tools.run("osmium", "export", xml, "-o", folder.resolve("town.geojson"));
    assertThat(wet(Maps.read(folder.resolve("town.geojson")), 100, -100, 200, -100))
        .containsExactly(true, false);
  }

  @Test
  void anExtractGivesItsGroundAndItsCreditToAnotherMap() throws IOException {
    Path map = Sketch.map(folder, Sketch.feature("`height`:9"));
    City city = Maps.load(map, MapOptions.defaults().withGround(town())).city();
    assertThat(city.buildingCount()).isEqualTo(1);
    assertThat(city.credit()).contains("OpenStreetMap");
    assertIsTheTown(city);
  }

  @ParameterizedTest
  @CsvSource({
    "`natural`:`water`,WATER,0",
    "`Kind`:`Park`,PARK,0",
    "`fclass`:`riverbank`,WATER,0",
    "`name`:`Mere`,WATER,1"
  })
  void aPolygonFileSaysWhatItHoldsOrIsWater(String properties, Surface surface, int warnings)
      throws IOException {
    LoadedMap map =
        Maps.load(
            osm.write(folder),
            MapOptions.defaults().withGround(Sketch.map(folder, Sketch.feature(properties))));
    assertThat(map.city().ground().areas(surface)).hasSize(1);
    assertThat(map.warnings()).hasSize(warnings);
  }

  @Test
  void aPolygonWithImpossibleCoordinatesIsReported() throws IOException {
    Path file =
        Sketch.map(
            folder,
            Sketch.feature("`ground`:`park`"),
            Sketch.feature("`ground`:`water`", Sketch.ring(0, 0, MISSING, 4)));
    assertThat(Maps.load(osm.write(folder), MapOptions.defaults().withGround(file)).warnings())
        .singleElement()
        .asString()
        .contains("impossible coordinates");
  }

  @Test
  void theLayerOfWaterIsTakenFromAGeoPackageThatAlsoHoldsTheBuildings() throws Exception {
    Path both = folder.resolve("city.gpkg");
    Tools.run(
        "ogr2ogr", both, Sketch.map(folder, Sketch.feature("`height`:9")), "-nln", "buildings");
    Tools.run(
        "ogr2ogr",
        "-update",
        both,
        Sketch.map(folder, Sketch.feature("`name`:`Mere`", Sketch.ring(5, 0, 9, 4))),
        "-nln",
        "water");
    assertThat(
            Maps.load(both, MapOptions.defaults().withGround(both))
                .city()
                .ground()
                .areas(Surface.WATER))
        .hasSize(1);
  }

  @Test
  void everyLayerOfGroundIsReadInItsOwnCrs() throws Exception {
    Path file = folder.resolve("ground.gpkg");
    Path polygon = Sketch.map(folder, Sketch.feature("`name`:`A`"));
    Tools.run("ogr2ogr", file, polygon, "-nln", "lakes");
    Tools.run("ogr2ogr", "-update", file, polygon, "-nln", "city_parks", "-t_srs", "EPSG:25832");
    Tools.run("ogr2ogr", "-update", file, polygon, "-nln", "districts");
    Path line =
        Files.writeString(
            folder.resolve("roads.csv"), "WKT,name\n\"LINESTRING (10 50, 10.001 50)\",A\n");
    Tools.run("ogr2ogr", "-update", file, line, "-nlt", "LINESTRING", "-a_srs", "EPSG:4326");
    MapOptions options = MapOptions.defaults().withGround(file);
    LoadedMap map = Maps.load(osm.write(folder), options);
    assertThat(map.city().ground().areas(Surface.WATER)).hasSize(1);
    assertThat(map.city().ground().areas(Surface.PARK)).hasSize(1);
    assertThat(map.city().ground().streets()).hasSize(1);
    assertThat(map.warnings()).anyMatch(warning -> warning.matches(".*districts.*passed over.*"));
    City older = Maps.read(osm.write(folder), options.withRules(MapRules.ofVersion(2)));
    assertThat(older.ground().areas(Surface.PARK)).isEmpty();
  }

  @Test
  void groundOfAnotherPlaceOrOfBuildingsAloneIsRefused() throws IOException {
    Path map = osm.write(folder);
    MapOptions far =
        MapOptions.defaults()
            .withGround(Sketch.map(folder, Sketch.feature("", Sketch.ring(9000, 0, 9004, 4))));
    assertThatThrownBy(() -> Maps.load(map, far)).hasMessageContaining("no ground near the map");
    assertThatThrownBy(() -> Maps.load(map, MapOptions.defaults().withGround(map)))
        .hasMessageContaining("no water, streets or open spaces");
  }

  /** Places that anyone who knows the city can vouch for. */
  @ParameterizedTest
  @CsvSource({
    "manhattan,the Hudson,-74.0200,40.7100,true",
    "manhattan,the East River,-74.0020,40.7020,true",
    "manhattan,the Battery,-74.0158,40.7030,false",
    "monaco,Port Hercule,7.4260,43.7355,true",
    "monaco,the open sea,7.4350,43.7300,true",
    "monaco,Beausoleil,7.4200,43.7450,false",
    "helsinki,Kaisaniemenlahti,24.9440,60.1772,true",
    "helsinki,Senate Square,24.9523,60.1695,false",
    "chicago,Lake Michigan,-87.6050,41.8750,true",
    "chicago,Monroe Harbor,-87.6130,41.8790,true",
    "chicago,Grant Park,-87.6190,41.8720,false"
  })
  void realWaterIsWhereItShouldBe(String city, String place, double lon, double lat, boolean wet) {
    City map =
        REAL.computeIfAbsent(city, name -> Maps.read(Requires.shared("maps/" + name + ".osm.pbf")));
    double[] xy = map.frame().toLocal(lon, lat);
    assertThat(map.ground().isOpenWater(xy[0], xy[1])).as(place).isEqualTo(wet);
  }

  private Path town() throws IOException {
    osm.way("natural=coastline", -9000, -50, 9000, -50);
    osm.way("highway=primary bridge=yes", 200, -500, 200, 50);
    osm.way("highway=footway", 0, 50, 200, 50, 400, 50);
    osm.way("leisure=park", 30, 130, 90, 130, 90, 190, 30, 130);
    osm.way("highway=pedestrian area=yes", 130, 130, 190, 130, 190, 190, 130, 130);
    osm.way("man_made=pier", 300, -50, 300, -150, 320, -150, 320, -50, 300, -50);
    return osm.write(folder);
  }

  private static void assertIsTheTown(City city) {
    Ground ground = city.ground();
    assertThat(wet(city, 100, -100, 200, -100, 310, -100)).containsExactly(true, false, false);
    assertThat(ground.areas(Surface.PARK))
        .singleElement()
        .satisfies(park -> assertThat(park.getArea()).isCloseTo(1800, within(2.0)));
    assertThat(ground.areas(Surface.SQUARE)).hasSize(1);
    assertThat(ground.streets()).extracting(Street::isBridge).containsExactly(true, false);
    assertThat(ground.walkingNetwork().nodeCount()).isEqualTo(4);
  }

  private City read() throws IOException {
    return Maps.read(osm.write(folder));
  }
}
