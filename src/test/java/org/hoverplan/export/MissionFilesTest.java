package org.hoverplan.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.hoverplan.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans of fixed positions that are hard to turn into missions, saved and then exported. */
class MissionFilesTest {
  @TempDir Path folder;

  private Run export(String drones, Object... flags) throws IOException {
    Path table = Files.writeString(folder.resolve("drones.csv"), "id,lon,lat,height_m\n" + drones);
    List<Object> args = new ArrayList<>(List.of("plan", "--drones", table, "--planner", "fixed"));
    args.addAll(List.of("--area", "9.997,49.998,10.003,50.002", "--users", 3, "--out", folder));
    args.addAll(
        List.of("--set", "bound=false", "--set", "find_spare=false", "--set", "crowd_trials=0"));
    args.addAll(List.of(flags));
    Run plan = Run.of(args.toArray());
    assertThat(plan.exitCode()).as(plan.err()).isZero();
    String launch =
        args.contains("--launch") ? "" + args.get(args.indexOf("--launch") + 1) : "10,50";
    return Run.of(
        "export",
        folder.resolve("plan.json"),
        "--to=qgc",
        "--launch",
        launch,
        "--out",
        folder.resolve("qgc"));
  }

  private PlanFile accepted() throws IOException {
    PlanFile mission = PlanFile.read(folder.resolve("qgc/a.plan"));
    assertThat(mission.faults()).isEmpty();
    return mission;
  }

  private Path building(double lon, double heightM) throws IOException {
    return Files.writeString(
        folder.resolve("map.geojson"),
        """
        {"type":"Feature","id":"b","properties":{"height":%3$s},"geometry":{"type":"Polygon","coordinates":
        [[[%1$s,49.9998],[%2$s,49.9998],[%2$s,50.0002],[%1$s,50.0002],[%1$s,49.9998]]]}}
        """
            .formatted(lon - 0.0002, lon + 0.0002, heightM));
  }

  @Test
  void aLongHoverAndALongLegAreSplit() throws IOException {
    export("a,10.001,50,50", "--launch", "9.985,50", "--set", "endurance_min=2400");
    List<PlanFile.Item> loiters =
        accepted().items().stream().filter(item -> item.command() == PlanFile.LOITER_TIME).toList();
    assertThat(loiters).hasSize(3);
    assertThat(loiters.stream().mapToDouble(item -> item.params().get(0)).sum())
        .isEqualTo(
            new ObjectMapper()
                .readTree(folder.resolve("plan.json").toFile())
                .at("/drones/0/flight/station_s")
                .asDouble());
  }

  @Test
  void aHoverLevelWithItsPadHasAHeight() throws IOException {
    export("a,10.001,50,40", "--map", building(10, 40));
    assertThat(accepted().items())
        .filteredOn(item -> item.command() == PlanFile.LOITER_TIME)
        .singleElement()
        .matches(item -> Math.abs(item.place().z) < 0.1);
  }

  @Test
  void aCircleIsStillACircleInASavedPlan() throws IOException {
    Path zones =
        Files.writeString(
            folder.resolve("zones.geojson"),
            """
            {"type":"Feature","properties":{"radius_m":100},"geometry":{"type":"Point","coordinates":[10,50.0015]}}
            """);
    Run run = export("a,10.001,50,50", "--no-fly", zones);
    JsonNode fence = accepted().root().path("geoFence");
    assertThat(fence.path("polygons")).isEmpty();
    assertThat(fence.path("circles")).hasSize(1);
    assertThat(fence.at("/circles/0/circle/radius").asDouble()).isCloseTo(100, within(0.002));
    assertThat(fence.at("/circles/0/circle/center/0").asDouble()).isCloseTo(50.0015, within(1e-7));
    assertThat(run.out())
        .contains(
            "FENCE_ENABLE 1, FENCE_TYPE 5, FENCE_ALT_MAX 60",
            "drone a is clear",
            "can see drone a");
  }

  @Test
  void ofManyDistantZonesTheNearestAreNamed() throws IOException {
    StringJoiner zones =
        new StringJoiner(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}");
    for (int zone = 35; zone > 0; zone--) {
      zones.add(
          """
          {"type":"Feature","id":"z%s","properties":{"radius_m":5},"geometry":{"type":"Point","coordinates":[10,%s]}}
          """
              .formatted(zone, 50.01 + zone * 1e-4));
    }
    Path file = Files.writeString(folder.resolve("zones.geojson"), zones.toString());
    assertThat(export("a,10.001,50,50", "--no-fly", file).out())
        .contains("zones z1, z2, ", "z29 and z30, and 5 more beyond those.");
  }

  @Test
  void aDroneBehindATowerIsTold() throws IOException {
    assertThat(export("a,10.002,50,40", "--map", building(10.001, 80)).out())
        .contains(
            "drone a is blocked from its hover by the building",
            "RTL_ALT 8500",
            "RTL_RETURN_ALT 85",
            "FENCE_ALT_MAX 95",
            "cannot see drone a");
    assertThat(
            export(
                    "a,10.002,50,40",
                    "--map",
                    building(10.001, 150),
                    "--launch",
                    "10,50",
                    "--set",
                    "descent_mps=3")
                .out())
        .contains("SmartRTL", "RTL_TYPE 2", "WPNAV_SPEED_DN 300", "MPC_Z_V_AUTO_DN 3")
        .doesNotContain("RTL_ALT", "WPNAV_SPEED_UP");
  }

  @Test
  void aKnownConflictIsRefusedAndNothingIsWritten() throws IOException {
    Run run = export("a,10.001,50,50\nb,10.001,50,51");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("Drones a and b come within 1 m");
    assertThat(folder.resolve("qgc")).doesNotExist();
  }
}
