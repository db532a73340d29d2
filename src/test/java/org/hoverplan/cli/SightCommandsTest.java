package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SightCommandsTest {
  private static final String AREA = "139.6938,35.6859,139.7049,35.6949";

  @Test
  void shinjukuLinksMatchTheAnswers() throws IOException {
    Path links = Requires.shared("answers/shinjuku-links.csv");
    Run run = Run.of("los", "--map", Requires.shared("maps/shinjuku.geojson"), "--links", links);
    assertThat(column(run.out(), 1)).hasSize(2994).isEqualTo(column(Files.readString(links), 7));
  }

  @ParameterizedTest
  @CsvSource({"60, 3", "120, 4"})
  void shinjukuLosFactorsMatchTheAnswers(int heightM, int answerColumn) throws IOException {
    Path users = Requires.shared("answers/shinjuku-users.csv");
    Path map = Requires.shared("maps/shinjuku.geojson");
    Run run =
        Run.of("los-factor", "--map", map, "--users", users, "--height", heightM, "--area", AREA);
    List<String> factors = column(run.out(), 1);
    List<String> answers = column(Files.readString(users), answerColumn);
    assertThat(factors).hasSize(45);
    for (int user = 0; user < answers.size(); user++) {
      assertThat(Double.parseDouble(factors.get(user)))
          .isCloseTo(Double.parseDouble(answers.get(user)), within(0.003));
    }
  }

  @Test
  void refusesHeightsThatAreNoRange(@TempDir Path folder) {
    Path out = folder.resolve("sky.tif");
    Run run = Run.of("skymap", "--map", "m", "--users", "u", "--heights", "90:50:10", "--out", out);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("90:50:10", "FROM:TO:STEP");
  }

  @Test
  void coverageNeedsDronePositions(@TempDir Path folder) {
    Run run = Run.of("coverage", "--drones", 3, "--out", folder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("no drone positions");
  }

  private static List<String> column(String csv, int index) {
    return csv.lines().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }
}
