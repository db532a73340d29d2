package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.testing.PaperScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproduceCommandTest {
  @TempDir Path folder;

  /** On one seed, with settings that make the paper's runs small. */
  private Run reproduce(String paper, String settings, Object... more) {
    Stream<Object> usual = Stream.of("reproduce", paper, "--runs", 1, "--out", folder);
    Stream<String> set = Stream.of(settings.split(" ")).map(setting -> "--set=" + setting);
    return Run.of(Stream.concat(Stream.concat(usual, set), Stream.of(more)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "distributed-mechanism | users=20 fading=none | +200% | 1 2 3 4",
        "fair-subchannels | users=12 subchannels=4 max_drones=2 | 0.945 | 2 3-clusters 3-subchannels 4",
        "learn-as-you-fly | drones=2 fading=none layf.rounds=2 | LAYF is first | 4-above-layf 4-3d-centralized 4-heights-layf-nearest 5-users-layf 6a 6b 7a 7b",
        "map-based-relays | grid_step_m=100 height_step_m=200 | then map-based | 2 3a 3b 4",
        "optimal-and-greedy | blll.trials=2000 grid_heights_m=[100,200] | 78% | 2a 2b 3-blll 4-greedy 5 6"
      })
  void writesEveryFigureWithThePapersNumbers(
      String paper, String settings, String stated, String figures) throws IOException {
    Run run = reproduce(paper, settings);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains(stated).doesNotContain("none", "NaN");
    String report = Files.readString(folder.resolve("report.html"));
    assertThat(report).contains(stated).doesNotContain("NaN", "Infinity");
    for (String figure : figures.split(" ", -1)) {
      assertThat(report)
          .contains(Files.readString(folder.resolve("charts/figure-" + figure + ".svg")).strip());
    }
  }

  @Test
  void onAMapAClaimIsTheRunThatPlanMakes() throws IOException {
    String map = "maps/manhattan-grid.geojson";
    Run run = reproduce("distributed-mechanism", "users=20 fading=none", "--map", map, "--seed", 4);
    Scenario scenario =
        PaperScenarios.of(
            "distributed-mechanism", "users=20", "fading=none", "seed=4", "map=" + map);
    int served = Planning.run(Scenarios.load(scenario)).evaluation().servedUsers();
    assertThat(run.out()).as(run.err()).contains("ours:      " + served + " of 20");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(
            "manhattan-grid.geojson",
            "Blind to the map",
            "Seed 4.",
            "not the paper's: users=20, fading=none.");
    assertThat(Files.readAllLines(folder.resolve("planners/runs.csv"))).hasSize(1 + 4);
  }

  @Test
  void refusesBadInputBeforeItWritesAnything() {
    assertThat(
            List.of(
                reproduce("fair-subchannel", "users=5"),
                reproduce("fair-subchannels", "planner=kmeans"),
                reproduce("fair-subchannels", "users=0"),
                reproduce("fair-subchannels", "users=5", "--map", "absent.geojson")))
        .allMatch(run -> run.exitCode() == 2)
        .extracting(Run::err)
        .satisfiesExactly(
            err -> assertThat(err).contains("fair-subchannels"),
            err -> assertThat(err).contains("choose the planner"),
            err -> assertThat(err).contains("at least one user"),
            err -> assertThat(err).contains("absent.geojson"));
    assertThat(folder).isEmptyDirectory();
  }
}
