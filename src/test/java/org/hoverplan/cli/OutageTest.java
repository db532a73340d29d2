package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Planning;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The shipped outage, with a small crowd and little effort, and its hours of service. Only one test
 * has a command write a plan's page, since that starts another process to draw the 3D picture.
 */
class OutageTest {
  private static final String OUTAGE = "scenarios/outage.yaml";
  private static final String QUICK =
      "--crowd 20 --planner kmeans --set bound=false --set crowd_trials=2 --set find_spare=false --set try_changes=false";

  @TempDir Path folder;

  private static Run quick(Object... words) {
    return Run.of(Stream.of(words, QUICK.split(" ")).flatMap(Stream::of).toArray());
  }

  private static Run succeeded(Run run) {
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
  void itRunsOnTheBundledCityAndSaysThatHoursNeedALaunchPoint() {
    Run run = succeeded(quick("plan", OUTAGE, "--hours", 6));
    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.out())
        .contains("6 hours cannot be counted", "--launch")
        .doesNotContain("In all", "With LTE's rates");
    assertThat(Scenarios.load(Scenarios.read(Path.of(OUTAGE)).with("crowd", "20")).towers())
        .hasSize(8)
        .filteredOn(Tower::isUp)
        .hasSize(3);
  }

  @Test
  void anotherMapNeedsItsOwnTowers() throws IOException {
    Run without = quick("plan", OUTAGE, "--map", hamlet(), "--area", 400);
    assertThat(without.exitCode()).isEqualTo(2);
    assertThat(without.err())
        .contains("no tower is near the map", "--towers FILE", "--towers none");

    Path towers = Files.writeString(folder.resolve("towers.csv"), "id,lon,lat\nmine,10.001,50\n");
    Run with =
        succeeded(quick("plan", OUTAGE, "--map", hamlet(), "--area", 400, "--towers", towers));
    assertThat(with.err()).contains("towers.csv: 1 tower.");
    assertThat(with.out()).contains("without drones").doesNotContain("nobody would");
  }

  @Test
  void theDemoReadsTheTowersThatComeWithAMap() throws IOException {
    Path far = Files.writeString(folder.resolve("far.csv"), "id,lon,lat\nmine,20,50\n");
    Run run =
        quick("demo", "outage", "--out", folder, "--map", hamlet(), "--area", 400, "--towers", far);
    assertThat(run.err()).contains("far.csv").doesNotContain("this plan has none");
  }

  @Test
  void hoursAreSavedWithThePlanAndAnExportMayChangeThem() throws IOException {
    Path out = folder.resolve("out");
    Run run =
        succeeded(
            quick(
                "demo",
                "outage",
                "--no-view",
                "--out",
                out,
                "--map",
                hamlet(),
                "--area",
                400,
                "--launch",
                "9.9995,50",
                "--hours",
                6));
    assertThat(run.err()).contains("this plan has none");
    assertThat(plan().has("towers")).isFalse();
    assertThat(plan().at("/scenario/rate_model").asText()).isEqualTo("lte");

    int sorties = 0;
    for (JsonNode drone : plan().path("drones")) {
      int expected = (int) Math.ceil(6 * 3600 / drone.at("/flight/station_s").asDouble());
      assertThat(drone.at("/rotation/sorties").asInt()).isEqualTo(expected);
      sorties += expected;
    }
    assertThat(plan().at("/rotation/sorties").asInt()).isEqualTo(sorties);
    String answer = "6 hours takes " + sorties + " sorties, 6 aircraft and";
    assertThat(run.out()).containsOnlyOnce(answer).contains("In all", "Pad (lon,lat)");
    assertThat(out.resolve("report.html"))
        .content()
        .contains(answer, "<td>In all</td>")
        .containsPattern("Pad \\(latitude, longitude\\)\">(49|50)\\.\\d+, (9|10)\\.");

    Path missions = folder.resolve("missions");
    assertThat(Run.of("export", out, "--to", "qgc", "--out", missions).out()).contains(answer);
    assertThat(Run.of("export", out, "--to", "qgc", "--out", missions, "--hours", 0.1).out())
        .contains("0.1 hours takes 3 sorties, 3 aircraft and 3 batteries", "100%");
  }

  @Test
  void tetheredDronesHoverForTheHoursAndNeedNoSwaps() throws IOException {
    Instance instance =
        Instances.of(
            "users=5",
            "area=400",
            "drones=2",
            "planner=kmeans",
            "bound=false",
            "crowd_trials=0",
            "find_spare=false",
            "tether_m=100",
            "hours=6");
    Plans.write(Planning.run(instance), folder.resolve("out"));
    assertThat(plan().findValues("rotation")).isEmpty();
    assertThat(plan().findValues("station_s"))
        .hasSize(2)
        .allSatisfy(hover -> assertThat(hover.asDouble()).isBetween(6 * 3600.0, 6.1 * 3600));

    Path missions = folder.resolve("missions");
    Run run = succeeded(Run.of("export", folder.resolve("out"), "--to", "qgc", "--out", missions));
    assertThat(run.out()).contains("need no swaps").doesNotContain("batteries");
    for (String text : List.of(run.out(), Files.readString(missions.resolve("briefing.html")))) {
      assertThat(text)
          .contains("From its anchor")
          .doesNotContain("launch point")
          .doesNotContainPattern("\\b[Pp]ad\\b");
    }
  }

  @Test
  void aSimulationAndAComparisonSayThatTheyTakeNoHours() {
    for (String command :
        new String[] {
          "simulate --minutes 0.1 --planner kmeans", "compare --runs 1 --planners kmeans"
        }) {
      String flags =
          " --users 5 --drones 1 --hours 2 --set crowd_trials=0 --set bound=false --set find_spare=false --out";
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
