package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped outage, with a small crowd and little effort, and its hours of service. */
class OutageTest {
  private static final String QUICK =
      "demo outage --no-view --crowd 60 --planner kmeans --set bound=false --set crowd_trials=4 --set find_spare=false --set try_changes=false";

  @TempDir Path folder;

  private Run demo(Object... more) {
    Run run =
        Run.of(
            Stream.of(QUICK.split(" "), new Object[] {"--out", folder.resolve("out")}, more)
                .flatMap(Stream::of)
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  private JsonNode plan() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("out/plan.json").toFile());
  }

  /** One building at 10 E, 50 N. */
  private Path hamlet() throws IOException {
    return Files.writeString(
        folder.resolve("hamlet.csv"),
        "wkt,height\n\"POLYGON((10 50,10.0005 50,10.0005 50.0003,10 50.0003,10 50))\",12\n");
  }

  @Test
  void itRunsOnTheBundledCityAndSaysThatHoursNeedALaunchPoint() throws IOException {
    Run run = demo("--hours", 6);
    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.out()).contains("6 hours cannot be counted", "--launch");
    assertThat(plan().has("rotation")).isFalse();
    assertThat(plan().path("towers").findValuesAsText("status"))
        .hasSize(8)
        .filteredOn("up"::equals)
        .hasSize(3);
    assertThat(plan().at("/scenario/rate_model").asText()).isEqualTo("lte");
  }

  @Test
  void anotherMapTakesItsOwnTowersOrNone() throws IOException {
    assertThat(demo("--map", hamlet(), "--area", 400).err()).contains("this plan has none");
    assertThat(plan().has("towers")).isFalse();

    Path towers = Files.writeString(folder.resolve("towers.csv"), "id,lon,lat\nmine,10.001,50\n");
    demo("--map", hamlet(), "--area", 400, "--towers", towers);
    assertThat(plan().path("towers").findValuesAsText("id")).containsExactly("mine");
  }

  @Test
  void hoursAreSavedWithThePlanAndAnExportMayChangeThem() throws IOException {
    Run run = demo("--map", hamlet(), "--area", 400, "--launch", "9.9995,50", "--hours", 6);
    int sorties = 0;
    for (JsonNode drone : plan().path("drones")) {
      int expected = (int) Math.ceil(6 * 3600 / drone.at("/flight/station_s").asDouble());
      assertThat(drone.at("/rotation/sorties").asInt()).isEqualTo(expected);
      sorties += expected;
    }
    assertThat(plan().at("/rotation/sorties").asInt()).isEqualTo(sorties);
    String answer = "6 hours takes " + sorties + " sorties, 6 aircraft and";
    assertThat(run.out()).containsOnlyOnce(answer).contains("In all");
    assertThat(folder.resolve("out/report.html")).content().contains(answer, "<td>In all</td>");

    Path plan = folder.resolve("out");
    Path missions = folder.resolve("missions");
    assertThat(Run.of("export", plan, "--to", "qgc", "--out", missions).out()).contains(answer);
    assertThat(Run.of("export", plan, "--to", "qgc", "--out", missions, "--hours", 0.1).out())
        .contains("0.1 hours takes 3 sorties, 3 aircraft and 3 batteries", "100%");
  }

  @Test
  void tetheredDronesHoverForTheHoursAndNeedNoSwaps() throws IOException {
    Run run = demo("--map", hamlet(), "--area", 400, "--set", "tether_m=100", "--hours", 6);
    assertThat(run.out()).contains("need no swaps").doesNotContain("batteries");
    assertThat(plan().findValues("rotation")).isEmpty();
    assertThat(plan().findValues("station_s"))
        .hasSize(3)
        .allSatisfy(hover -> assertThat(hover.asDouble()).isBetween(6 * 3600.0, 6.1 * 3600));
  }

  @Test
  void aSimulationAndAComparisonSayThatTheyTakeNoHours() {
    for (String command :
        new String[] {"simulate --minutes 0.1", "compare --runs 1 --planners kmeans"}) {
      String flags =
          " --users 5 --drones 1 --hours 2 --set bound=false --set find_spare=false --out";
      Path out = folder.resolve(command.substring(0, 3));
      Run run =
          Run.of(Stream.concat(Stream.of((command + flags).split(" ")), Stream.of(out)).toArray());
      assertThat(run.err()).contains("hours has no effect here");
    }
  }

  @Test
  void anUnknownJobAndFlagsWithNoJobAreRefused() {
    assertThat(Run.of("demo", "outrage", "--out", folder).err()).contains("outage");
    Run run = Run.of("demo", "--drones", 2, "--out", folder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }
}
