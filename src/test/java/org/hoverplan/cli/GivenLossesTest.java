package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.export.Exports;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.Service;
import org.hoverplan.report.internal.Reports;
import org.hoverplan.testing.Instances;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GivenLossesTest {
  private static final String MAP =
      """
      {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"height":60},"geometry":{"type":"Polygon",
      "coordinates":[[[10.0004,-0.0003],[10.0006,-0.0003],[10.0006,0.0003],[10.0004,0.0003],[10.0004,-0.0003]]]}}]}
      """;
  private static final String ROWS =
      "drone,user,path_loss_db/d1,ann,80/d1,bob,110/d2,ann,100/d2,bob,90";

  @TempDir Path folder = Path.of("");

  @BeforeEach
  void writeInputs() throws IOException {
    write("map.geojson", MAP);
    write("users.csv", "id,lon,lat/ann,10,0/bob,10.001,0");
    write("drones.csv", "id,lon,lat,height_m/d1,10,0.0001,80/d2,10.001,0.0001,80");
    write("towers.csv", "id,lon,lat/mast,10,0.001");
    write(
        "job.yaml",
        "map: map.geojson/area: 400/problem: sum-rate/fading: none/bound: false/find_spare: false");
  }

  /** A slash ends a line. */
  private Path write(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
  }

  private Run plan(String rows, Object... flags) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "plan",
                folder.resolve("job.yaml"),
                "--users",
                folder.resolve("users.csv"),
                "--drones",
                folder.resolve("drones.csv"),
                "--losses",
                write("losses.csv", rows)));
    words.addAll(List.of(flags));
    return Run.of(words.toArray());
  }

  /** The plan on these losses, saved and opened again. */
  private Result saved(String rows, String... settings) throws IOException {
    return saved(
        Scenarios.load(
            job(settings)
                .with("users", folder.resolve("users.csv"))
                .with("drones", folder.resolve("drones.csv"))
                .with("losses", write("losses.csv", rows))));
  }

  private Result saved(Instance instance) {
    Plans.write(Planning.run(instance), folder.resolve("out"));
    return Plans.read(folder.resolve("out/plan.json"));
  }

  private Scenario job(String... settings) {
    return Scenarios.read(folder.resolve("job.yaml")).with(Instances.scenario(settings).given());
  }

  private static Service service(Result result, int user) {
    return result.evaluation().services().get(user).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"demand", "sum-rate", "fair", "relay", "coverage"})
  void theOutputOfLossGivesThePlanItsOwnFigures(String problem) {
    Result original =
        saved(
            Scenarios.load(
                job(
                    "crowd=12",
                    "drones=2",
                    "planner=kmeans",
                    "problem=" + problem,
                    "crowd_trials=1",
                    "path_loss=knife-edge")));
    Path pairs = folder.resolve("pairs.csv");
    Run.of("loss", folder.resolve("out"), "--out", pairs);

    // The model is another, so only the file can give these figures.
    Result again =
        saved(
            SavedPlan.at(folder.resolve("out"))
                .instance(Map.of("losses", pairs.toString(), "path_loss", "free-space")));
    assertThat(again.plan().positions()).isEqualTo(original.plan().positions());
    assertThat(again.objective()).isCloseTo(original.objective(), withinPercentage(1e-4));
    assertThat(again.evaluation().losShare()).isEqualTo(original.evaluation().losShare());
    assertThat(again.instance().isCrowd()).isFalse();
    assertThat(again.analysis().freshCrowds()).isEmpty();
  }

  /** The noise is far below the other drone, so each SINR is the difference of two losses. */
  @Test
  void thePlanIsScoredOnTheLossesAndReopensWithoutTheirFile() throws IOException {
    assertThat(plan(ROWS).out())
        .contains("on the losses of losses.csv", "there is no bound", "comes from the losses of")
        .doesNotContain("model of the radio");
    saved(ROWS, "bound=true");
    Files.delete(folder.resolve("losses.csv"));

    Result result = Plans.read(folder.resolve("out/plan.json"));
    assertThat(service(result, 0).pathLossDb()).isCloseTo(80, within(1e-9));
    assertThat(service(result, 0).sinrDb()).isCloseTo(20, within(0.05));
    assertThat(service(result, 1).pathLossDb()).isCloseTo(90, within(1e-9));
    assertThat(result.analysis().bound()).isEmpty();
    assertThat(Run.of("plan", folder.resolve("out"), "--set", "power_dbm=31").out())
        .contains("on the losses of");
    assertThat(Run.of("plan", folder.resolve("out"), "--set", "losses=none").out())
        .contains("with the map");
    try (OutputFiles files = new OutputFiles()) {
      Reports.addPlan(files, folder.resolve("report"), result, Optional.empty(), Optional.empty());
      files.commit();
    }
    assertThat(folder.resolve("report/report.html"))
        .content()
        .contains("on the losses of")
        .doesNotContain("ground that sees");
    assertThat(Exports.writeKml(result, folder.resolve("plan.kml"))).as("overlay").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"demand", "sum-rate", "fair", "relay", "coverage"})
  void aUserWithNoPathGetsNoRate(String problem) throws IOException {
    Result result =
        saved(
            "id;los;path_loss_db/d1:ann;false;80,125/d1:bob;;inf/d2:ann;;Infinity/d2:bob;;inf",
            "problem=" + problem);
    assertThat(result.evaluation().minRateBps()).isLessThan(1e-6);
    if (!result.instance().problem().isMaxMin()) {
      assertThat(service(result, 0).pathLossDb()).isCloseTo(80.125, within(1e-9));
      assertThat(service(result, 0).los()).as("the file's word, not the map's").isFalse();
    }
  }

  @Test
  void aTowerHasAllItsLossesOrKeepsTheModels() throws IOException {
    Object[] flags = {"--towers", folder.resolve("towers.csv"), "--problem", "demand"};
    assertThat(plan(ROWS, flags).out()).contains("no losses for 1 of the towers");
    assertThat(plan(ROWS + "/mast,ann,60", flags).err())
        .contains("lacks 1 of the 6 pairs", "mast:bob");

    Result result =
        saved(
            ROWS + "/mast,ann,60/mast,bob,inf",
            "problem=demand",
            "towers=" + folder.resolve("towers.csv"));
    assertThat(result.notes()).noneMatch(note -> note.contains("no losses for"));
    assertThat(service(result, 0).isFromTower()).isTrue();
    assertThat(service(result, 0).pathLossDb()).isCloseTo(60, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /d2,bob,90 | ''                   | lacks 1 of the 4 pairs, the first being d2:bob
      d2,bob,90  | d2,bob,90/d1,ann,80  | line 6: the pair d1:ann is on line 2 too
      d2,bob     | d3,bob               | names the drone or tower 'd3'
      d2,bob     | d2,cat               | names the user 'cat'
      ,90        | ,-90                 | not a gain
      ,90        | ,1e-9                | not a gain
      ,90        | ,                    | inf where there is no path
      ,90        | ,NaN                 | line 5: path_loss_db is 'NaN'
      """)
  void aFaultyFileIsRefused(String part, String replacement, String message) throws IOException {
    Run run = plan(ROWS.replace(part, replacement));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void whatNeedsOtherLinksIsRefused() throws IOException {
    assertThat(plan(ROWS, "--planner", "kmeans").err()).contains("kmeans would move them");
    assertThat(plan(ROWS, "--set", "max_height_m=70").err())
        .contains("d1 is outside the height limits");

    Result result = saved(ROWS);
    for (String command : List.of("coverage", "simulate", "compare")) {
      Run run = Run.of(command, folder.resolve("out"), "--out", folder.resolve(command));
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.err()).contains("Set losses to none");
    }
    List<Point3> elsewhere = List.of(new Point3(0, 100, 90), new Point3(0, -100, 90));
    assertThatThrownBy(() -> Result.ofPositions(result.instance(), elsewhere))
        .hasMessageContaining("losses.csv does not have");
  }

  @Test
  void anEditInTheViewerGoesBackToTheModel() throws IOException {
    EditablePlan plan = EditablePlan.of(saved(ROWS));
    assertThat(plan.withProblem(Problem.DEMAND).instance().givenLosses()).isPresent();
    assertThat(
            List.of(
                plan.withDroneMoved(0, new Point3(0, 100, 90)),
                plan.withDroneAdded(new Point3(0, 100, 90))))
        .allMatch(edited -> edited.instance().scenario().find(FileKeys.LOSSES).isEmpty())
        .allMatch(edited -> edited.result().orElseThrow().objective() > 0);
  }
}
