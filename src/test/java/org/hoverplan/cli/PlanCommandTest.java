package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.testing.Instances;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class PlanCommandTest {
  private static final String TOWN = "src/test/resources/releases/";
  private static final String SCENARIO = "src/test/resources/format-1/scenario.yaml";

  @TempDir Path folder;

  static Stream<String> commands() {
    return Commands.addTo(new CommandLine(new Main())).getSubcommands().keySet().stream();
  }

  private JsonNode json(String file) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(file).toFile());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandsHelpHasItsOwnExample(String command) {
    assertThat(Run.of(command, "--help").out())
        .containsPattern("(?s)Examples?:.*hoverplan " + command);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shinjuku.geojson", "manhattan.osm.pbf"})
  void theMainJobRunsOnARealCity(String map) throws IOException {
    Run run =
        Run.of(
            "plan",
            "scenarios/map-based-relays.yaml",
            "--map",
            Requires.shared("maps/" + map),
            "--planner",
            "los-centroid",
            "--out",
            folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("Worst user", "17 of 17", "gap");
    JsonNode plan = json("plan.json");
    assertThat(plan.path("metrics").fieldNames())
        .toIterable()
        .contains(
            "objective",
            "predicted_objective",
            "upper_bound",
            "served_users",
            "sum_rate_bps",
            "min_rate_bps",
            "jain_index",
            "los_share");
    assertThat(plan.path("users").path(0).fieldNames())
        .toIterable()
        .contains(
            "id",
            "lon",
            "lat",
            "height_m",
            "drone",
            "los",
            "path_loss_db",
            "sinr_db",
            "spectral_efficiency",
            "rate_bps");
    assertThat(plan.path("base_station").path("height_m").asDouble()).isGreaterThanOrEqualTo(40);
    assertThat(json("plan.geojson").path("features")).hasSize(2 + 17 + 17 + 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distributed-mechanism",
        "fair-subchannels",
        "learn-as-you-fly",
        "map-based-relays",
        "optimal-and-greedy"
      })
  void eachPapersScenarioRunsAsItIs(String name) {
    Run run = Run.of("plan", "scenarios/" + name + ".yaml", "--set", "bound=false");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("Users served");
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void aPlanRunsAgainToTheSameBytesOnOtherThreads() {
    Run.of(
        "plan", SCENARIO, "--planner", "skysearch", "--threads", 1, "--out", folder.resolve("a"));
    Run.of("plan", folder.resolve("a/plan.json"), "--threads", 3, "--out", folder.resolve("b"));
    for (String file : List.of("plan.json", "plan.geojson", "users.csv")) {
      assertThat(folder.resolve("b").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("a").resolve(file));
    }
  }

  @Test
  void aFaultInAScenarioNamesItsFileAndLine() throws IOException {
    Run run = Run.of("plan", Files.writeString(folder.resolve("s.yaml"), "seed: 1\nproblem: fare"));
    assertThat(run.err()).contains("s.yaml, line 2", "problem", "Did you mean 'fair'");
  }

  @Test
  void doubtfulColumnsAndMovedDronesAreNamed() throws IOException {
    Path users =
        Files.writeString(
            folder.resolve("u.csv"), "lon,lat,Floor height,Demand\n10.0015,50.0002,20,5\n");
    Path drones =
        Files.writeString(
            folder.resolve("d.csv"), "id,lon,lat,height_m\nhigh,10.0015,50.0002,150\n");
    Run run =
        Run.of(
            "plan",
            SCENARIO,
            "--problem",
            "demand",
            "--users",
            users,
            "--drones",
            drones,
            "--planner",
            "fixed");
    assertThat(run.err()).contains("passed over Floor height.", "demand_mbps");
    assertThat(run.out()).contains("Drone high was moved 30 m");
  }

  @Test
  void aTargetAboveTheDemandIsExplained() {
    Run run =
        Run.of(
            "plan",
            "--users",
            3,
            "--drones",
            "auto",
            "--set",
            "max_drones=1",
            "--set",
            "target.min_rate_bps=2e6");
    assertThat(run.out())
        .contains("No fleet can bring 3 of the users", "(gap 0%), over all positions");
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path users =
        Files.writeString(
            folder.resolve("u.csv"),
            "id,lon,lat\n=1+1,10.0015,50.0002\n<b>x</b>,10.0005,50.0003\n");
    Run run = Run.of("plan", SCENARIO, "--users", users, "--out", folder.resolve("out"));
    assertThat(run.err()).contains("<b>x</b>", "inside");
    assertThat(json("out/plan.json").path("users").path(0).path("id").asText()).isEqualTo("=1+1");
    assertThat(folder.resolve("out/users.csv")).content().contains("\n'=1+1,10.0015,50.0002,");
    assertThat(folder.resolve("out/report.html")).content().doesNotContain("<b>x</b>");
  }

  @ParameterizedTest
  @CsvSource({
    "--planer,kmeans,--planner",
    "--planner,skysaerch,Did you mean 'skysearch'",
    "--problem,sumrate,Did you mean 'sum-rate'",
    "--set,clearence_m=3,Did you mean 'clearance_m'",
    "--set,power_dbm,KEY=VALUE",
    "--set,min_height_m=500,above max_height_m",
    "--set,subchannels=1,Raise subchannels",
    "--drones,0,1 to 1000",
    "--users,nobody.csv,nobody.csv",
    "--map,nowhere.geojson,nowhere.geojson",
    "--area,'50,10,50.01,10.01',not on the map",
    "--planner,fixed,--drones FILE",
    "--plugins,src/main,no .jar",
    "--threads,0,--threads"
  })
  void badInputGetsOneMessageAndLeavesEarlierOutputWhole(String flag, String value, String message)
      throws IOException {
    Files.writeString(folder.resolve("plan.json"), "earlier");
    Run run = Run.of("plan", SCENARIO, flag, value, "--out", folder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .contains(message)
        .containsOnlyOnce("hoverplan: ")
        .doesNotContain("Exception");
    assertThat(folder.resolve("plan.json")).hasContent("earlier");
  }

  @ParameterizedTest
  @CsvSource({
    "quota=3,the sum-rate problem",
    "skysearch.effort=2,the planner skysearch",
    "rice_factor_db=3,fading=rice",
    "max_drones=3,--drones auto"
  })
  void aSettingWithNoEffectIsNotIgnoredInSilence(String setting, String need) {
    assertThat(Run.of("plan", SCENARIO, "--set", setting).err())
        .contains("has no effect here: it needs " + need);
  }

  @Test
  void aSavedPlanIsScoredForACrowdWithItsDronesWhereTheyAre() throws IOException {
    Run.of(
        "plan",
        "--users",
        10,
        "--planner",
        "kmeans",
        "--problem",
        "sum-rate",
        "--out",
        folder.resolve("a"));
    Run run =
        Run.of(
            "plan",
            folder.resolve("a"),
            "--planner",
            "fixed",
            "--crowd",
            25,
            "--out",
            folder.resolve("b"));
    assertThat(run.out()).as(run.err()).contains("expected over 300 fresh crowds");
    JsonNode plan = json("b/plan.json");
    assertThat(plan.path("users")).hasSize(25);
    assertThat(plan.at("/drones/2/lon").asDouble())
        .isCloseTo(json("a/plan.json").at("/drones/2/lon").asDouble(), within(1e-9));
    assertThat(plan.at("/metrics/expected_objective").asDouble())
        .isStrictlyBetween(
            plan.at("/metrics/expected_objective_p5").asDouble(),
            plan.at("/metrics/expected_objective_p95").asDouble());
    assertThat(json("a/plan.json").path("metrics").fieldNames())
        .toIterable()
        .contains("other_crowd_objective")
        .doesNotContain("expected_objective");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "power_dbm=-20",
        "bandwidth_hz=1e6",
        "demand_bps=9e7",
        "users=" + TOWN + "users.csv"
      })
  void aSavedPlanWithAChangeScoresAsTheSameFlagsDo(String change) {
    Scenario scenario =
        Instances.scenario(
            "map=" + TOWN + "town.osm",
            "drones=" + Path.of(TOWN, "drones.csv").toAbsolutePath(),
            "users=30",
            "planner=fixed",
            "bound=false",
            "find_spare=false");
    Plans.write(Planning.run(Scenarios.load(scenario)), folder);
    String[] keyAndValue = change.split("=", 2);
    Stream<String> flags =
        scenario.with(keyAndValue[0], keyAndValue[1]).given().entrySet().stream()
            .map(entry -> "--set=" + entry);
    assertThat(Run.of("plan", folder, "--set", change).out())
        .isNotEmpty()
        .isNotEqualTo(Run.of("plan", folder).out())
        .isEqualTo(Run.of(Stream.concat(Stream.of("plan"), flags).toArray()).out());
  }
}
