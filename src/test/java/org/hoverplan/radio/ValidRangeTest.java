package org.hoverplan.radio;

import static org.assertj.core.api.Assertions.assertThat;

import org.hoverplan.testing.Instances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidRangeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "path_loss=log-distance frequency_hz=28e9 | made for 2.4 GHz, and may be far wrong at 28 GHz",
        "path_loss=knife-edge frequency_hz=28e9 | at 28 GHz",
        "path_loss=uma | heights of 25 m, and may be far wrong at 30 to 120 m",
        "problem=relay backhaul_path_loss=umi-av min_height_m=10 | heights of 22.5 to 300 m"
      })
  void aModelFarFromItsRangeIsWarnedOf(String settings, String expected) {
    assertThat(Instances.of(settings.split(" ")).inputs().warnings())
        .anyMatch(warning -> warning.contains(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "frequency_hz=3.5e9",
    "path_loss=rays frequency_hz=28e9",
    "path_loss=uma max_height_m=40",
    "path_loss=log-distance frequency_hz=28e9 los_loss_1m_db=61"
  })
  void oneNearItOrWithItsOwnConstantsIsNot(String settings) {
    assertThat(Instances.of(settings.split(" ")).inputs().warnings())
        .noneMatch(warning -> warning.contains("made for"));
  }
}
