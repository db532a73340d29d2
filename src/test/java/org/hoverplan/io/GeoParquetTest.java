package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.GeoBox;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are pyarrow's; make-parquet.py beside them says what they hold. */
class GeoParquetTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "zstd", "geoarrow", "tags"})
  void everyLayoutGivesTheSameBuildings(String name) {
    List<Building> buildings =
        Sketch.buildings(Maps.read(MapCasesTest.CASES.resolve(name + ".parquet")));
    assertThat(buildings)
        .extracting(Building::id, Building::topHeightM)
        .containsExactly(tuple("a", 12.5), tuple("b", 11.0), tuple("c", 30.0), tuple("d", 7.0));
    // 28.68 m x 44.49 m, less a courtyard of a sixteenth of that.
    assertThat(buildings.get(0).footprint().getArea()).isCloseTo(1196, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "zstd", "geoarrow", "tags"})
  void aRowGroupOutsideTheAreaIsNeverRead(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(MapCasesTest.CASES.resolve(name + ".parquet"));
    Arrays.fill(bytes, 4, 100, (byte) 0xff);
    Path file = Files.write(folder.resolve("a.parquet"), bytes);
    assertThatThrownBy(() -> Maps.read(file)).hasMessageContaining("damaged");
    City east =
        Maps.read(file, MapOptions.defaults().withArea(GeoBox.parse("11,50,11.0005,50.001")));
    assertThat(Sketch.buildings(east)).extracting(Building::id).containsExactly("c", "d");
  }

  @Test
  void overtureHasItsPublishedCountsAndCredit() {
    LoadedMap map = Maps.load(Requires.shared("maps/overture.parquet"), MapOptions.defaults());
    assertThat(map.city().buildingCount()).isEqualTo(100);
    assertThat(map.heightsNote()).contains("39 from height");
    assertThat(map.city().frame().originLon()).isCloseTo(7.396, within(0.01));
    assertThat(map.city().credit()).contains("Overture");
  }
}
