package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.io.Sketch.feature;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.hoverplan.city.City;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.sight.Obstruction;
import org.hoverplan.testing.Requires;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerrainTest {
  private static final int SIDE = 1201;

  @TempDir Path folder;

  /** A plane that rises 2 m a cell eastwards and 1 m a cell northwards, with one void. */
  private Path tile() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(2 * SIDE * SIDE);
    for (int cell = 0; cell < SIDE * SIDE; cell++) {
      boolean isVoid = cell == 598 * SIDE + 602;
      bytes.putShort(
          isVoid ? Short.MIN_VALUE : (short) (2 * (cell % SIDE) + SIDE - 1 - cell / SIDE));
    }
    return Files.write(folder.resolve("S34W071.hgt"), bytes.array());
  }

  private City santiago(Path terrain) throws IOException {
    Path map =
        Sketch.map(
            folder,
            feature(
                "`height`:10",
                "[[-70.5001,-33.5001],[-70.4999,-33.5001],[-70.4999,-33.4999],[-70.5001,-33.4999]]"));
    return Maps.read(map, MapOptions.defaults().withTerrain(terrain));
  }

  private static void assertPlane(City city, double toleranceM) {
    assertThat(city.topZ(0)).isCloseTo(1800 + 10, within(toleranceM));
    double[] xy = city.frame().toLocal(-70.5 - 3 / 1200.0, -33.5 + 2.5 / 1200);
    assertThat(city.terrain().elevationAt(xy[0], xy[1]))
        .isCloseTo(1800 - 6 + 2.5, within(toleranceM));
    double[] hole = city.frame().toLocal(-70.5 + 2 / 1200.0, -33.5 + 2 / 1200.0);
    assertThat(city.terrain().elevationAt(hole[0], hole[1])).isCloseTo(1806, within(3.0));
  }

  @Test
  void buildingsStandOnAnSrtmTile() throws IOException {
    assertPlane(santiago(tile()), 0.01);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"EPSG:4326", "EPSG:32719", "+proj=laea +lat_0=-33 +lon_0=-70 +datum=WGS84"})
  void aGeoTiffInAnyCrsIsTheSameGround(String crs) throws Exception {
    Path tiff = folder.resolve("ground.tif");
    Tools.run(
        "gdalwarp",
        "-t_srs",
        crs,
        "-et",
        0,
        "-r",
        "bilinear",
        "-ot",
        "Float32",
        "-co",
        "COMPRESS=DEFLATE",
        "-co",
        "PREDICTOR=3",
        tile(),
        tiff);
    assertPlane(santiago(tiff), 0.1);
  }

  @Test
  void aCutOrMisplacedFileIsRefused() throws Exception {
    Path elsewhere = Files.copy(tile(), folder.resolve("N10E010.hgt"));
    assertThatThrownBy(() -> santiago(elsewhere))
        .hasMessageContaining("no elevations under the map");
    Path tiff = folder.resolve("ground.tif");
    Tools.run("gdal_translate", tile(), tiff);
    Files.write(tiff, Arrays.copyOf(Files.readAllBytes(tiff), 200_000));
    assertThatThrownBy(() -> santiago(tiff)).hasMessageContaining("truncated");
  }

  @Test
  void monacosHillsMatchGdalAndBlockLinks() throws Exception {
    Path map = Requires.shared("maps/monaco.osm.pbf");
    Path tile = Requires.shared("maps/N43E007.hgt.zip");
    City city = Maps.read(map, MapOptions.defaults().withTerrain(tile));
    double[] slope = city.frame().toLocal(7.415, 43.74);
    double referenceM =
        Double.parseDouble(Tools.run("gdallocationinfo", "-valonly", "-wgs84", tile, 7.415, 43.74));
    assertThat(city.terrain().elevationAt(slope[0], slope[1])).isCloseTo(referenceM, within(4.0));
    double[] east = city.frame().toLocal(7.415, 43.733);
    double[] west = city.frame().toLocal(7.402, 43.74);
    Optional<Obstruction> hit =
        LineOfSight.over(city)
            .firstObstruction(city.pointAt(west[0], west[1], 2), city.pointAt(east[0], east[1], 2));
    assertThat(hit.orElseThrow().isTerrain()).isTrue();
  }
}
