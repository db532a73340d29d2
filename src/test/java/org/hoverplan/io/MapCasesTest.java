package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.cli.Run;
import org.hoverplan.io.internal.building.MapRules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files after the shape of real ones, each of which has a trap. */
class MapCasesTest {
  static final Path CASES = Path.of("src/test/resources/cases/maps");

  private static LoadedMap load(String name) {
    return Maps.load(CASES.resolve(name), MapOptions.defaults());
  }

  @ParameterizedTest
  @CsvSource({
    "utm-south.geojson, 12",
    "height-roo-feet.zip, 9.144 13.716 18.288 36.576",
    "height-roof-metres.geojson, 12 18 30",
    "low-lod1-tall-lod2.gml, 96",
    "other-osm-polygons.geojson, 12",
    "citygml3-room.gml, 30",
    "underground-levels-first.zip, 36 24 18",
    "roof-levels.osm, 28 12",
    "relhmax.geojson, 9 21 45",
    "floor.geojson, 9 36 90",
    "floors-above-ground.geojson, 12 27 45",
    "gbk-no-cpg.zip, 9 36 90",
    "ch1903.gml, 18",
    "minus-one.csv.gz, 10 7.5 10 12.25",
    "multisurface.gpkg, 20 40 60",
    "wkt2-only.gpkg, 20 40 60",
    "esri-crs.fgb, 40 60 20",
    "edited.shp, 20 40 60",
    "xlink.gml, 30",
    "mixed-dimensions.gml, 30",
    "template.city.json, 30 50",
    "history.osh, 20",
    "building-relation.osm, 20 99"
  })
  void buildingsHaveTheirHeights(String name, String heightsM) {
    LoadedMap map = load(name);
    assertThat(Sketch.buildings(map.city()).stream().mapToDouble(Building::topHeightM).toArray())
        .containsExactly(
            Stream.of(heightsM.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-6));
    assertThat(map.warnings())
        .allMatch(warning -> warning.matches(".*(GUESSED|cut short|no code page).*"));
  }

  @ParameterizedTest
  @CsvSource({
    "utm-south.geojson, 18.46467, -33.92740",
    "esri-crs.fgb, 9.0012, 48.0006",
    "wkt2-only.gpkg, 9.0012, 48.0006"
  })
  void mapsLieInTheirPlaces(String name, double lon, double lat) {
    LocalFrame frame = load(name).city().frame();
    assertThat(new double[] {frame.originLon(), frame.originLat()})
        .containsExactly(new double[] {lon, lat}, within(2e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      other-osm-polygons.geojson | 2 demolished, deleted or not yet built
      other-osm-polygons.geojson | 4 not tagged as a building
      citygml-bridge.gml         | 1 city objects of the type Bridge (such as span)
      citygml3-room.gml          | Footprints  400 square metres
      field-list-cut.geojson     | c29, roof_m.
      gbk-no-cpg.zip             | --encoding
      underground-levels-first.zip | --levels-field
      two-tiles.zip              | 2 solids
      ch1903.gml                 | EPSG:21781
      wkt2-only.gpkg             | EPSG:25832
      history.osh                | 1 demolished, deleted or not yet built (such as way/2)
      deep.osm                   | nesting depth is over 100
      deep-wkt.csv               | nesting depth is over 100
      """)
  void infoSaysWhatItFound(String name, String words) {
    Run run = Run.of("info", CASES.resolve(name));
    assertThat(run.out() + run.err()).contains(words).doesNotContain("damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "roof-levels.osm, 2, 3",
    "floor.geojson, 3, 10",
    "other-osm-polygons.geojson, 7, 12",
    "low-lod1-tall-lod2.gml, 1, 20",
    "height-roof-metres.geojson, 3, 3.6576",
    "height-roo-feet.zip, 4, 30",
    "building-relation.osm, 1, 20"
  })
  void theFirstRulesGiveTheCityThatOlderPlansWereMadeOn(
      String name, int buildings, double firstHeightM) {
    City city =
        Maps.read(CASES.resolve(name), MapOptions.defaults().withRules(MapRules.ofVersion(1)));
    assertThat(city.buildingCount()).isEqualTo(buildings);
    assertThat(city.topZ(0)).isCloseTo(firstHeightM, within(1e-6));
  }
}
