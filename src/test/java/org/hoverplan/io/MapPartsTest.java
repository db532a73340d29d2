package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hoverplan.io.Sketch.feature;
import static org.hoverplan.io.Sketch.ring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.city.Building;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tower on a podium, as Overture gives it: an outline, and parts that name it. */
class MapPartsTest {
  private static final String OUTLINE =
      feature("`id`:`a`,`height`:150,`has_parts`:true", ring(0, 0, 8, 8));
  private static final String PODIUM = feature("`building_id`:`a`,`height`:20", ring(0, 0, 8, 8));
  private static final String TOWER =
      feature("`id`:`t`,`building_id`:`a`,`height`:150,`min_height`:20", ring(0, 0, 2, 2));

  @TempDir Path folder;

  private Path write(String name, String... features) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), String.join("\n", features));
  }

  private static void assertPodiumAndTower(Path map) {
    LoadedMap loaded = Maps.load(map, MapOptions.defaults());
    assertThat(Sketch.buildings(loaded.city()))
        .map(solid -> List.of(solid.baseHeightM(), solid.topHeightM()))
        .containsExactlyInAnyOrder(List.of(0.0, 20.0), List.of(20.0, 150.0));
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void partsReplaceTheOutlineThatTheyNameExceptInOlderPlans() throws IOException {
    Path map = write("city.geojson", PODIUM, OUTLINE, TOWER);
    assertPodiumAndTower(map);
    assertThat(
            Maps.read(map, MapOptions.defaults().withRules(MapRules.ofVersion(2))).buildingCount())
        .isEqualTo(3);
  }

  @Test
  void aTowerWithNoPartForItsPodiumKeepsItsOutlineAloud() throws IOException {
    LoadedMap loaded = Maps.load(write("city.geojson", OUTLINE, TOWER), MapOptions.defaults());
    assertThat(loaded.city().buildingCount()).isEqualTo(2);
    assertThat(loaded.warnings()).singleElement().asString().contains("A podium may be lower");
    Path low = write("low.geojson", OUTLINE.replace("150", "40"), TOWER);
    assertThat(Maps.load(low, MapOptions.defaults()).warnings()).isEmpty();
  }

  @Test
  void aRegistersOwnBuildingIdMakesNoPart() throws IOException {
    Path map =
        write(
            "city.geojson",
            OUTLINE,
            feature("`id`:`b`,`building_id`:`7`,`height`:20", ring(0, 0, 8, 8)));
    LoadedMap loaded = Maps.load(map, MapOptions.defaults());
    assertThat(Sketch.buildings(loaded.city())).map(Building::id).containsExactly("a", "b");
    assertThat(loaded.warnings()).singleElement().asString().contains("has no parts for");
  }

  @ParameterizedTest
  @CsvSource({
    "buildings.geojson, building_parts.geojson",
    "buildings.geojson, parts.geojson",
    "a.geojson, b.geojson",
    "type=building/buildings.geojson, type=building_part/part-0.geojson"
  })
  void partsMayHaveAFileOfTheirOwn(String outlines, String parts) throws IOException {
    write(outlines, OUTLINE);
    write(parts, PODIUM, TOWER);
    assertPodiumAndTower(folder);
  }

  @Test
  void partsMayHaveALayerOfTheirOwn() throws Exception {
    Path map = folder.resolve("city.gpkg");
    Tools.run("ogr2ogr", map, write("building.geojson", OUTLINE));
    Tools.run(
        "ogr2ogr",
        "-update",
        "-t_srs",
        "EPSG:3857",
        map,
        write("building_part.geojson", PODIUM, TOWER));
    assertPodiumAndTower(map);
  }

  @Test
  void oneReleaseOpensWithNoFlagThoughItsFilesOverlap() throws IOException {
    String theme = "1/theme=buildings/";
    write(theme + "type=building/part-0-ab.geojson", OUTLINE);
    write(
        theme + "type=building/part-1-cd.geojson",
        feature("`id`:`x`,`height`:5", ring(-9, -9, -8, -8)),
        feature("`id`:`y`,`height`:5", ring(18, 18, 19, 19)));
    write(theme + "type=building_part/part-0-ef.geojson", PODIUM, TOWER);
    write("1/theme=base/type=water/part-0.geojson", feature("`id`:`lake`"));
    for (String each : List.of("", "1", theme)) {
      assertThat(Sketch.buildings(Maps.read(folder.resolve(each))))
          .map(Building::topHeightM)
          .containsExactlyInAnyOrder(5.0, 5.0, 20.0, 150.0);
    }

    write("2/theme=buildings/type=building/part-0.geojson", feature("`id`:`a`,`height`:9"));
    assertThatThrownBy(() -> Maps.read(folder)).hasMessageContaining("several layers");
  }
}
