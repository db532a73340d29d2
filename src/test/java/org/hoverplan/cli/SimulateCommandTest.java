package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.planner.Planning;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.SimulationReport;
import org.hoverplan.simulation.Simulation;
import org.hoverplan.simulation.Simulator;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
  @TempDir Path folder;

  private static Run simulate(Object... more) {
    Stream<Object> usual =
        Stream.of(
            "simulate",
            "--drones",
            2,
            "--minutes",
            1,
            "--set",
            "step_s=5",
            "--set",
            "skysearch.effort=0.02",
            "--set",
            "crowd_trials=2");
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private Run onTracks(String rows, Object... more) throws IOException {
    Path tracks =
        Files.writeString(
            folder.resolve("tracks.csv"), "id,time,lon,lat\n" + rows.replace('|', '\n'));
    return simulate(
        Stream.concat(
                Stream.of("--area", "9.99,49.99,10.01,50.01", "--tracks", tracks), Stream.of(more))
            .toArray());
  }

  @Test
  void theFilesAreTheSameAtAnyThreadCountAndReopen() throws IOException {
    for (int threads : new int[] {1, 3}) {
      Run run =
          simulate(
              "--map",
              "maps/demo.geojson",
              "--area",
              400,
              "--crowd",
              15,
              "--problem",
              "sum-rate",
              "--threads",
              threads,
              "--out",
              folder.resolve("on" + threads));
      assertThat(run.out()).as(run.err()).contains("Staying put", "15 walk the streets");
    }
    for (String name : List.of("timeline.csv", "simulation.json", "report.html")) {
      assertThat(folder.resolve("on1").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("on3").resolve(name));
    }
    List<String> lines = Files.readAllLines(folder.resolve("on1/timeline.csv"));
    assertThat(lines)
        .hasSize(14)
        .first()
        .asString()
        .startsWith("time_s,objective,served_users,handovers,flown_m");
    SavedPlan saved = SavedPlan.at(folder.resolve("on1"));
    Simulation simulation = saved.simulation(saved.open(Map.of())).orElseThrow();
    double objective = Double.parseDouble(lines.get(13).split(",", -1)[1]);
    assertThat(simulation.resultAt(60).objective()).isCloseTo(objective, within(1e-6 * objective));
  }

  @ParameterizedTest
  @CsvSource({
    "demand,0,60",
    "coverage,14:00:00,14:01",
    "relay,2025-06-01T23:59:30Z,2025-06-02 02:00:30.0+02:00",
    "fair,1700000000,1700000060",
    "sum-rate,2025/06/01 9:00,01.06.2025 9:01"
  })
  void peopleFollowTheirTracksUnderEveryProblem(String problem, String first, String second)
      throws IOException {
    Run run =
        onTracks(
            "a," + second + ",10,50.001|b," + first + ",10.001,50|a," + first + ",10,50",
            "--problem",
            problem,
            "--launch",
            "10,49.999",
            "--out",
            folder.resolve("out"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    SavedPlan saved = SavedPlan.at(folder.resolve("out"));
    Simulation simulation = saved.simulation(saved.open(Map.of())).orElseThrow();
    assertThat(simulation.usersAt(30).get(0).distanceTo(simulation.usersAt(0).get(0)))
        .isCloseTo(55.6, within(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a,0,10,50|a,soon,10,50; line 3: time is 'soon'",
        "a,0,10,50|a,0,10.001,50; somewhere else at that time",
        "a,0,10,50|a,14:00,10,50; Write all times one way",
        "a,0,50,10; swapped",
        "a,0,10,50|a,5,10,50|,9,10,50; the id of its person"
      })
  void badTracksAreRefused(String rows, String message) throws IOException {
    Run run = onTracks(rows);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void javaWritesWhatTheCommandWrites() throws IOException {
    Run run =
        onTracks(
            "a,0,10,50|a,60,10.005,50",
            "--problem",
            "sum-rate",
            "--out",
            folder.resolve("command"));
    Instance instance =
        Instances.of(
            "area=9.99,49.99,10.01,50.01",
            "tracks=" + folder.resolve("tracks.csv"),
            "drones=2",
            "minutes=1",
            "step_s=5",
            "skysearch.effort=0.02",
            "crowd_trials=2",
            "problem=sum-rate");
    assertThatThrownBy(() -> Simulator.walking(instance)).hasMessageContaining("file of tracks");
    SimulationReport report =
        SimulationReport.of(
            Scenarios.simulator(instance, warning -> {}).run(Progress.NONE), Progress.NONE);
    report.write(folder.resolve("java"));
    assertThat(run.out().lines()).isEqualTo(report.summary());
    for (String name : List.of("timeline.csv", "simulation.json", "report.html")) {
      assertThat(folder.resolve("java").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("command").resolve(name));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed=1", "user_layout=uniform", "skysearch.effort=1"})
  void aSavedPlanIsSimulatedAsItsFlagsAre(String choice) {
    String[] keys = {
      "map=maps/demo.geojson",
      "area=300",
      "users=6",
      "drones=1",
      "problem=sum-rate",
      "bound=false",
      "crowd_trials=0",
      "skysearch.margin_m=0",
      "minutes=0.6",
      choice
    };
    Plans.write(Planning.run(Instances.of(keys)), folder);
    assertThat(SavedPlan.at(folder).scenario(Map.of()).given().containsKey("skysearch.effort"))
        .isEqualTo(choice.startsWith("skysearch"));
    Stream<String> flags = Stream.of(keys).map(key -> "--set=" + key);
    assertThat(Run.of("simulate", folder).out())
        .contains("Staying put")
        .isEqualTo(Run.of(Stream.concat(Stream.of("simulate"), flags).toArray()).out());
  }
}
