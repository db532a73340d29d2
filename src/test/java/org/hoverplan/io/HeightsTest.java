package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.io.Sketch.feature;
import static org.hoverplan.io.Sketch.ring;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.city.Building;
import org.hoverplan.city.HeightSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeightsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          `height`:12                                    | 0    | 12      | STATED
          `HEIGHT`:`12 m`                                | 0    | 12      | STATED
          `Height (m)`:`12m`                             | 0    | 12      | STATED
          `height`:`12,5`                                | 0    | 12.5    | STATED
          `height`:`40'`                                 | 0    | 12.192  | STATED
          `height`:`12'6\\``                             | 0    | 3.81    | STATED
          `height`:`40 ft`                               | 0    | 12.192  | STATED
          `height`:`1,250 ft`                            | 0    | 381     | STATED
          `height`:`237;16`                              | 0    | 237     | STATED
          `height`:`10-15`                               | 0    | 15      | STATED
          `height_ft`:100,`min_height`:10                | 3.048| 30.48   | STATED
          `GEB_HOEHE`:9,`ground_height`:400              | 0    | 9       | STATED
          `tags`:{`height`:`20`,`min_height`:`5`}        | 5    | 20      | STATED
          `other_tags`:`\\`height\\`=>\\`21\\``          | 0    | 21      | STATED
          `height`:0,`building:levels`:4                 | 0    | 12      | LEVELS
          `height`:`tall`,`num_floors`:2                 | 0    | 6       | LEVELS
          `building:levels`:5,`building:min_level`:2     | 6    | 15      | LEVELS
          `height`:-9999                                 | 0    | 10      | DEFAULT
          `height`:null,`ele`:300,`roof:height`:2        | 0    | 10      | DEFAULT
          `min_height`:30                                | 30   | 33      | DEFAULT
          `building`:`roof`,`height`:6                   | 5.5  | 6       | STATED
          `building`:`roof`,`height`:6,`min_height`:4    | 4    | 6       | STATED
          `MAX_HEIGHT`:18,`MIN_HEIGHT`:15                | 0    | 18      | STATED
          """)
  void heightsAreReadAsTyped(String properties, double baseM, double topM, HeightSource source)
      throws IOException {
    Building building = Maps.read(Sketch.map(folder, feature(properties))).building(0);
    assertThat(building.baseHeightM()).isCloseTo(baseM, within(1e-9));
    assertThat(building.topHeightM()).isCloseTo(topM, within(1e-9));
    assertThat(building.heightSource()).isEqualTo(source);
  }

  @Test
  void fieldsThatDifferAreListedAndOneCanBeNamed() throws IOException {
    Path map = Sketch.map(folder, feature("`max_height`:30,`avg_height`:20"));
    assertThatThrownBy(() -> Maps.read(map))
        .hasMessageContainingAll("max_height, avg_height", "height field");
    MapOptions named = MapOptions.defaults().withHeightField("AVG_HEIGHT").withHeightUnit("ft");
    assertThat(Maps.read(map, named).topZ(0)).isCloseTo(6.096, within(1e-9));
    assertThatThrownBy(() -> Maps.read(map, named.withHeightField("hoehe")))
        .hasMessageContainingAll("no field 'hoehe'", "avg_height");
  }

  @Test
  void guessesAreCountedAndCanBeSet() throws IOException {
    Path map =
        Sketch.map(
            folder,
            feature("`height`:5"),
            feature("`levels`:2"),
            feature("`id`:`c`,`height`:`?`"),
            feature(""));
    LoadedMap loaded =
        Maps.load(map, MapOptions.defaults().withLevelHeightM(4).withDefaultHeightM(7));
    assertThat(Sketch.buildings(loaded.city()))
        .extracting(Building::topHeightM)
        .containsExactly(5.0, 8.0, 7.0, 7.0);
    assertThat(loaded.heightsNote()).contains("75% guessed");
    assertThat(loaded.warnings())
        .anyMatch(w -> w.contains("GUESSED"))
        .anyMatch(w -> w.contains("such as c"));
  }

  @ParameterizedTest
  @CsvSource({"9.1, false", "8.9, true"})
  void partsReplaceAnOutlineOfWhichTheyCoverNineTenths(double east, boolean stays)
      throws IOException {
    Path map =
        Sketch.map(
            folder,
            feature("`id`:`outline`,`building`:`yes`,`height`:50", ring(0, 0, 10, 10)),
            feature("`id`:`low`,`building:part`:`yes`,`height`:8", ring(0, 0, 6, 10)),
            feature("`id`:`bare`,`building:part`:`yes`", ring(4, 0, east, 10)));
    List<Building> buildings = Sketch.buildings(Maps.read(map));
    assertThat(buildings.stream().anyMatch(b -> b.id().equals("outline"))).isEqualTo(stays);
    assertThat(buildings)
        .extracting(Building::id, Building::topHeightM)
        .contains(tuple("low", 8.0), tuple("bare", 50.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "`location`:`underground`,`height`:9",
        "`is_underground`:true",
        "`building`:`yes`,`layer`:-2",
        "`building`:`no`",
        "`leisure`:`park`",
        "`barrier`:`fence`,`height`:2"
      })
  void whatIsNoBuildingAboveGroundBlocksNothing(String properties) throws IOException {
    Path map = Sketch.map(folder, feature(properties), feature("`id`:`kept`,`building`:`yes`"));
    assertThat(Sketch.buildings(Maps.read(map))).extracting(Building::id).containsExactly("kept");
  }
}
