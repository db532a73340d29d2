package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.network.DroneLimit;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.Fading;
import org.hoverplan.radio.MastToDroneLoss;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TowersTest {
  /** One shed far away, so that the channel is a map's and every link is clear. */
  private static final City FIELD = Cities.of(Cities.box("shed", 900, 900, 910, 910, 0, 20));

  private static final Tower WEST = new Tower("west", new Point3(-200, 0, 30), 40, 10e6);
  private static final List<Point3> EAST_DRONE = List.of(new Point3(200, 0, 100));

  private static Instance field(List<Tower> towers, List<User> users, String... keys) {
    return Instance.builder()
        .scenario(
            Instances.scenario("drones=1", "area=2000", "noise_dbm=-90")
                .with(Instances.scenario(keys).given()))
        .city(FIELD)
        .users(users)
        .towers(towers)
        .build();
  }

  private static Instance town(String... keys) {
    Scenario scenario =
        Instances.scenario(
            "users=60",
            "drones=2",
            "demand_bps=2e6",
            "rate_model=lte",
            "skysearch.effort=0.05",
            "find_spare=false",
            "crowd_trials=4",
            "grid_step_m=60",
            "height_step_m=45");
    return Instance.builder()
        .scenario(scenario.with(Instances.scenario(keys).given()))
        .city(Instances.blocks(1))
        .towers(
            List.of(
                new Tower("a", new Point3(-120, -120, 35), 35, 10e6),
                new Tower("b", new Point3(-60, 120, 35), 35, 10e6)))
        .build();
  }

  private static double receivedW(Instance instance, double dbm, Point3 from, int user) {
    return Decibels.dbmToWatts(dbm)
        * instance.channel().pathGain(from, instance.users().get(user).position());
  }

  @ParameterizedTest
  @ValueSource(strings = {"demand", "coverage"})
  void aTowerServesAndEachDisturbsTheOther(String problem) {
    Instance instance =
        field(
            List.of(WEST),
            Instances.usersAt(-190, 0, 200, 0),
            "problem=" + problem,
            "coverage.min_sinr_db=0");
    List<Optional<Service>> services = instance.evaluate(EAST_DRONE).services();
    Service west = services.get(0).orElseThrow();
    Service east = services.get(1).orElseThrow();
    assertThat(List.of(west.drone(), west.tower(), east.drone(), east.tower()))
        .containsExactly(-1, 0, 0, -1);
    assertThat(Decibels.toRatio(west.sinrDb()))
        .isCloseTo(
            receivedW(instance, 40, WEST.position(), 0)
                / (1e-12 + receivedW(instance, 30, EAST_DRONE.get(0), 0)),
            withinPercentage(1e-6));
    assertThat(Decibels.toRatio(east.sinrDb()))
        .isCloseTo(
            receivedW(instance, 30, EAST_DRONE.get(0), 1)
                / (1e-12 + receivedW(instance, 40, WEST.position(), 1)),
            withinPercentage(1e-6));
  }

  @Test
  void dronesWithABandOfTheirOwnAndTowersThatAreDownDisturbNobody() {
    List<User> users = Instances.usersAt(200, 0);
    double alone =
        field(List.of(), users).evaluate(EAST_DRONE).services().get(0).orElseThrow().sinrDb();
    for (String key : List.of("drone_band=own", "towers_down=west")) {
      assertThat(LinkTable.of(field(List.of(WEST), users, key), EAST_DRONE).sinr(0, 0))
          .isCloseTo(Decibels.toRatio(alone), withinPercentage(1e-6));
    }
    assertThat(
            field(List.of(WEST), users, "towers_down=west").evaluateWithoutDrones().servedUsers())
        .isZero();
    assertThatThrownBy(() -> field(List.of(WEST), users, "towers_down=wets"))
        .hasMessageContainingAll("wets", "west");
  }

  /** The users are 100 m away, level with the antenna: ahead, 32.5 degrees aside, and behind. */
  @ParameterizedTest
  @CsvSource({"90,0,8", "122.5,0,5", "90,32.5,5", "57.5,32.5,2", "270,0,-22"})
  void aSectorHasTheStandardElement(double azimuthDeg, double tiltDeg, double gainDbi) {
    Point3 mast = new Point3(0, 0, 1.5);
    Instance instance =
        field(
            List.of(
                new Tower(
                    "s", mast, 40, 10e6, Optional.of(new Tower.Sector(azimuthDeg, tiltDeg)), true)),
            Instances.usersAt(100, 0));
    double heardW = instance.downlink().stationPowersW(instance.users().get(0).position())[0];
    assertThat(Decibels.fromRatio(heardW / receivedW(instance, 40, mast, 0)))
        .isCloseTo(gainDbi, within(1e-9));
  }

  @Test
  void aMastInABuildingStandsOnItsRoof() {
    assertThat(
            field(List.of(new Tower("in", new Point3(905, 905, 10), 40, 10e6)), List.of())
                .towers()
                .get(0)
                .position()
                .z())
        .isEqualTo(23);
  }

  @Test
  void aGainIsNetOfThoseWhomADroneDrowns() {
    // The drone has too little band for anyone, and drowns the weak tower for the user below it.
    Instance instance =
        field(
            List.of(new Tower("weak", WEST.position(), 20, 10e6)),
            Instances.usersAt(200, 0),
            "bandwidth_hz=1e3");
    assertThat(Result.ofPositions(instance, EAST_DRONE).servedWithoutDrones()).hasValue(1);
    assertThat(instance.evaluate(EAST_DRONE).servedUsers()).isZero();
  }

  @Test
  void illegalUsesOfTowersAreRefused() {
    Instance instance =
        field(List.of(WEST), Instances.usersAt(-190, 0, -180, 0), "towers_down=west");
    assertThatThrownBy(
            () -> instance.evaluate(new Plan(EAST_DRONE, Association.none(2).withTowers(0, -1))))
        .hasMessageContaining("no such tower is up");
    Instance up = instance.with("towers_down", "none");
    assertThatThrownBy(
            () -> up.evaluate(new Plan(EAST_DRONE, Association.of(0, -1).withTowers(0, -1))))
        .hasMessageContaining("both");
    Instance greedy = up.withUsers(List.of(new User("u", new Point3(-190, 0, 1.5), 1e9)));
    assertThatThrownBy(
            () -> greedy.evaluate(new Plan(EAST_DRONE, Association.none(1).withTowers(0))))
        .hasMessageContaining("Tower west needs");
    assertThatThrownBy(() -> up.with("problem", "fair"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("takes no towers");
  }

  @ParameterizedTest
  @CsvSource({
    "backhaul_bps=2.5e6,2,BACKHAUL",
    "gateway_bps=1e6,1,BACKHAUL",
    "backhaul_bps=9e6,4,REACH",
    "bandwidth_hz=0.7e6,3,BAND",
    "backhaul_bandwidth_hz=0.6e6,2,BACKHAUL"
  })
  void eachLimitOfADroneHoldsAndIsNamed(String key, int served, DroneLimit limit) {
    // Every link is at LTE's 4.4 bit/s/Hz, and each user asks for 1 Mbit/s.
    Instance instance =
        field(List.of(), Instances.usersAt(200, 0, 201, 0, 202, 0, 203, 0), key, "rate_model=lte");
    Plan plan = new Plan(EAST_DRONE, instance.bestAssociation(EAST_DRONE));
    assertThat(instance.evaluate(plan).servedUsers()).isEqualTo(served);
    assertThat(instance.limits(plan)).containsExactly(limit);
    if (served < 4) {
      assertThatThrownBy(() -> instance.evaluate(new Plan(EAST_DRONE, Association.of(0, 0, 0, 0))))
          .isInstanceOf(IllegalPlanException.class);
    }
  }

  @Test
  void aRadioBackhaulFollowsItsPathLossOnTheMap() {
    Instance instance =
        field(List.of(), List.of(), "backhaul_bandwidth_hz=1e6", "backhaul_path_loss=uma-av");
    Point3 station = instance.baseStation().orElseThrow();
    for (Point3 drone : List.of(EAST_DRONE.get(0), new Point3(912, 912, 5))) {
      double lossDb =
          MastToDroneLoss.UMA_AV.lossDb(drone.distanceTo(station), drone.z(), 2e9, drone.z() > 20);
      assertThat(instance.backhaulBps(0, drone))
          .isCloseTo(
              1e6 * Fading.shannon(Decibels.toRatio(30 - lossDb + 90)), withinPercentage(1e-6));
    }
  }

  @Test
  void aCoverageMapAgreesWithTheEvaluator() {
    Instance instance = town("problem=coverage", "frequency_reuse=1");
    List<Point3> positions = List.of(new Point3(120, 0, 110), new Point3(60, 120, 100));
    Grid grid = Grid.covering(instance.airspace().area(), 23);
    Coverage map = Coverage.of(instance, positions, grid);
    int[] open = IntStream.range(0, grid.size()).filter(map::isOpenGround).toArray();
    List<Optional<Service>> services =
        instance
            .withUsers(
                Instances.usersAt(
                    Arrays.stream(open)
                        .boxed()
                        .flatMapToDouble(
                            cell ->
                                DoubleStream.of(
                                    grid.x(cell % grid.columns()), grid.y(cell / grid.columns())))
                        .toArray()))
            .evaluate(positions)
            .services();
    for (int i = 0; i < open.length; i++) {
      assertThat(map.tower(open[i]).orElse(-1))
          .isEqualTo(services.get(i).map(Service::tower).orElse(-1));
      assertThat(map.server(open[i]).orElse(-1))
          .isEqualTo(services.get(i).map(Service::drone).orElse(-1));
      assertThat(map.seesServer(open[i]))
          .isEqualTo(services.get(i).filter(Service::los).isPresent());
    }
    assertThat(services).anyMatch(service -> service.filter(Service::isFromTower).isPresent());
  }

  @Test
  void everyPlannerPlansBesideTowersAndUnderABackhaul() {
    Instance instance =
        town("users=16", "demand_bps=8e6", "backhaul_bps=20e6", "bound=false", "crowd_trials=0");
    for (Planner planner : Planners.all()) {
      Result result =
          Planning.run(
              instance.startingAt(List.of(new Point3(120, 0, 110), new Point3(60, 120, 100))),
              planner,
              Progress.NONE);
      assertThat(result.objective())
          .as(planner.name())
          .isEqualTo(instance.evaluate(result.plan().positions()).objective());
      assertThat(result.evaluation().load(0).rateBps()).isLessThanOrEqualTo(20e6);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "problem=demand",
        "problem=coverage",
        "drone_band=own",
        "gateway_bps=10e6",
        "fading=rayleigh"
      })
  void theBoundHoldsAndSkySearchBeatsChance(String key) {
    Instance instance = town(key);
    Result result = Planning.run(instance);
    List<Point3> grid =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    new Point3(
                        instance.airspace().grid().x(i % 5),
                        instance.airspace().grid().y(i / 5 % 6),
                        i < 30 ? 75 : 120))
            .filter(instance.airspace()::allows)
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    double[] scores =
        IntStream.range(0, 25)
            .mapToDouble(
                i ->
                    instance
                        .evaluate(
                            List.of(
                                grid.get(random.nextInt(grid.size())),
                                grid.get(random.nextInt(grid.size()))))
                        .objective())
            .sorted()
            .toArray();
    assertThat(result.analysis().bound().orElseThrow().value())
        .isGreaterThanOrEqualTo(Math.max(result.objective(), scores[24]));
    assertThat(result.objective()).isGreaterThanOrEqualTo(scores[22]);
  }

  @Test
  void aCrowdsGainIsPairedOverFreshCrowds() {
    Result result = Planning.run(town("crowd=60", "bound=false"));
    double gained =
        IntStream.range(0, 4)
            .mapToObj(i -> result.instance().anotherCrowd("fresh " + i))
            .mapToInt(
                crowd ->
                    crowd.evaluate(result.plan().positions()).servedUsers()
                        - crowd.evaluateWithoutDrones().servedUsers())
            .average()
            .orElseThrow();
    assertThat(result.analysis().headcount().orElseThrow().gained().orElseThrow().mean())
        .isEqualTo(gained)
        .isPositive();
  }

  @Test
  void aFleetOfNoneMayDo() {
    Result result = Planning.run(town("drones=auto", "target.served_share=0.1"));
    assertThat(result.plan().positions()).isEmpty();
    assertThat(result.evaluation().servedUsers()).isGreaterThanOrEqualTo(6);
    assertThat(result.notes()).anyMatch(note -> note.startsWith("No drone is needed"));
  }

  @Test
  void theVanStandsWhereItSeesTheDrones() {
    Instance instance =
        town(
            "backhaul_bandwidth_hz=10e6",
            "backhaul_path_loss=uma-av",
            "base_station_height_m=5",
            "power_dbm=10",
            "drone_band=own",
            "base_station=auto",
            "bound=false");
    Result result = Planning.run(instance);
    Point3 van = result.instance().baseStation().orElseThrow();
    assertThat(van.z()).isEqualTo(5);
    assertThat(van).isNotEqualTo(instance.baseStation().orElseThrow());
    assertThat(result.plan().positions())
        .allMatch(drone -> result.instance().sight().orElseThrow().isClear(van, drone));
  }

  @ParameterizedTest
  @EnumSource
  void everyProblemTakesTheRateModel(Problem problem) {
    Instance shannon =
        field(
            List.of(),
            Instances.usersAt(500, 0),
            "problem=" + problem,
            "noise_dbm=-70",
            "subchannels=1");
    Function<Instance, Double> efficiency =
        instance ->
            instance.evaluate(EAST_DRONE).services().get(0).orElseThrow().spectralEfficiency();
    assertThat(efficiency.apply(shannon.with("rate_model", "lte")))
        .isCloseTo(0.6 * efficiency.apply(shannon), withinPercentage(1e-3));
  }
}
