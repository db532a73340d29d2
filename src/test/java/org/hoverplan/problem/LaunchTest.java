package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.internal.Leg;
import org.hoverplan.internal.Decimals;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.Task;
import org.hoverplan.problem.internal.airspace.FleetRules;
import org.hoverplan.problem.internal.airspace.FlightFaults;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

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
  void everyMendedPositionLeavesATenthOfTheBatteryForTheHover() {
    Airspace airspace = from(0, 0, "endurance_min=2.5").airspace();
    assertThat(airspace.violation(new Point3(-149, 149, 120)).orElseThrow())
        .contains("endurance_min");
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 40; i++) {
      List<Point3> mended = airspace.fleetRules().mended(List.of(airspace.randomPosition(random)));
      Flight flight = airspace.flights(mended).orElseThrow().flights().get(0);
      assertThat(flight.stationS())
          .isEqualTo(Math.floor(150 - flight.travelS() - flight.returnS()))
          .isGreaterThanOrEqualTo(15);
      assertThat(flight.route().start().z()).isZero();
      assertThat(flight.route().waypoints().get(1).groundDistanceTo(flight.route().start()))
          .isLessThan(1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,6", "0.4,20"})
  void dronesTakeOffInTurnAndKeepApart(double speedMps, int enduranceMin) {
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
        .contains(0.0);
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

  private static List<Flight> flights(Instance instance, List<Point3> positions) {
    return instance.airspace().flights(positions).orElseThrow().flights();
  }

  private static List<String> faults(Instance instance, List<Point3> positions) {
    return FlightFaults.of(instance, instance.airspace().flights(positions).orElseThrow());
  }

  /** Runs a plug-in that returns these positions. */
  private static Result proposing(Instance instance, List<Point3> positions) {
    Planner planner =
        new Planner() {
          @Override
          public String name() {
            return "stubborn";
          }

          @Override
          public String description() {
            return "The same positions, whatever the task";
          }

          @Override
          public Proposal plan(Task task) {
            return Proposal.of(positions);
          }
        };
    return Planning.run(instance.withFleetOf(positions.size()), planner, Progress.NONE);
  }

  @Test
  void aPlugInsPositionsAreSpacedAndTheUsersOwnAreKept() {
    List<Point3> stacked = Collections.nCopies(5, new Point3(0, 90, 50));
    Result result = proposing(from(0, 0), stacked);
    assertThat(result.counts()).containsEntry(Result.AIRSPACE_MOVES, 4L);
    assertThat(result.plan().positions()).allMatch(at -> at.distanceTo(stacked.get(0)) < 10.1);
    assertThat(faults(result.instance(), result.plan().positions())).isEmpty();
    assertThat(proposing(from(0, 0).with("launch", "none"), stacked).plan().positions())
        .isEqualTo(stacked);

    Result own = Planning.run(from(0, 0, "planner=fixed", "drones=5").startingAt(stacked));
    assertThat(own.plan().positions()).isEqualTo(stacked);
    assertThat(faults(own.instance(), stacked)).hasSize(10);
  }

  @Test
  void skysearchKeepsItsDronesApartAsItSearches() {
    Instance instance =
        from(0, 0, "skysearch.effort=0.02", "problem=sum-rate", "drones=3", "separation_m=60")
            .withUsers(Instances.usersAt(0, 90, 1, 90, 0, 91));
    Result result = Planning.run(instance);
    FleetRules rules = instance.airspace().fleetRules();
    assertThat(result.history())
        .allMatch(step -> rules.apart(step.positions()).equals(step.positions()));
  }

  @Test
  void fourteenDronesWithShortBatteriesAreBroughtWithinRangeOfTheirOwnPads() {
    Result result =
        proposing(
            from(-40, -90, "endurance_min=2"),
            IntStream.range(0, 14)
                .mapToObj(drone -> new Point3(140, -140 + 2 * drone, 40))
                .toList());
    assertThat(faults(result.instance(), result.plan().positions())).isEmpty();
  }

  @Test
  void eachDroneHasAPadOnTheSameRoofOrIsToldWhereThereIsRoom() {
    List<Point3> positions =
        IntStream.range(0, 12).mapToObj(drone -> new Point3(-60, 12 * drone, 60)).toList();
    List<Point3> pads = flights(from(-102, 0), positions).stream().map(Flight::pad).toList();
    for (Point3 pad : pads) {
      assertThat(pad.z()).isEqualTo(28);
      assertThat(pads).filteredOn(other -> other.distanceTo(pad) < 10).hasSize(1);
    }

    Instance inTheYard = from(100, 0, "drones=40", "planner=random");
    assertThatThrownBy(() -> Planning.run(inTheYard))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("40 drones need a pad each");
    String advice = inTheYard.airspace().fleetRules().whyNoPadsFor(40).orElseThrow();
    String place = advice.substring(advice.lastIndexOf(' ') + 1, advice.length() - 1);
    assertThat(inTheYard.with("launch", place).airspace().fleetRules().whyNoPadsFor(40)).isEmpty();
  }

  @Test
  void aKeyKeepsEachDroneInSightOfItsOwnPad() {
    Point3 behindTheYard = new Point3(148, 0, 50);
    assertThat(from(0, 0).airspace().allows(behindTheYard)).isTrue();
    Instance instance = from(0, 0, "require_pilot_sight=true");
    assertThat(instance.airspace().violation(behindTheYard))
        .contains("cannot be seen from the launch point");
    Result result = proposing(instance, Collections.nCopies(6, behindTheYard));
    assertThat(flights(instance, result.plan().positions()))
        .allMatch(instance.airspace().fleetRules()::isInPilotsSight);
  }

  @Test
  void anOlderPlanKeepsAPositionThatTheBatteryCannotReachAndIsToldSo() {
    List<Point3> high = List.of(new Point3(0, 90, 120));
    assertThat(from(0, 0, "endurance_min=2").airspace().allows(high.get(0))).isFalse();
    assertThat(faults(from(0, 0, "endurance_min=2", "flight_rules=1"), high))
        .singleElement()
        .asString()
        .contains("more than endurance_min");
  }

  @ParameterizedTest
  @CsvSource({"5,2", "0,1"})
  void routesKeepFiveMetresFromAZoneInAnOlderPlanToo(int marginM, int rules) {
    Polygon zone = (Polygon) new GeometryFactory().toGeometry(new Envelope(-30, 20, 40, 60));
    Instance instance =
        from(0, 0, "no_fly_margin_m=" + marginM, "flight_rules=" + rules).toBuilder()
            .noFlyZones(List.of(zone))
            .build();
    Coordinate[] points =
        flights(instance, List.of(new Point3(0, 100, 50))).get(0).route().waypoints().stream()
            .map(at -> new Coordinate(at.x(), at.y()))
            .toArray(Coordinate[]::new);
    assertThat(zone.distance(zone.getFactory().createLineString(points))).isBetween(4.999, 12.0);
  }

  @Test
  void aLongLegIsSplitAndNoWaypointIsLevelWithThePad() {
    Route far = flights(from(0, -2000), List.of(new Point3(0, 0, 50))).get(0).route();
    assertThat(Leg.along(far).toList()).hasSize(4).allMatch(leg -> leg.lengthM() < 900);

    // From 34 m down to 22 m in two halves, so the middle would be level with the roof at 28 m.
    Route down =
        flights(from(-120, 0, "min_height_m=20", "area=2400"), List.of(new Point3(-1120, 0, 22)))
            .get(0)
            .route();
    assertThat(down.waypoints()).hasSize(4);
    assertThat(down.waypoints().get(2).z()).isCloseTo(28.05, within(1e-6));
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
