package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

class ExportMissionsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  /** Two drones east of 10 E, 50 N, behind a no-fly zone. */
  private Path plan(Object... more) throws IOException {
    Path drones =
        Files.writeString(
            folder.resolve("drones.csv"),
            "id,lon,lat,height_m\nfar,10.004,50,80\n../near,10,50.001,40\n");
    Path zone =
        Files.writeString(
            folder.resolve("zone.geojson"),
            "{\"type\":\"Polygon\",\"coordinates\":[[[10.001,49.9995],[10.002,49.9995],[10.002,50.0005],[10.001,50.0005],[10.001,49.9995]]]}");
    Stream<Object> usual =
        Stream.of(
            "plan",
            "--area",
            "9.995,49.997,10.005,50.003",
            "--users",
            3,
            "--drones",
            drones,
            "--no-fly",
            zone,
            "--planner",
            "fixed",
            "--set",
            "bound=false",
            "--set",
            "find_spare=false",
            "--out",
            folder.resolve("plan"));
    Run run = Run.of(Stream.concat(usual, Stream.of(more)).toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return folder.resolve("plan/plan.json");
  }

  @Test
  void oneBuildingIsCountedAsOne() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("map.csv"),
            "WKT\n\"POLYGON ((9.9999 50.0005, 10.0001 50.0005, 10.0001 50.0006, 9.9999 50.0005))\"");
    Path plan = plan("--launch", "10,50", "--map", map);

    assertThat(Run.of("export", plan, "--to", "qgc", "--out", folder.resolve("qgc")).out())
        .contains("1 guessed height, among the 1 building within");
  }

  @Test
  void aMissionFliesThePlansRouteOutAndBack() throws IOException {
    Path plan = plan("--launch", "10,50");
    Run run = Run.of("export", plan, "--to", "qgc", "--out", folder.resolve("qgc"));
    assertThat(run.out())
        .contains("never been flown", "wires, cranes or trees", "0 guessed heights");
    assertThat(folder.resolve("qgc").toFile().list())
        .containsExactlyInAnyOrder("far.plan", "_._near.plan", "briefing.html");

    JsonNode root = JSON.readTree(folder.resolve("qgc/far.plan").toFile());
    // The versions that MAVSDK's importer insists on.
    assertThat(
            Stream.of("", "/mission", "/geoFence", "/rallyPoints")
                .map(part -> root.at(part + "/version").asInt()))
        .containsExactly(1, 2, 2, 2);
    List<JsonNode> items = new ArrayList<>();
    root.at("/mission/items").forEach(items::add);
    assertThat(items)
        .allMatch(item -> item.path("params").size() == 7 && item.path("autoContinue").asBoolean());
    assertThat(
            items.stream()
                .map(item -> item.path("command").asText())
                .collect(Collectors.joining(" ")))
        .matches("22 178 (16 )+19 (16 )+21");
    assertThat(items.get(items.size() - 1).path("doJumpId").asInt()).isEqualTo(items.size());

    JsonNode flight = JSON.readTree(plan.toFile()).at("/drones/0/flight");
    List<JsonNode> places = items.stream().filter(item -> item.path("frame").asInt() == 3).toList();
    int last = flight.path("route").size() - 1;
    assertThat(places).hasSize(2 * last);
    for (int i = 0; i < places.size(); i++) {
      JsonNode waypoint = flight.path("route").get(last - Math.abs(i + 1 - last));
      assertThat(places.get(i).at("/params/4").asDouble())
          .isCloseTo(waypoint.path("lat").asDouble(), within(1e-8));
      assertThat(places.get(i).at("/params/5").asDouble())
          .isCloseTo(waypoint.path("lon").asDouble(), within(1e-8));
      assertThat(places.get(i).at("/params/6").asDouble())
          .isCloseTo(waypoint.path("height_m").asDouble(), within(1e-3));
    }
    assertThat(places.get(last - 1).at("/params/0").asDouble())
        .isEqualTo(flight.path("station_s").asDouble());

    JsonNode fence = root.at("/geoFence/polygons/0");
    assertThat(fence.path("inclusion").asBoolean(true)).isFalse();
    Coordinate[] ring =
        IntStream.rangeClosed(0, 4)
            .mapToObj(i -> fence.path("polygon").get(i % 4))
            .map(at -> new Coordinate(at.get(1).asDouble(), at.get(0).asDouble()))
            .toArray(Coordinate[]::new);
    assertThat(Orientation.isCCW(ring)).isFalse();
  }

  @Test
  void aPlanWithNoLaunchPointNeedsOneThatReachesItsDrones() throws IOException {
    Path plan = plan();
    Path out = folder.resolve("qgc");
    assertThat(Run.of("export", plan, "--to", "qgc", "--out", out).err()).contains("--launch");
    Run tooFar =
        Run.of(
            "export",
            plan,
            "--to",
            "qgc",
            "--launch",
            "10,50",
            "--set",
            "endurance_min=2.4",
            "--out",
            out);
    assertThat(tooFar.exitCode()).isEqualTo(2);
    assertThat(tooFar.err()).contains("Drone far is too far").doesNotContain("near");
    assertThat(
            Run.of(
                    "export",
                    plan,
                    "--to=qgc",
                    "--launch=10,50",
                    "--set=endurance_min=0.1",
                    "--out",
                    out)
                .err())
        .contains("Drone ../near is too far");
    assertThat(out).doesNotExist();
    assertThat(Run.of("export", plan, "--to", "qgc", "--launch", "10,50", "--out", out).exitCode())
        .isZero();
  }

  @Test
  void heightsCountFromTheLaunchPoint() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("roof.geojson"),
            """
            {"type":"Feature","properties":{"height":25},"geometry":{"type":"Polygon","coordinates":
            [[[9.9998,49.9998],[10.0002,49.9998],[10.0002,50.0002],[9.9998,50.0002],[9.9998,49.9998]]]}}
            """);
    Run.of(
        "export",
        plan("--map", map, "--launch", "10,50"),
        "--to",
        "qgc",
        "--out",
        folder.resolve("qgc"));
    Map<Integer, Double> heightOfCommand = new HashMap<>();
    for (JsonNode item :
        JSON.readTree(folder.resolve("qgc/far.plan").toFile()).at("/mission/items")) {
      assertThat(item.path("Altitude").asDouble()).isEqualTo(item.at("/params/6").asDouble());
      heightOfCommand.put(item.path("command").asInt(), item.at("/params/6").asDouble());
    }
    // From a roof at 25 m, it takes off (22) to 31 m, hovers (19) at 80 m and lands (21) there
    // again.
    assertThat(heightOfCommand).containsAllEntriesOf(Map.of(22, 6.0, 19, 55.0, 21, 0.0));
  }
}
