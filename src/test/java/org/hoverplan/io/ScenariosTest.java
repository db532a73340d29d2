package org.hoverplan.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosTest {
  @TempDir Path folder;

  private Scenario read(String yaml) throws IOException {
    return Scenarios.read(Files.writeString(folder.resolve("s.yaml"), yaml));
  }

  @Test
  void nestedKeysListsAndPathsAreResolved() throws IOException {
    assertThat(
            read("target:\n  served_share: 0.9\npower_dbm:\n  - 20\n  - 23\nusers: in/u.csv\nmap: ~\ndrones: 3")
                .given())
        .isEqualTo(
            Map.of(
                "target.served_share",
                "0.9",
                "power_dbm",
                "[20, 23]",
                "users",
                folder.resolve("in/u.csv").toString(),
                "drones",
                "3"));
  }

  @Test
  void aFileFromNotepadReadsLikeAPlainOne() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("w.yaml"), "# café\r\ndrones: 3\r\nfading: Rice \r\n", UTF_16);
    assertThat(Scenarios.read(file)).isEqualTo(read("drones: 3\nfading: Rice"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          seed: 1;dronse: 3         | line 2: Unknown scenario key 'dronse'. Did you mean 'drones'?
          power_dbm: 27,5           | Write a decimal as 12.5
          clearance_m: 5 W          | '5 W' is not a number
          clearance_m: -1           | Give 0 to 1000
          users: 2.5                | not a whole number
          users: 1.000              | not a whole number
          fading: raleigh           | Did you mean 'rayleigh'?
          area: 35,139,36,140       | latitudes within 90
          seed: 1;seed: 2           | line 2: seed is given twice
          seed:                     | seed has no value
          format: 2;new_key: 1      | newer Hoverplan
          seed: [1                  | line 1
          just words                | is not a scenario
          "# nothing"               | is not a scenario
          seed: !!java.io.File [x]  | s.yaml
          users: &a [*a]            | A plain value is needed
          """)
  void aFaultIsNamedWithItsPlace(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("s.yaml", message);
  }

  @Test
  void filesGiveUsersAndDronesTheirOwnValues() throws IOException {
    Files.writeString(
        folder.resolve("u.csv"), "id,lon,lat,demand_bps\na,10,50,5e6\nb,10.001,50,\n");
    Files.writeString(
        folder.resolve("d.csv"), "id,lon,lat,height_m,power_dbm\nx,10,50,80,20\ny,10.001,50,,\n");
    Instance instance = Scenarios.load(read("users: u.csv\ndrones: d.csv"));
    assertThat(instance.users()).extracting(user -> user.demandBps()).containsExactly(5e6, 1e6);
    assertThat(instance.drones())
        .containsExactly(new Drone("x", 20, 20e6, 1), new Drone("y", 30, 20e6, 1));
    assertThat(instance.start().orElseThrow())
        .extracting(point -> point.z())
        .containsExactly(80.0, 120.0);
  }

  @Test
  void theDocsGiveEveryKeyWithItsDefault() throws IOException {
    String docs = Files.readString(Path.of("docs", "scenarios.md"));
    for (Setting<?> setting : ScenarioKeys.all().values()) {
      assertThat(docs)
          .contains(
              "| `"
                  + setting.key()
                  + "` | "
                  + setting.defaultText().map(text -> text + " ").orElse("")
                  + "|");
    }
  }
}
