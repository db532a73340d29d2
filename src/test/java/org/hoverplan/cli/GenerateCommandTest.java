package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hoverplan.city.internal.CityKind;
import org.hoverplan.io.Maps;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GenerateCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(CityKind.class)
  void theBundledMapIsTheGeneratorsOutput(CityKind kind) {
    Path file = folder.resolve("city.geojson");
    Run run = Run.of("generate", kind.label(), "--out", file);
    assertThat(file).hasSameBinaryContentAs(Path.of("maps", kind.label() + ".geojson"));
    assertThat(file).content().contains("not a real place");
    assertThat(run.out()).contains(": " + Maps.read(file).buildingCount() + " buildings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"urbn|Did you mean 'urban'", "--size=NaN|m wide", "--centre=35,139|comes first"})
  void aMistakeIsNamed(String argument, String message) {
    Run run = Run.of("generate", argument, "--out", folder.resolve("city.geojson"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }
}
