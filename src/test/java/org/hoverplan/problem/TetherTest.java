package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.export.Exports;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.internal.Cable;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.simulation.Simulator;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TetherTest {
  /** A low hall, too wide for a cable to reach its middle, and a tower. */
  private static final City CITY =
      Cities.of(
          Cities.box("hall", -140, -60, -20, 60, 0, 20),
          Cities.box("tower", 60, -20, 100, 20, 0, 150));

  private static final Point3 SQUARE = new Point3(20, 0, 0);
  private static final Point3 BESIDE_IT = new Point3(20, 30, 0);
  private static final Point3 HALL = new Point3(-80, 0, 0);

  @TempDir Path folder;

  private static Instance tethered(List<Point3> anchors, String... settings) {
    return Instance.builder()
        .city(CITY)
        .scenario(
            Instances.scenario(
                "tether_m=100",
                "area=300",
                "users=12",
                "drones=2",
                "bound=false",
                "find_spare=false",
                "crowd_trials=0",
                "skysearch.effort=0.02"))
        .scenario(Instances.scenario(settings))
        .anchors(anchors)
        .build();
  }

  private static void assertAnchored(Instance instance, List<Point3> positions) {
    List<Cable> cables = instance.airspace().cables(positions);
    assertThat(cables).hasSameSizeAs(positions);
    for (int drone = 0; drone < cables.size(); drone++) {
      Cable cable = cables.get(drone);
      assertThat(cable.drone().distanceTo(positions.get(drone))).isLessThan(1e-5);
      assertThat(cable.lengthM()).isLessThan(100.0001);
      assertThat(cable.angleDeg()).isGreaterThan(59.999);
      assertThat(cables.subList(0, drone)).allMatch(other -> other.distanceTo(cable) >= 10);
    }
  }

  @Test
  void aVanStandsUnderItsDroneOrOnTheNearestOpenGround() {
    Airspace airspace = tethered(List.of()).airspace();
    assertThat(airspace.maxHeightM()).isEqualTo(100);
    assertThat(
            airspace
                .anchors(List.of(new Point3(21, 1, 100)))
                .get(0)
                .distanceTo(new Point3(21, 1, 0)))
        .isLessThan(1e-5);
    assertThat(airspace.violation(new Point3(21, 1, 100.1)).orElseThrow()).contains("tether_m");
    // From the nearer site, at x = -16, the cable would pass the hall's edge at 1.99 m.
    assertThat(airspace.anchors(List.of(new Point3(-25, 0, 90))))
        .containsExactly(new Point3(-12, 0, 0));
    assertThat(airspace.violation(new Point3(-80, 0, 80)).orElseThrow()).contains("tether_m");
    // Sites are in reach, but their cables would cut the hall's edge.
    assertThat(airspace.violation(new Point3(-33, 0, 34)).orElseThrow())
        .contains("clears the buildings");
    assertThat(tethered(List.of()).with("tether_m", "none").airspace().anchors(List.of(SQUARE)))
        .isEmpty();
  }

  @Test
  void anAnchorInsideABuildingIsOnItsRoof() {
    Airspace airspace = tethered(List.of(HALL), "max_height_m=200").airspace();
    assertThat(airspace.anchors(List.of(new Point3(-80, 0, 120))).get(0).z()).isEqualTo(20);
    assertThat(airspace.allows(new Point3(20, 0, 60))).isFalse();
    assertThat(airspace.nearestAllowed(new Point3(140, 140, 120)).groundDistanceTo(HALL))
        .isCloseTo(50, within(1.0));
  }

  @Test
  void aDroneLeavesItsNearestAnchorToOneThatHasNoOther() {
    List<Point3> positions = List.of(new Point3(20, 12, 80), new Point3(20, -20, 60));
    List<Point3> anchors = tethered(List.of(SQUARE, BESIDE_IT)).airspace().anchors(positions);
    assertThat(anchors.get(0).distanceTo(BESIDE_IT)).isLessThan(1e-5);
    assertThat(anchors.get(1).distanceTo(SQUARE)).isLessThan(1e-5);
  }

  static Stream<String> planners() {
    return Planners.all().stream().map(Planner::name);
  }

  @ParameterizedTest
  @MethodSource("planners")
  void everyPlannerGivesEachDroneAnAnchorOfItsOwn(String planner) {
    Instance instance =
        tethered(List.of(SQUARE, HALL), "users=6", "grid_step_m=30", "height_step_m=30")
            .startingAt(List.of(new Point3(20, 0, 60), new Point3(20, 0, 90)));
    Result result = Planning.run(instance, Planners.named(planner), Progress.NONE);
    assertAnchored(instance, result.plan().positions());
  }

  @Test
  void aReopenedPlanHasTheSameAnchors() throws IOException {
    for (List<Point3> listed : List.of(List.<Point3>of(), List.of(SQUARE, BESIDE_IT, HALL))) {
      Result result = Planning.run(tethered(listed, "drones=3", "area=180"));
      assertAnchored(result.instance(), result.plan().positions());
      Path first = folder.resolve("first" + listed.size());
      Path second = folder.resolve("second" + listed.size());
      Plans.write(result, first);
      Plans.write(Plans.read(first), second);
      JsonNode saved = new ObjectMapper().readTree(first.resolve("plan.json").toFile());
      JsonNode again = new ObjectMapper().readTree(second.resolve("plan.json").toFile());
      assertThat(saved.findValues("anchor")).hasSize(3).isEqualTo(again.findValues("anchor"));
      assertThat(saved.path("anchors")).hasSize(listed.size());
      assertThat(first.resolve("plan.geojson"))
          .content()
          .contains("\"kind\": \"cable\"", "\"kind\": \"anchor\"");
    }
  }

  @Test
  void aMissionRisesAlongTheCableAndOutlastsTheBattery() {
    Instance instance = tethered(List.of(SQUARE, HALL), "endurance_min=1");
    List<Point3> positions = List.of(new Point3(20, 40, 80), new Point3(-80, 0, 90));
    FlightSchedule schedule = instance.airspace().flights(positions).orElseThrow();
    assertThat(schedule.togetherS()).isBetween(8 * 3600.0, 8.1 * 3600);
    Flight flight = schedule.flights().get(0);
    List<Point3> way =
        List.of(SQUARE, new Point3(20, 0, 3.1), new Point3(20, 1.55, 3.1), positions.get(0));
    assertThat(flight.route().waypoints())
        .zipSatisfy(way, (flown, wanted) -> assertThat(flown.distanceTo(wanted)).isLessThan(1e-4));

    assertThat(Exports.writeMissions(instance, positions, folder))
        .anyMatch(line -> line.contains("d1 hovers on 89.4 m of its 100 m cable"))
        .anyMatch(line -> line.contains("RTL_TYPE 2"))
        .noneMatch(line -> line.contains("RTL_ALT") || line.contains("nearer to a building"));
    assertThat(Files.exists(folder.resolve("d2.plan"))).isTrue();
    assertThatThrownBy(
            () ->
                Exports.writeMissions(
                    instance, List.of(positions.get(0), new Point3(20, 0, 50)), folder))
        .hasMessageContaining("d1 and d2 have no anchors of their own");
  }

  @Test
  void aDraggedDroneGivesWayToTheOthers() {
    Point3 other = new Point3(20, 0, 60);
    Instance instance =
        tethered(List.of(SQUARE, HALL)).startingAt(List.of(new Point3(-80, 0, 90), other));
    List<Point3> positions =
        EditablePlan.of(instance).withDroneMoved(0, new Point3(20, 0, 90)).positions();
    assertThat(positions.get(1)).isEqualTo(other);
    assertAnchored(instance, positions);
  }

  @Test
  void anAutomaticFleetStopsAtWhatTheAnchorsHold() {
    Instance instance =
        tethered(
            List.of(SQUARE, new Point3(22, 0, 0), HALL, new Point3(400, 0, 0)),
            "drones=auto",
            "demand_bps=60e6");
    assertThat(Planning.run(instance).notes())
        .anyMatch(note -> note.contains("up to 2 drones") && note.contains("anchors hold no more"))
        .anyMatch(note -> note.contains("above 4, a drone is outside the area"));
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsCause() {
    assertThatThrownBy(() -> tethered(List.of(), "tether_m=10"))
        .hasMessageContaining("tether_m (10) does not reach min_height_m");
    assertThatThrownBy(() -> Planning.run(tethered(List.of(SQUARE))))
        .hasMessageContaining("2 tethered drones need an anchor each, and anchors lists 1");
    assertThatThrownBy(() -> Planning.run(tethered(List.of(SQUARE, new Point3(25, 0, 0)))))
        .hasMessageContaining("further apart");
    assertThatThrownBy(() -> Planning.run(tethered(List.of(new Point3(59, 0, 0)), "drones=1")))
        .hasMessageContaining("No position is allowed")
        .hasMessageContaining("above 1, a drone");
    Instance roofed =
        tethered(List.of()).toBuilder()
            .city(Cities.of(Cities.box("all", -200, -200, 200, 200, 0, 9)))
            .users(Instances.usersAt(0, 0))
            .build();
    assertThatThrownBy(() -> roofed.airspace().nearestAllowed(SQUARE))
        .hasMessageContaining("no open ground for a van");
    assertThatThrownBy(() -> Simulator.walking(tethered(List.of())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("tether_m");
  }
}
