package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.io.Sketch.feature;
import static org.hoverplan.io.Sketch.ring;

import java.io.IOException;
import java.nio.file.Path;
import org.hoverplan.io.internal.building.MapRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeightColumnsTest {
  @TempDir Path folder;

  private Path map(String first, String second) throws IOException {
    return Sketch.map(folder, feature(first), feature(second, ring(6, 0, 9, 4)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      height_ft | `1.250`   | `40,5`   | 381    | false
      height_ft | `1,250`   | `40.5`   | 381    | false
      height_ft | `1,250`   | `40,5`   | 0.381  | false
      height_ft | `1,250.5` | `40`     | 381.15 | false
      height_ft | `1.250`   | `40`     | 381    | true
      height_ft | `2.500`   | `40.125` | 0.762  | false
      height_ft | 1.125     | 40       | 0.343  | false
      height_cm | `2.500`   | `950`    | 25     | true
      height    | `2.500`   | `12`     | 2.5    | false
      height    | `1,250`   | `12.5`   | 1.25   | true
      """)
  void aNumberIsReadAsItsFieldSuggests(
      String field, String cell, String other, double heightM, boolean doubted) throws IOException {
    String name = "`" + field + "`:";
    LoadedMap loaded = Maps.load(map(name + cell, name + other), MapOptions.defaults());
    assertThat(loaded.city().building(0).topHeightM()).isCloseTo(heightM, within(0.01));
    assertThat(loaded.warnings().stream().anyMatch(each -> each.contains("may be")))
        .isEqualTo(doubted);
  }

  @Test
  void olderPlansReadEachNumberAlone() throws IOException {
    MapOptions older = MapOptions.defaults().withRules(MapRules.ofVersion(2));
    assertThat(
            Maps.read(map("`height_cm`:`2.500`", "`height_cm`:`950,5`"), older)
                .building(0)
                .topHeightM())
        .isCloseTo(0.025, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"height, GEB_HOEHE", "levels, etages"})
  void saysWhichOfTwoFieldsWasTaken(String taken, String other) throws IOException {
    String differing = "`%s`:20,`%s`:9".formatted(other, taken);
    String agreeing = "`%s`:9,`%s`:9".formatted(other, taken);
    assertThat(Maps.load(map(differing, differing), MapOptions.defaults()).warnings())
        .anyMatch(each -> each.contains("from " + taken + ", not from " + other));
    assertThat(Maps.load(map(agreeing, agreeing), MapOptions.defaults()).warnings())
        .noneMatch(each -> each.contains("not from"));
  }
}
