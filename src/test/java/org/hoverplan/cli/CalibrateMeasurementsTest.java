package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.radio.PathLossKeys;
import org.hoverplan.radio.RadioKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateMeasurementsTest {
  private static final String HEADER = "lon1,lat1,height1_m,lon2,lat2,height2_m,route,";

  @TempDir Path folder = Path.of("");

  private Run calibrate(String table, String... more) throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("map.csv"),
            "wkt,height\n\"POLYGON((10.002 0.001,10.003 0.001,10.003 0.002,10.002 0.001))\",9\n");
    Path readings = Files.writeString(folder.resolve("drive.csv"), table);
    return Run.of(
        Stream.concat(
                Stream.of(
                    "calibrate",
                    "--map",
                    map,
                    "--measurements",
                    readings,
                    "--out",
                    folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  @Test
  void aDriveTestGivesKeysThatAScenarioTakes() throws IOException {
    StringBuilder table = new StringBuilder(HEADER + "RSRP (dBm)\n10,0,2,10.001,0,2,<a>,\n");
    for (int i = 1; i <= 40; i++) {
      table.append(
          "10,0,2,%s,0,2,%s,%s\n"
              .formatted(
                  10 + 2e-4 * i,
                  i % 2 == 0 ? "<a>" : "=b",
                  -60 - 15 * (i % 2) - 31 * Math.log10(i)));
    }
    Run run = calibrate(table.toString(), "--set", "frequency_hz=900MHz");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).contains("links with no reading were left out: 1");
    Scenario best = Scenarios.read(folder.resolve("out/calibration.yaml"));
    assertThat(best.get(RadioKeys.PATH_LOSS)).isEqualTo("log-distance");
    assertThat(best.get(RadioKeys.FREQUENCY)).isEqualTo(9e8);
    assertThat(best.get(PathLossKeys.LOS_EXPONENT)).isCloseTo(3.1, within(0.01));
    assertThat(folder.resolve("out/predictions.csv")).content().hasLineCount(41).contains(",'=b,");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("Predicted against measured", "Errors on the map");
  }

  @ParameterizedTest
  @CsvSource({
    "speed,3,no column measured_loss_db",
    "measured_loss_db,-80,Give a loss in dB above 0",
    "rsrp,2147483647,Give a power in dBm",
    "measured_loss_db,80,at least 10"
  })
  void badReadingsAreRefusedAndNothingIsWritten(String column, String value, String message)
      throws IOException {
    Run run = calibrate(HEADER + column + "\n10,0,2,10.001,0,2,a," + value + "\n");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void flagsOfTheOtherKindOfCalibrationAreRefused() throws IOException {
    assertThat(calibrate("", "--users", "9").err()).contains("--users is for the S-curve");
    assertThat(Run.of("calibrate", "--map", "m", "--out", folder, "--route-offsets").err())
        .contains("needs --measurements");
  }
}
