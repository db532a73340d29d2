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
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several files in a folder or zip, as one map. */
class MapTilesTest {
  @TempDir Path folder;

  private Path tile(String name, String... features) throws IOException {
    Path file = folder.resolve("set").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.move(Sketch.map(folder, features), file);
  }

  private static String building(String id, int west) {
    return feature("`id`:`" + id + "`,`height`:9", ring(west, 0, west + 4, 4));
  }

  private List<String> ids(MapOptions options) {
    return Sketch.buildings(Maps.read(folder.resolve("set"), options)).stream()
        .map(Building::id)
        .toList();
  }

  @Test
  void aBuildingOnABorderCountsOnce() throws IOException {
    tile("east.geojson", building("border", 10), building("e", 20));
    tile("west.geojson", building("w", 0), building("border", 10));
    assertThat(ids(MapOptions.defaults())).containsExactly("border", "e", "w");
  }

  @Test
  void buildingsAreFoundInSubfoldersAmongOtherLayers() throws IOException {
    tile("a/buildings.geojson", building("a", 0));
    tile("a/parcels.geojson", building("parcel", 0));
    tile("b/buildings.geojson", building("b", 10));
    assertThat(ids(MapOptions.defaults())).containsExactly("a", "b");
    assertThat(ids(MapOptions.defaults().withLayer("parcels"))).containsExactly("parcel");
  }

  @ParameterizedTest
  @CsvSource({"houses.geojson, plots.geojson", "buildings_2019.geojson, buildings_2024.geojson"})
  void filesOverTheSameGroundAreNoTiles(String one, String other) throws IOException {
    tile(one, building("a", 0), building("b", 100));
    tile(other, building("c", 1), building("d", 101));
    assertThatThrownBy(() -> ids(MapOptions.defaults()))
        .hasMessageContainingAll("several layers", one, other);
    assertThat(ids(MapOptions.defaults().withLayer("*.geojson"))).hasSize(4);
  }

  @Test
  void tilesMayDifferInTheirCrs() throws Exception {
    Path tiles = Files.createDirectory(folder.resolve("zones"));
    Tools.run(
        "ogr2ogr",
        "-t_srs",
        "EPSG:32632",
        tiles.resolve("1.shp.zip"),
        tile("1.json", building("a", 0)));
    Tools.run(
        "ogr2ogr",
        "-t_srs",
        "EPSG:32633",
        tiles.resolve("2.shp.zip"),
        tile("2.json", building("b", 10)));
    Sketch.assertSameCity(Maps.read(tiles), Maps.read(folder.resolve("set")), 0.01);
  }
}
