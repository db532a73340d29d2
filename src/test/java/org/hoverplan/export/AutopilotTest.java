package org.hoverplan.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.cli.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Uploads and flies exported missions, knowing only their files and their times of take-off. */
class AutopilotTest {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final double SEPARATION_M = 10;
  private static final double DRIFT_M = 5;

  /** The error of {@link PlanFile}'s flat earth, and of rounding. */
  private static final double SLACK_M = 0.05;

  @TempDir Path folder;

  /** One drone, as each model flies it. */
  private record Flown(String id, double launchS, List<Trace> tracks) {}

  /** A drone's place at each tick, and the last tick until which it stays there. */
  private static final class Trace {
    final Coordinate[] places;
    final int[] stillUntil;

    Trace(List<Coordinate> track) {
      places = track.toArray(Coordinate[]::new);
      stillUntil = new int[places.length];
      for (int tick = places.length - 1; tick >= 0; tick--) {
        boolean stays = tick + 1 < places.length && places[tick].equals3D(places[tick + 1]);
        stillUntil[tick] = stays ? stillUntil[tick + 1] : tick;
      }
    }

    /** The places, with each stay given once. */
    Coordinate[] path() {
      return IntStream.range(0, places.length)
          .filter(tick -> stillUntil[tick] == tick)
          .mapToObj(tick -> places[tick])
          .toArray(Coordinate[]::new);
    }
  }

  @ParameterizedTest(name = "seed {0}: {1} drones, roof {2}, hills {3}, {4}, {5} min")
  @CsvSource({
    "1, 2, false, false, skysearch, 4",
    "2, 3, true, false, skysearch, 25",
    "3, 5, false, true, skysearch, 8",
    "4, 6, true, true, random, 8",
    "5, 8, true, false, random, 12",
    "6, 9, false, true, random, 12",
    "7, 12, false, false, skysearch, 15",
    "8, 12, true, true, skysearch, 15"
  })
  void missionsAreAcceptedFitTheBatteryAndKeepApart(
      long seed, int drones, boolean roof, boolean hills, String planner, double enduranceMin)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    Path map = Files.writeString(folder.resolve("town.geojson"), town(random, roof));
    List<Polygon> zones = zones(random);
    Path zoneFile =
        Files.writeString(
            folder.resolve("zones.geojson"),
            collection(zones.stream().map(zone -> feature(zone, ""))));
    List<Object> plan = new ArrayList<>(List.of("plan", "--map", map, "--no-fly", zoneFile));
    plan.addAll(List.of("--users", 30, "--drones", drones, "--seed", seed, "--planner", planner));
    plan.addAll(List.of("--launch", "10,50", "--set", "endurance_min=" + enduranceMin));
    plan.addAll(List.of("--set", "bound=false", "--set", "find_spare=false", "--out", folder));
    plan.addAll(List.of("--set", "crowd_trials=0", "--set", "speed_mps=" + (7 + seed % 9)));
    if (planner.equals("skysearch")) {
      plan.addAll(List.of("--set", "skysearch.effort=0.02"));
    }
    if (hills) {
      plan.addAll(
          List.of("--terrain", Files.writeString(folder.resolve("hills.asc"), hills(random))));
    }
    run(plan.toArray());
    run("export", folder.resolve("plan.json"), "--to", "qgc", "--out", folder.resolve("qgc"));

    List<Flown> fleet = new ArrayList<>();
    for (JsonNode drone :
        new ObjectMapper().readTree(folder.resolve("plan.json").toFile()).path("drones")) {
      String id = drone.path("id").asText();
      PlanFile mission = PlanFile.read(folder.resolve("qgc/" + id + ".plan"));
      assertThat(mission.faults()).as(id).isEmpty();
      Flown flown = new Flown(id, drone.at("/flight/launch_s").doubleValue(), tracks(mission));
      for (Trace trace : flown.tracks) {
        Coordinate[] track = trace.places;
        assertThat((track.length - 1) * AutopilotModel.TICK_S)
            .as(id)
            .isLessThanOrEqualTo(60 * enduranceMin);
        assertThat(track[track.length - 1].distance3D(mission.home())).as(id).isLessThan(SLACK_M);
      }
      Geometry closed = mission.fencedOff();
      Geometry path =
          DouglasPeuckerSimplifier.simplify(
              GEOMETRY.createLineString(flown.tracks.get(0).path()), 1e-3);
      assertThat(path.distance(closed)).as(id).isGreaterThan(DRIFT_M - SLACK_M);
      assertThat(zones).as(id).allMatch(closed.buffer(SLACK_M)::covers);
      for (Flown other : fleet) {
        assertThat(closestM(flown, other))
            .as(id + " and " + other.id)
            .isGreaterThan(SEPARATION_M - SLACK_M);
      }
      fleet.add(flown);
    }
    assertThat(fleet).hasSize(drones);
  }

  private static void run(Object... args) {
    Run run = Run.of(args);
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  private static List<Trace> tracks(PlanFile mission) {
    return Stream.of(AutopilotModel.values())
        .flatMap(model -> Stream.of(model.fly(mission, false), model.fly(mission, true)))
        .map(Trace::new)
        .toList();
  }

  /** While both are in the air, under any two models, with each up to 10 s early or late. */
  private static double closestM(Flown one, Flown other) {
    double closestM = Double.POSITIVE_INFINITY;
    for (Trace first : one.tracks) {
      for (Trace second : other.tracks) {
        for (int lateS = -20; lateS <= 20; lateS++) {
          int lead =
              (int) Math.round((one.launchS + lateS - other.launchS) / AutopilotModel.TICK_S);
          int end = Math.min(first.places.length, second.places.length - lead);
          for (int tick = Math.max(0, -lead); tick < end; ) {
            double distanceM = first.places[tick].distance3D(second.places[tick + lead]);
            closestM = Math.min(closestM, distanceM);
            // Nothing changes while both hover, and then they close in by less than 1.5 m a tick.
            tick = Math.min(first.stillUntil[tick], second.stillUntil[tick + lead] - lead);
            tick += Math.max(1, (int) ((distanceM - SEPARATION_M) / 1.5));
          }
        }
      }
    }
    return closestM;
  }

  /** Blocks of 15 to 90 m round a square, on which a hall with a flat roof may stand. */
  private static String town(SplittableRandom random, boolean roof) {
    List<String> buildings = new ArrayList<>();
    if (roof) {
      buildings.add(feature(box(0, 0, 35), "\"height\":28"));
    }
    for (int east = -240; east <= 240; east += 80) {
      for (int north = -240; north <= 240; north += 80) {
        if (east != 0 || north != 0) {
          buildings.add(
              feature(
                  box(east, north, random.nextDouble(12, 28)),
                  "\"height\":" + random.nextInt(15, 90)));
        }
      }
    }
    return collection(buildings.stream());
  }

  /** Two circles and two ragged zones, with many times the corners that a fence can have. */
  private static List<Polygon> zones(SplittableRandom random) {
    List<Polygon> zones = new ArrayList<>();
    for (int quarter = 0; quarter < 4; quarter++) {
      double bearing = (quarter + random.nextDouble(0.5)) * Math.PI / 2;
      double distanceM = random.nextDouble(120, 200);
      double raggedM = quarter % 2 * 15;
      Coordinate[] ring = new Coordinate[91];
      for (int i = 0; i < 90; i++) {
        double radiusM = 30 + raggedM * random.nextDouble();
        ring[i] =
            new Coordinate(
                distanceM * Math.cos(bearing) + radiusM * Math.cos(i * Math.PI / 45),
                distanceM * Math.sin(bearing) + radiusM * Math.sin(i * Math.PI / 45));
      }
      ring[90] = ring[0];
      zones.add(GEOMETRY.createPolygon(ring));
    }
    return zones;
  }

  /** An Esri ASCII grid of waves, 50 m from trough to crest. */
  private static String hills(SplittableRandom random) {
    StringBuilder grid =
        new StringBuilder(
            "ncols 60\nnrows 60\nxllcorner 9.985\nyllcorner 49.985\ncellsize 0.0005\n");
    double phase = random.nextDouble(2 * Math.PI);
    for (int row = 0; row < 60; row++) {
      for (int column = 0; column < 60; column++) {
        grid.append(200 + 15 * Math.sin(phase + column / 2.5) + 10 * Math.cos(row / 2.0))
            .append(' ');
      }
      grid.append('\n');
    }
    return grid.toString();
  }

  private static Geometry box(double east, double north, double halfM) {
    return GEOMETRY.toGeometry(
        new Envelope(east - halfM, east + halfM, north - halfM, north + halfM));
  }

  private static String feature(Geometry outline, String properties) {
    return Stream.of(outline.getCoordinates())
        .map(at -> "[" + (10 + at.x / PlanFile.EAST_M) + "," + (50 + at.y / PlanFile.NORTH_M) + "]")
        .collect(
            Collectors.joining(
                ",",
                "{\"type\":\"Feature\",\"properties\":{"
                    + properties
                    + "},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[",
                "]]}}"));
  }

  private static String collection(Stream<String> features) {
    return features.collect(
        Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"));
  }
}
