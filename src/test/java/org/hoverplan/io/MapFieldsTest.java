package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.io.Sketch.feature;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.hoverplan.city.Building;
import org.hoverplan.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields are judged by their values and their place, as well as by their names. */
class MapFieldsTest {
  @TempDir Path folder;

  /** Buildings 7 m x 7 m near a place, the nth with the properties for n + 2. */
  private LoadedMap load(double lon, int count, IntFunction<String> properties, MapOptions options)
      throws IOException {
    String[] features = new String[count];
    Arrays.setAll(
        features,
        i ->
            feature(
                properties.apply(i + 2),
                "[[%1$s,40],[%2$s,40],[%2$s,40.00006],[%1$s,40.00006]]"
                    .formatted(lon + i * 2e-4, lon + i * 2e-4 + 8e-5)));
    return Maps.load(Sketch.map(folder, features), options);
  }

  private LoadedMap load(double lon, int count, IntFunction<String> properties) throws IOException {
    return load(lon, count, properties, MapOptions.defaults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -105 | `HGT`:%d0,`STORIES`:%<d                           | 6.096 | in feet
      3    | `HGT`:%d0,`STORIES`:%<d                           | 20    | implausible
      -105 | `building`:`yes`,`height`:%d0,`building:levels`:%<d | 20  | implausible
      3    | `hoehe`:%d00,`geschosse`:%<d                      | 200   | implausible
      3    | `HOEHE`:45%d                                      | 452   | elevations
      3    | `height`:%d0,`height_uom`:`ft`                    | 6.096 |
      3    | `heightBelo`:9,`numberOfFl`:%d,`numberOf_1`:1     | 6     | GUESSED
      3    | `heightAboveGround`:%d0,`heightBelowGround`:3     | 20    |
      3    | `nombre_d_etages`:%d,`floor_area`:120             | 6     | GUESSED
      3    | `GRND_FLR`:%d,`UGRND_FLR`:9                       | 6     | GUESSED
      3    | `地上階数`:%d,`地下階数`:9                           | 6     | GUESSED
      3    | `floor`:`wood %d`                                 | 10    | No field
      """)
  void valuesHaveASay(double lon, String properties, double firstM, String warning)
      throws IOException {
    LoadedMap map = load(lon, 3, n -> properties.formatted(n));
    assertThat(map.city().topZ(0)).isCloseTo(firstM, within(1e-6));
    if (warning == null) {
      assertThat(map.warnings()).isEmpty();
    } else {
      assertThat(map.warnings()).anyMatch(text -> text.contains(warning));
    }
  }

  @Test
  void centimetresAndTheShedsOfAmericaShowTheirUnit() throws IOException {
    assertThat(load(3, 5, n -> "`hoogte`:" + 300 * n + ",`bouwlagen`:" + n).city().topZ(0))
        .isEqualTo(6);
    assertThat(load(-105, 20, n -> "`HEIGHT`:10").city().topZ(0)).isEqualTo(3.048);
    assertThat(load(139, 20, n -> "`HEIGHT`:10").city().topZ(0)).isEqualTo(10);
  }

  @Test
  void aVerticalCrsGivesTheUnit() throws IOException {
    assertThat(
            load(3, 1, n -> "`height`:100", MapOptions.defaults().withCrs("EPSG:4326+8228"))
                .city()
                .topZ(0))
        .isCloseTo(30.48, within(1e-9));
  }

  @Test
  void theFieldOfLevelsCanBeNamed() throws IOException {
    IntFunction<String> properties = n -> "`levels`:1,`NN`:5";
    assertThat(load(3, 1, properties, MapOptions.defaults().withLevelsField("nn")).city().topZ(0))
        .isEqualTo(15);
    assertThat(load(3, 1, properties, MapOptions.defaults().withLevelsField("none")).city().topZ(0))
        .isEqualTo(10);
    assertThatThrownBy(() -> load(3, 1, properties, MapOptions.defaults().withLevelsField("mm")))
        .hasMessageContainingAll("'mm'", "NN");
  }

  @Test
  void theEncodingCanBeNamed() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("a.csv"),
            "WKT,Высота\n\"POLYGON((3 40,3.001 40,3 40.001,3 40))\",27",
            Charset.forName("windows-1251"));
    assertThat(Run.of("info", table).err()).contains("--encoding");
    assertThat(Run.of("info", table, "--encoding", 1251).out()).contains("27 m");
    assertThat(Run.of("info", table, "--encoding", "Klingon").err()).contains("no known encoding");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "`building`:`demolished`",
        "`building`:`yes`,`proposed`:`yes`",
        "`razed:building`:`house`,`height`:9",
        "`status`:`Pand gesloopt`,`height`:9",
        "`conditionOfConstruction`:`http://example.org/projected`,`height`:9",
        "`military`:`bunker`,`height`:4",
        "`anything`:`else`"
      })
  void whatDoesNotStandOrIsNotTaggedIsLeftOut(String properties) throws IOException {
    Path map =
        Sketch.map(
            folder,
            feature(properties),
            feature("`id`:`kept`,`building`:`house`"),
            feature("`id`:`drawn`,`height`:40"));
    assertThat(Sketch.buildings(Maps.read(map)))
        .extracting(Building::id)
        .containsExactly("kept", "drawn");
  }
}
