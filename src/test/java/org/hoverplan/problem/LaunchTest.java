package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Route;
import org.hoverplan.internal.Decimals;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaunchTest {
  private static final Point3 IN_THE_YARD = new Point3(100, 0, 60);

  /** A yard that walls above the ceiling close in, and a low hall to the west. */
  private static final City CITY =
      Cities.of(
          Cities.box("west", 60, -40, 70, 40, 0, 150),
          Cities.box("east", 130, -40, 140, 40, 0, 150),
          Cities.box("south", 60, -40, 140, -30, 0, 150),
          Cities.box("north", 60, 30, 140, 40, 0, 150),
          Cities.box("hall", -140, -40, -100, 40, 0, 28));

  private static Instance from(double x, double y, String... settings) {
    double[] lonLat = Cities.FRAME.toLonLat(x, y);
    return Instance.builder()
        .city(CITY)
        .scenario(
            Instances.scenario(
                "area=300",
                "users=12",
                "drones=2",
                "bound=false",
                "find_spare=false",
                "crowd_trials=0"))
        .scenario(Instances.scenario(settings))
        .set(
            FlightKeys.LAUNCH,
            Decimals.places(lonLat[0], 10) + "," + Decimals.places(lonLat[1], 10))
        .build();
  }

  @Test
  void aClosedYardIsNamedAndAvoided() {
    Instance instance = from(0, 0, "planner=fixed");
    assertThat(instance.with("launch", "none").airspace().allows(IN_THE_YARD)).isTrue();
    Result result = Planning.run(instance.startingAt(List.of(IN_THE_YARD, new Point3(0, 90, 50))));
    assertThat(result.notes())
        .anyMatch(note -> note.contains("Drone d1") && note.contains("cannot be reached"));
    assertThat(instance.airspace().flights(result.plan().positions()).orElseThrow().flights())
        .hasSize(2);
  }

  @Test
  void aPlannerKeepsOutOfTheYardThatItsUsersAreIn() {
    Instance instance =
        from(0, 0, "skysearch.effort=0.02", "problem=sum-rate")
            .withUsers(Instances.usersAt(100, 0, 95, 5, 105, -5));
    assertThat(Planning.run(instance).plan().positions())
        .noneMatch(at -> new Rect(60, -40, 140, 40).contains(at.x(), at.y()));
  }

  @Test
  void everyAllowedPositionHasARouteWithinTheEndurance() {
    Airspace airspace = from(0, 0, "endurance_min=0.7").airspace();
    assertThat(airspace.violation(new Point3(-149, 149, 120)).orElseThrow())
        .contains("endurance_min");
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 40; i++) {
      Flight flight =
          airspace.flights(List.of(airspace.randomPosition(random))).orElseThrow().flights().get(0);
      assertThat(flight.stationS())
          .isPositive()
          .isCloseTo(42 - flight.route().lengthM() / 5, within(1e-6));
      assertThat(flight.route().start().z()).isZero();
      assertThat(flight.route().waypoints().get(1).groundDistanceTo(flight.route().start()))
          .isLessThan(1e-4);
    }
  }

  /** To keep 10 m apart round a right angle, one follows 14.2 m behind: 36 s at 0.4 m/s. */
  @ParameterizedTest
  @CsvSource({"2,6,10", "0.4,20,40"})
  void dronesTakeOffInTurnAndKeepApart(double speedMps, int enduranceMin, double gapS) {
    // In one line from the launch point, so that the straight routes would pass through each other.
    List<Point3> positions =
        List.of(
            new Point3(0, 0, 30),
            new Point3(0, 40, 30),
            new Point3(0, 80, 30),
            new Point3(0, 120, 30));
    FlightSchedule schedule =
        from(0, 15, "speed_mps=" + speedMps, "endurance_min=" + enduranceMin)
            .airspace()
            .flights(positions)
            .orElseThrow();
    assertThat(schedule.conflicts()).isEmpty();
    assertThat(schedule.flights())
        .extracting(Flight::launchS)
        .doesNotHaveDuplicates()
        .contains(0.0, gapS);
    for (double timeS = 0; timeS < 60 * enduranceMin + 140; timeS += 0.5 / speedMps) {
      double now = timeS;
      List<Point3> flying =
          schedule.flights().stream()
              .filter(f -> f.launchS() <= now && now <= f.landingS())
              .map(f -> f.track().at(now))
              .toList();
      for (int one = 0; one < flying.size(); one++) {
        for (int other = 0; other < one; other++) {
          assertThat(flying.get(one).distanceTo(flying.get(other))).isGreaterThan(9.999);
        }
      }
    }
  }

  @Test
  void positionsThatAreTooCloseAreTold() {
    FlightSchedule schedule =
        from(0, 0)
            .airspace()
            .flights(List.of(new Point3(0, 90, 50), new Point3(4, 90, 50)))
            .orElseThrow();
    assertThat(schedule.conflicts())
        .singleElement()
        .satisfies(conflict -> assertThat(conflict.distanceM()).isCloseTo(4, within(0.01)));
  }

  @Test
  void aLaunchPointMayBeOnARoofButNotBesideAWall() {
    assertThat(
            from(-120, 0)
                .airspace()
                .flights(List.of(new Point3(0, 0, 50)))
                .orElseThrow()
                .launch()
                .z())
        .isEqualTo(28);
    assertThatThrownBy(() -> from(58, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("There is room 6 m away");
  }

  @Test
  void routesAndFlightsAreOnlyForAllowedPositions() {
    Airspace airspace = from(0, 0).airspace();
    Point3 west = new Point3(0, 0, 50);
    Route route = airspace.route(west, new Point3(148, 0, 50)).orElseThrow();
    assertThat(route.distanceTo(IN_THE_YARD)).isGreaterThan(44);
    assertThatThrownBy(() -> airspace.route(west, new Point3(65, 0, 50)))
        .isInstanceOf(IllegalPlanException.class)
        .hasMessageContaining("clearance of a building");
    assertThatThrownBy(() -> airspace.flights(List.of(IN_THE_YARD)))
        .isInstanceOf(IllegalPlanException.class)
        .hasMessageContaining("cannot be reached");
  }
}
