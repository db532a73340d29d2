package org.hoverplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrowdMemoryTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "plan --crowd 1000000, Drawing 1000000 users",
    "plan --crowd 120000 --drones 2, Planning for 120000 users and 2 drones",
    "plan --crowd 12000 --area 1000 --set ground_stations_per_km2=200, Planning for 12000 users",
    "plan --crowd 60000 --area 1000 --set ground_stations_per_km2=200, Drawing 60000 users",
    "plan --users 40000 --planner random --out OUT, Writing a plan for 40000 users",
    "compare --planners random --vary crowd=10/200000 --out OUT, Planning for 200000 users",
    "simulate --crowd 20000 --planner random --area 200 --minutes 20, Keeping the walks of 20000 users"
  })
  void aCrowdThatCannotFitIsRefusedAtTheStart(String command, String work) throws Exception {
    Process java = inSmallHeap(command.replace('/', ','));

    assertThat(new String(java.getErrorStream().readAllBytes(), UTF_8))
        .contains(work, "JAVA_OPTS=-Xmx")
        .containsPattern("needs at least \\d+ MB");
    assertThat(java.waitFor()).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  /** The heap is too small for skysearch to keep the links of the sites that it remembers. */
  @Test
  void aSmallHeapChangesNoResult() throws Exception {
    String command =
        "plan --crowd 300 --drones 2 --set skysearch.effort=0.05 --set crowd_trials=2 --set try_changes=false --set bound=false";

    assertThat(new String(inSmallHeap(command).getInputStream().readAllBytes(), UTF_8))
        .isNotEmpty()
        .isEqualTo(Run.of((Object[]) command.split(" ")).out());
  }

  private Process inSmallHeap(String command) throws Exception {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    for (String word : command.split(" ", -1)) {
      words.add(word.equals("OUT") ? folder.resolve("out").toString() : word);
    }
    return new ProcessBuilder(words).start();
  }
}
