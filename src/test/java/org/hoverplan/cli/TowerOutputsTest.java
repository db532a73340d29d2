package org.hoverplan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Track;
import org.hoverplan.io.Plans;
import org.hoverplan.network.RateModel;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.Task;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.CoverageLayer;
import org.hoverplan.simulation.Episode;
import org.hoverplan.simulation.Simulator;
import org.hoverplan.simulation.Timeline;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.hoverplan.view.Town;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands show of towers, and of a plan with no drones. */
class TowerOutputsTest {
  @TempDir Path folder;
  private Result result;
  private Path plan;

  @BeforeEach
  void savePlan() {
    result = Town.planWithTowers(folder);
    plan = folder.resolve("plan");
    Plans.write(result, plan);
  }

  @Test
  void theSummaryCountsThePeopleGainedAndSaysWhatLimitsADrone() throws IOException {
    Path out = folder.resolve("out");
    String summary =
        inTown(
            "plan",
            "--users",
            60,
            "--drones",
            1,
            "--set",
            "tower_bandwidth_hz=2e6",
            "--set",
            "backhaul_bps=5e6",
            "--out",
            out);
    Result saved = Plans.read(out.resolve("plan.json"));
    int without = saved.servedWithoutDrones().orElseThrow();
    assertThat(summary)
        .startsWith(saved.evaluation().servedUsers() + " of 60 people get service, ")
        .containsSubsequence(
            "than without drones",
            "What would help most?",
            "Caution: ",
            "height_m",
            "For researchers",
            "Served demand")
        .containsPattern("Without drones +" + without + "\\R")
        .containsPattern("People gained +" + (saved.evaluation().servedUsers() - without) + ",")
        .contains(
            "its backhaul",
            saved.instance().problem().format(saved.objectiveUnder(RateModel.LTE))
                + " at these positions");
    assertThat(out.resolve("report.html"))
        .content(UTF_8)
        .contains(
            "People gained",
            "its backhaul",
            "2 of 3 are up",
            "user of a tower",
            "<title>Sector mast-n</title>");
    assertThat(inTown("plan", "--crowd", 20, "--set", "crowd_trials=3", "--set", "show_lte=false"))
        .containsPattern("People gained +about -?\\d+, expected")
        .doesNotContain("LTE");
  }

  @Test
  void coverageNumbersTheTowersAfterTheDrones() {
    Coverage coverage =
        Coverage.of(result.instance(), result.plan().positions(), new Grid(119, 139, 2, 1, 1));
    assertThat(CoverageLayer.SERVER.value(coverage, 1, 0)).isEqualTo(3);
    assertThat(
            run(
                "coverage",
                plan.resolve("plan.json"),
                "--cell",
                10,
                "--out",
                folder.resolve("both")))
        .containsPattern("by towers +[1-9]")
        .containsPattern("by drones +[1-9]");
    assertThat(
            run(
                "coverage",
                "--map",
                Town.map(folder),
                "--area",
                400,
                "--towers",
                Town.towers(folder),
                "--cell",
                10,
                "--out",
                folder.resolve("alone")))
        .containsPattern("Covered +[1-9]")
        .doesNotContain("line of sight");
  }

  @Test
  void theExportsHoldTowersSectorsAndTheirUsers() throws IOException {
    List<String> features = new ArrayList<>();
    for (JsonNode feature :
        new ObjectMapper().readTree(plan.resolve("plan.geojson").toFile()).get("features")) {
      JsonNode own = feature.get("properties");
      features.add(
          (own.get("kind").asText()
                  + " "
                  + own.path("id").asText()
                  + " "
                  + own.path("tower").asText(""))
              .strip());
    }
    assertThat(features)
        .contains("tower ruin", "sector mast-n", "user east mast-s", "link east mast-s")
        .doesNotContain("sector ruin");
    run("export", plan, "--to", "kml", "--out", folder.resolve("plan.kml"));
    assertThat(folder.resolve("plan.kml"))
        .content(UTF_8)
        .contains(
            "<name>ruin</name><styleUrl>#tower-down<",
            "<name>Sector mast-s</name><styleUrl>#tower<",
            "<name>mast-s to east</name><styleUrl>#tower-user<");
    run("export", plan, "--to", "gltf", "--out", folder.resolve("plan.glb"));
    assertThat(folder.resolve("plan.glb"))
        .content(ISO_8859_1)
        .contains("Links of towers", "Sector mast-n", "Masts", "azimuth_deg");
  }

  @Test
  void aPlanWithNoDronesIsReportedExportedAndSimulated() {
    Path out = folder.resolve("none");
    double[] launch = Cities.FRAME.toLonLat(-100, -100);
    assertThat(
            inTown(
                "plan",
                "--users",
                3,
                "--drones",
                "auto",
                "--launch",
                launch[0] + "," + launch[1],
                "--out",
                out))
        .contains("No drone is needed")
        .doesNotContain("height_m", "take off");
    assertThat(out.resolve("report.html")).content(UTF_8).contains("No drones for 3 users");
    run("export", out, "--to", "kml", "--out", folder.resolve("none.kmz"));
    run("export", out, "--to", "gltf", "--out", folder.resolve("none.glb"));
    assertThat(Run.of("export", out, "--to", "qgc", "--out", folder.resolve("missions")).err())
        .contains("no mission to fly");
    assertThat(
            inTown(
                "simulate",
                "--users",
                3,
                "--drones",
                "auto",
                "--minutes",
                1.2,
                "--out",
                folder.resolve("walk")))
        .contains("the towers served alone")
        .containsPattern("Outages +0 +0");
  }

  @Test
  void aWalkFromOneSectorToAnotherIsAHandoverAndNoOutage() {
    Track walk =
        new Track(
            List.of(
                new Track.Fix(0, new Point3(120, 21, 1.5)),
                new Track.Fix(60, new Point3(120, 150, 1.5))));
    Instance instance = result.instance().with("minutes", 1).with("step_s", 20);
    Timeline timeline =
        Timeline.of(
            Simulator.following(instance, Map.of("walker", walk)).run(Progress.NONE),
            Progress.NONE);
    assertThat(timeline.handovers()).isEqualTo(1);
    assertThat(timeline.outagesS()).isEmpty();
  }

  @Test
  void theVanStaysWhereTheFirstPlanOfASimulationPutIt() {
    List<Point3> vans = new ArrayList<>();
    Planner still =
        new Planner() {
          @Override
          public String name() {
            return "still";
          }

          @Override
          public Proposal plan(Task task) {
            vans.add(task.instance().baseStation().orElseThrow());
            return Proposal.of(List.of(Town.DRONE));
          }
        };
    Instance instance =
        Instances.on(Instances.blocks(1), "users=20", "drones=1").toBuilder()
            .planner(still)
            .set("backhaul_bandwidth_hz", 1e6)
            .set("base_station", "auto")
            .set("minutes", 1)
            .set("step_s", 10)
            .build();
    Episode episode = Simulator.walking(instance).reset(1);
    Point3 van = episode.result().instance().baseStation().orElseThrow();
    vans.clear();
    while (!episode.isOver()) {
      episode.step();
    }
    assertThat(vans).singleElement().matches(seen -> seen.distanceTo(van) < 0.01);
  }

  @Test
  void aStudyHasThePeopleGainedOnlyWithTowers() throws IOException {
    Path with = folder.resolve("with");
    assertThat(
            inTown(
                "compare",
                "--planners",
                "kmeans",
                "--knowledge",
                "map",
                "--runs",
                1,
                "--users",
                30,
                "--vary",
                "towers_down=ruin,[mast-s,mast-n]",
                "--out",
                with))
        .contains("people gained");
    List<String> rows = Files.readAllLines(with.resolve("runs.csv"));
    assertThat(rows.get(0))
        .endsWith("final_sum_rate_bps,served_without_drones,people_gained,expected_people_gained");
    assertThat(rows.get(2)).matches(".*,0,[1-9]\\d*,");
    run(
        "compare",
        "--planners",
        "kmeans",
        "--runs",
        1,
        "--users",
        5,
        "--out",
        folder.resolve("without"));
    assertThat(Files.readAllLines(folder.resolve("without").resolve("runs.csv")).get(0))
        .endsWith("final_sum_rate_bps");
  }

  private String inTown(String command, Object... flags) {
    return run(
        Stream.of(
                List.<Object>of(
                    command,
                    "--map",
                    Town.map(folder),
                    "--area",
                    400,
                    "--towers",
                    Town.towers(folder)),
                command.equals("compare")
                    ? List.<Object>of()
                    : List.<Object>of("--planner", "kmeans"),
                List.of(flags))
            .flatMap(List::stream)
            .toArray());
  }

  private static String run(Object... words) {
    Run run = Run.of(words);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out();
  }
}
