package org.hoverplan.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.flight.Track;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.IllegalPlanException;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.User;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EpisodeTest {
  private static final Instance BLOCKS =
      Instances.on(
          Instances.blocks(1),
          "crowd=8",
          "crowd_trials=2",
          "drones=2",
          "problem=sum-rate",
          "frequency_reuse=2",
          "planner=kmeans",
          "minutes=1",
          "step_s=7",
          "replan_s=20");

  /**
   * Two drones 50 m up on the x axis, in steps of 2 s. A wall 10 cm thick stands along y = 10.4.
   */
  private static Episode pairAt(double x0, double x1, String... settings) {
    Instance instance =
        Instances.on(
                Cities.of(Cities.box("wall", -50, 10.4, 50, 10.5, 0, 200)),
                "area=400",
                "users=1",
                "drones=2",
                "walk_speed_mps=0")
            .toBuilder()
            .scenario(Instances.scenario(settings))
            .build();
    return Simulator.walking(instance)
        .reset(1, List.of(new Point3(x0, 0, 50), new Point3(x1, 0, 50)));
  }

  @Test
  void aMomentIsScoredAsAnInstanceBuiltAnewForIt() {
    Instance interfered =
        BLOCKS.toBuilder()
            .groundStations(List.of(new GroundStation("g", new Point3(0, 0, 60), 40)))
            .build();
    Episode episode =
        Simulator.walking(interfered).reset(interfered.scenario().get(InstanceKeys.SEED));
    episode.step(new double[6]);
    Instance now = episode.result().instance();
    Instance anew = interfered.withUsers(now.users());
    assertThat(now.users().stream().map(User::position)).containsExactlyElementsOf(episode.users());
    assertThat(now.toBuilder().build().users()).isEqualTo(now.users());
    assertThat(now.with("seed", 99).users()).isEqualTo(now.users());
    assertThat(episode.result().objective()).isEqualTo(anew.evaluate(episode.drones()).objective());
  }

  private static void assertAt(Episode episode, int drone, double x, double y, double z) {
    assertThat(episode.drones().get(drone).distanceTo(new Point3(x, y, z)))
        .as("%s", episode.drones())
        .isLessThan(1e-6);
  }

  @Test
  void aResetGivesWhatThatSeedGivesFromScratch() {
    Simulator simulator = Simulator.walking(BLOCKS);
    Episode other = simulator.reset(6);
    Episode episode = simulator.reset(5);
    assertThat(episode.users()).doesNotContainAnyElementsOf(other.users());
    Simulation whole = Simulator.walking(BLOCKS.with("seed", 5)).run(Progress.NONE);
    assertThat(Timeline.of(whole, Progress.NONE).flownM()).isPositive();
    for (Timeline.Step step : Timeline.of(whole, Progress.NONE).steps()) {
      assertThat(episode.timeS()).isEqualTo(step.timeS());
      assertThat(episode.users()).isEqualTo(whole.usersAt(step.timeS()));
      assertThat(episode.result().objective()).isCloseTo(step.objective(), within(1e-3));
      if (!episode.isOver()) {
        episode.step();
      }
    }
    assertThat(episode.timeS()).isEqualTo(60);
    assertThat(episode.simulation().drones()).isEqualTo(whole.drones());
    assertThatThrownBy(episode::step).hasMessageContaining("is over");
  }

  @Test
  void aDroneFliesAtItsVelocityUpToItsSpeed() {
    Episode episode = pairAt(0, 100);
    assertThat(episode.step(new double[] {-3, -4, 1, 30, -40, 0})).containsOnly(Move.COMPLETED);
    assertAt(episode, 0, -6, -8, 52);
    assertAt(episode, 1, 112, -16, 50);
  }

  @Test
  void aMoveStopsAtTheClearanceTheFloorAndAThinWall() {
    Episode episode = pairAt(0, 100, "min_height_m=42", "descent_mps=10");
    assertThat(episode.step(new double[] {0, 10, 0, 0, 0, -10})).containsOnly(Move.CUT_BY_AIRSPACE);
    assertAt(episode, 0, 0, 5, 50);
    assertAt(episode, 1, 100, 0, 42);
    assertThat(episode.simulation().dronesAt(0.5).get(0).y()).isCloseTo(5, within(1e-6));

    Episode close = pairAt(0, 100, "clearance_m=0");
    assertThat(close.step(new double[] {0, 10, 0, 0, 10, 0}))
        .containsExactly(Move.CUT_BY_AIRSPACE, Move.COMPLETED);
    assertAt(close, 0, 0, 10, 50);
  }

  /** The zone is 10 cm thick, and no test a metre apart falls in it. It reaches from 45 to 60 m. */
  @ParameterizedTest
  @CsvSource({"50,10", "45,20", "61,20"})
  void aDroneStopsAtAThinZoneAndPassesUnderOrOverIt(double heightM, double reachedY) {
    NoFlyZone zone =
        new NoFlyZone(
            "",
            Cities.box("", -50, 10.4, 50, 10.5, 0, 1).footprint(),
            new NoFlyZone.Limit(45, NoFlyZone.Reference.AGL),
            new NoFlyZone.Limit(60, NoFlyZone.Reference.AMSL));
    Instance instance =
        Instances.of("area=400", "users=1", "drones=1", "no_fly_margin_m=0").toBuilder()
            .zones(List.of(zone))
            .build();
    Episode episode = Simulator.walking(instance).reset(1, List.of(new Point3(0, 0, heightM)));
    episode.step(new double[] {0, 10, 0});
    assertAt(episode, 0, 0, reachedY, heightM);
  }

  @Test
  void randomVelocitiesNeverClipAZoneOverRoughGround() {
    SplittableRandom random = new SplittableRandom(2);
    float[] elevationsM = new float[40 * 40];
    for (int sample = 0; sample < elevationsM.length; sample++) {
      elevationsM[sample] = random.nextFloat(4);
    }
    City city =
        City.of(
            Cities.FRAME, List.of(), Terrain.of(new Grid(-60, -60, 3, 40, 40), elevationsM), "");
    List<NoFlyZone> zones = new ArrayList<>();
    for (int x = -40; x < 40; x += 9) {
      zones.add(
          new NoFlyZone(
              "",
              Cities.box("", x + 3, -45, x + 3.4, 45, 0, 1).footprint(),
              new NoFlyZone.Limit(random.nextDouble(33, 40), NoFlyZone.Reference.AGL),
              new NoFlyZone.Limit(44, NoFlyZone.Reference.AGL)));
    }
    Instance instance =
        Instances.on(
                city,
                "area=80",
                "users=1",
                "drones=1",
                "max_height_m=50",
                "no_fly_margin_m=0",
                "minutes=10",
                "walk_speed_mps=0")
            .toBuilder()
            .zones(zones)
            .build();
    Episode episode = Simulator.walking(instance).reset(1, List.of(city.pointAt(0, 0, 40)));
    while (!episode.isOver()) {
      episode.step(random.doubles(3, -5, 5).toArray());
      assertThat(episode.drones()).allMatch(instance.airspace()::allows);
    }
    Track flown = episode.simulation().drones().get(0);
    assertThat(flown.route().lengthM()).isGreaterThan(500);
    assertThat(
            IntStream.range(0, 120_000)
                .mapToObj(tick -> flown.at(tick * 0.005))
                .flatMap(at -> instance.airspace().zoneAt(at).stream()))
        .isEmpty();
  }

  @Test
  void aVelocityIsSlowedUntilItsClimbOrDescentIsWithinTheLimit() {
    Episode episode = pairAt(0, 100);
    episode.step(new double[] {4, 0, 5, 4, 0, -6});
    assertAt(episode, 0, 4, 0, 55);
    assertAt(episode, 1, 102, 0, 47);
  }

  @Test
  void onlyADroneThatClosesOnAnotherIsStopped() {
    Episode headOn = pairAt(0, 30);
    assertThat(headOn.step(new double[] {10, 0, 0, -10, 0, 0}))
        .containsOnly(Move.CUT_BY_SEPARATION);
    assertAt(headOn, 0, 10, 0, 50);
    assertAt(headOn, 1, 20, 0, 50);
    assertThat(headOn.step(new double[] {10, 0, 0, 10, 0, 0})).containsOnly(Move.COMPLETED);
    assertThat(headOn.step(new double[] {10, 0, 0, 5, 0, 0}))
        .containsExactly(Move.CUT_BY_SEPARATION, Move.COMPLETED);
    assertThat(pairAt(0, 3).step(new double[] {-1, 0, 0, 0, 0, 0})).containsOnly(Move.COMPLETED);
  }

  @Test
  void randomVelocitiesNeverBreakARule() {
    Instance instance =
        BLOCKS.toBuilder()
            .scenario(
                Instances.scenario(
                    "area=120", "drones=6", "max_height_m=50", "step_s=2", "minutes=4"))
            .build();
    List<Point3> start = new ArrayList<>();
    for (int drone = 0; drone < 6; drone++) {
      start.add(new Point3(0, 20 * drone - 50, 40));
    }
    Episode episode = Simulator.walking(instance).reset(1, start);
    SplittableRandom random = new SplittableRandom(1);
    List<Move> moves = new ArrayList<>();
    while (!episode.isOver()) {
      moves.addAll(episode.step(random.doubles(18, -10, 10).toArray()));
      Instance now = episode.result().instance();
      assertThat(now.users().stream().map(User::position)).isEqualTo(episode.users());
      assertThat(episode.result().evaluation()).isEqualTo(now.evaluate(episode.drones()));
    }
    assertThat(moves).contains(Move.values());
    // A stride of 1 m cuts into a clearance of 5 m round a corner by 2.5 cm at most.
    Airspace airspace = instance.with("clearance_m", 4.97).airspace();
    Simulation simulation = episode.simulation();
    for (double timeS = 0; timeS < 240; timeS += 0.07) {
      List<Point3> drones = simulation.dronesAt(timeS);
      List<Point3> next = simulation.dronesAt(timeS + 0.07);
      assertThat(drones).allMatch(airspace::allows);
      for (int one = 0; one < 6; one++) {
        Point3 drone = drones.get(one);
        assertThat(drone.distanceTo(next.get(one))).isLessThan(0.7001);
        assertThat(drones.subList(0, one)).allMatch(other -> other.distanceTo(drone) > 9.9999);
      }
    }
  }

  @Test
  void thePlannerTakesOverFromWhereTheDronesWereSteered() {
    Episode episode =
        Simulator.walking(BLOCKS)
            .reset(1, List.of(new Point3(-100, 0, 100), new Point3(100, 0, 100)));
    episode.step(new double[] {-5, 0, 0, 5, 0, 0});
    episode.step();
    assertAt(episode, 0, -135, 0, 100);
    episode.step();
    episode.step();
    assertThat(episode.simulation().dronesAt(3).get(0).x()).isCloseTo(-115, within(1e-6));
    assertThat(episode.simulation().dronesAt(28))
        .isEqualTo(episode.drones())
        .isNotEqualTo(episode.simulation().dronesAt(20));
  }

  @Test
  void badInputIsRefusedAndChangesNothing() {
    Episode episode = pairAt(0, 100);
    for (double[] velocities : new double[][] {{1, 2, 3}, {0, 0, 0, 0, Double.NaN, 0}}) {
      assertThatThrownBy(() -> episode.step(velocities))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("6 finite numbers");
    }
    assertThat(episode.timeS()).isZero();
    assertThatThrownBy(() -> pairAt(0, 900))
        .isInstanceOf(IllegalPlanException.class)
        .hasMessageContaining("outside the area");
  }
}
