package org.hoverplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.Maps;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Proposal;
import org.hoverplan.planner.Task;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.Instance;
import org.hoverplan.simulation.internal.Pedestrians;
import org.hoverplan.simulation.internal.People;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

class SimulatorTest {
  private static final String[] QUICK = {
    "skysearch.effort=0.02", "minutes=2", "replan_s=20", "step_s=4"
  };

  private static Instance on(City city, String... settings) {
    return Instances.on(
        city, Stream.concat(Stream.of(QUICK), Stream.of(settings)).toArray(String[]::new));
  }

  private static People walks(Instance instance, double durationS) {
    return new Pedestrians(instance).walk(instance, durationS);
  }

  private static Track straight(double x0, double y0, double x1, double y1) {
    return new Track(
        List.of(
            new Track.Fix(0, new Point3(x0, y0, 1.5)),
            new Track.Fix(100, new Point3(x1, y1, 1.5))));
  }

  /** Two people who cross the city along one street. */
  private static Simulation crossing(String... settings) {
    Map<String, Track> tracks =
        new TreeMap<>(Map.of("a", straight(-160, 0, 160, 0), "b", straight(160, 60, -160, 60)));
    return Simulator.following(on(Instances.blocks(1), settings), tracks).run(Progress.NONE);
  }

  @Test
  void withNoStreetsPeopleWalkTheOpenGround() {
    Instance instance = on(Instances.blocks(1), "users=15");
    for (Track track : walks(instance, 120).tracks()) {
      assertThat(track.route().lengthM()).isBetween(0.75 * 1.3 * 120, 1.25 * 1.3 * 120);
      assertThat(IntStream.range(0, 240).mapToObj(i -> track.at(i / 2.0)))
          .allMatch(at -> instance.city().area().contains(at.x(), at.y()))
          .allMatch(at -> instance.sight().orElseThrow().isClear(at, at));
    }
  }

  /** The barrier runs from south to north, between two columns of the lattice. */
  @ParameterizedTest
  @CsvSource({"canal, false", "wall, false", "low wall, false", "bridged canal, true"})
  void nobodyCrossesANarrowBarrier(String barrier, boolean isCrossed) {
    Building wall = Cities.box("wall", 0.3, -100, 0.5, 100, 0, barrier.equals("wall") ? 10 : 1);
    Map<Surface, List<Polygon>> areas =
        new TreeMap<>(Map.of(Surface.WATER, List.of(wall.footprint())));
    if (isCrossed) {
      areas.put(Surface.BRIDGE, List.of(Cities.box("deck", -1, -20, 1, 20, 0, 1).footprint()));
    }
    City city =
        barrier.endsWith("wall")
            ? Cities.of(wall)
            : Cities.of().withGround(Ground.of(areas, List.of()));
    Instance instance =
        on(city, "area=96").withUsers(Instances.usersAt(0.2, 0, -5, 9, -20, -30, -9, 3));

    assertThat(walks(instance, 900).tracks())
        .allMatch(track -> track.route().lengthM() > 500)
        .flatMap(Track::fixes)
        .matches(fixes -> fixes.stream().anyMatch(fix -> fix.position().x() > 0.3) == isCrossed);
  }

  @Test
  void peopleKeepToTheStreetsAndGather() {
    City city = Maps.load(Path.of("maps/demo.geojson"), MapOptions.defaults()).city();
    Point3 meeting = walks(on(city, "users=1"), 1).tracks().get(0).at(0);
    double[] lonLat = city.frame().toLonLat(meeting.x(), meeting.y());
    List<Track> tracks =
        walks(
                on(
                    city,
                    "users=20",
                    "gather_at="
                        + Decimals.places(lonLat[0], 7)
                        + ","
                        + Decimals.places(lonLat[1], 7)),
                3000)
            .tracks();
    Geometry streets =
        new GeometryFactory()
            .buildGeometry(city.ground().streets().stream().map(Street::centreLine).toList());
    for (Track track : tracks) {
      Point3 onTheWay = track.at(77);
      assertThat(
              streets.distance(
                  streets.getFactory().createPoint(new Coordinate(onTheWay.x(), onTheWay.y()))))
          .isLessThan(1e-6);
      assertThat(track.at(3000).groundDistanceTo(meeting)).isLessThan(250);
    }
  }

  @Test
  void dronesFollowSafelyAndItPays() {
    Simulation simulation = crossing("problem=sum-rate", "drones=2", "frequency_reuse=2");
    Timeline following = Timeline.of(simulation, Progress.NONE);
    assertThat(following.meanObjective())
        .isGreaterThan(1.05 * Timeline.of(simulation.stayingPut(), Progress.NONE).meanObjective());
    assertThat(following.flownM()).isGreaterThan(200);
    Airspace airspace = simulation.start().instance().with("area", 1000).airspace();
    for (double timeS = 0; timeS < 120; timeS += 0.1) {
      List<Point3> drones = simulation.dronesAt(timeS);
      assertThat(drones).allMatch(airspace::allows);
      assertThat(drones.get(0).distanceTo(drones.get(1))).isGreaterThan(9.99);
      assertThat(drones.get(0).distanceTo(simulation.dronesAt(timeS + 0.1).get(0)))
          .isLessThan(1.0001);
    }
  }

  @Test
  void aDroneStaysUnlessItsMoveGainsEnough() {
    assertThat(
            Timeline.of(
                    crossing(
                        "problem=sum-rate", "drones=2", "frequency_reuse=2", "min_gain_share=100"),
                    Progress.NONE)
                .flownM())
        .isZero();
  }

  @Test
  void theTimelineCountsHandoversAndOutages() {
    // Someone walks from under one drone to under another, and is out of range of both on the way.
    Instance instance =
        Instances.of(
                "area=3000",
                "users=0",
                "drones=2",
                "planner=fixed",
                "frequency_reuse=2",
                "minutes=2",
                "step_s=1")
            .startingAt(List.of(new Point3(-1000, 0, 100), new Point3(1000, 0, 100)));
    Map<String, Track> walker = Map.of("a", straight(-1000, 0, 1000, 0));
    Timeline covered =
        Timeline.of(Simulator.following(instance, walker).run(Progress.NONE), Progress.NONE);
    assertThat(covered.handovers()).isEqualTo(1);
    assertThat(covered.outagesS()).isEmpty();

    Timeline gap =
        Timeline.of(
            Simulator.following(instance.with("min_spectral_efficiency", 8), walker)
                .run(Progress.NONE),
            Progress.NONE);
    assertThat(gap.handovers()).isZero();
    assertThat(gap.outagesS())
        .containsExactly(
            (double) gap.steps().stream().filter(step -> step.servedUsers() == 0).count());
  }

  /** A sum-rate simulation whose planner is this function. */
  private static Simulation led(
      Instance instance, Map<String, Track> tracks, Function<Instance, List<Point3>> positions) {
    Planner planner =
        new Planner() {
          @Override
          public String name() {
            return "scripted";
          }

          @Override
          public Proposal plan(Task task) {
            return Proposal.of(positions.apply(task.instance()));
          }
        };
    return Simulator.following(
            instance.toBuilder().planner(planner).set("problem", "sum-rate").build(),
            new TreeMap<>(tracks))
        .run(Progress.NONE);
  }

  @Test
  void thePlannerSeesPeopleWhereTheyAreAndNoFurther() {
    List<Long> seenX = new ArrayList<>();
    led(
        Instances.of("drones=1", "minutes=1", "replan_s=20", "step_s=7"),
        Map.of("a", straight(0, 0, 100, 0)),
        seen -> {
          seenX.add(Math.round(seen.users().get(0).position().x()));
          return List.of(new Point3(0, 0, 50));
        });
    assertThat(seenX).containsExactly(0L, 20L, 40L);
  }

  @Test
  void dronesKeepApartWhenTheirPeopleMeet() {
    Simulation simulation =
        led(
            Instances.of(
                "drones=2", "quota=1", "frequency_reuse=2", "minutes=3", "min_gain_share=0"),
            Map.of("a", straight(-200, 0, -1, 0), "b", straight(200, 0, 1, 0)),
            seen ->
                seen.users().stream().map(user -> new Point3(user.position().x(), 0, 30)).toList());
    Track one = simulation.drones().get(0);
    assertThat(one.closestM(simulation.drones().get(1), 0, 180)).isBetween(9.99, 45.0);
  }

  @ParameterizedTest
  @CsvSource({"map,true", "statistical,false"})
  void aMoveIsJudgedOnWhatThePlannerKnows(String knowledge, boolean moves) {
    // The far position sees the user. The near one is behind a wall, and better only to the blind.
    Point3 near = new Point3(25, 0, 40);
    Point3 far = new Point3(-100, 0, 40);
    City city = Cities.of(Cities.box("wall", 5, -20, 15, 20, 0, 100));
    Simulation simulation =
        led(
            on(city, "area=300", "drones=1", "knowledge=" + knowledge),
            Map.of("a", straight(0, 0, 0, 0)),
            seen -> List.of(seen.start().isEmpty() ? near : far));
    assertThat(simulation.dronesAt(120)).containsExactly(moves ? far : near);
  }
}
