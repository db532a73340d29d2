package org.hoverplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.Problem;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every planner promises, whatever its method. */
class EveryPlannerTest {
  private static final City CITY = Instances.blocks(4);

  static Stream<String> planners() {
    return Planners.all().stream().map(Planner::name).filter(name -> !name.equals("fixed"));
  }

  private static Instance small(City city, String planner, String... settings) {
    Stream<String> base =
        Stream.of(
            "planner=" + planner,
            "problem=" + Planners.named(planner).problems().get(0),
            "users=7",
            "drones=3",
            "grid_step_m=50",
            "height_step_m=45",
            "power_dbm=[30,27]",
            "bandwidth_hz=[2e6,1e6,1e6]",
            "blll.trials=5000",
            "crowd_trials=0",
            "find_spare=false",
            "skysearch.effort=0.05");
    return Instances.on(city, Stream.concat(base, Stream.of(settings)).toArray(String[]::new));
  }

  private static Result assertSound(Result result) {
    Instance instance = result.instance();
    assertThat(instance.evaluate(result.plan())).isEqualTo(result.evaluation());
    assertThat(result.objective()).isFinite().isNotNegative();
    assertThat(result.history().get(result.history().size() - 1).positions())
        .isEqualTo(result.plan().positions());
    result
        .analysis()
        .bound()
        .ifPresent(bound -> assertThat(bound.value()).isGreaterThanOrEqualTo(result.objective()));
    return result;
  }

  @ParameterizedTest
  @MethodSource("planners")
  void plansEveryProblemBlindAndWithTheMap(String planner) {
    for (Problem problem : Problem.values()) {
      for (Knowledge knowledge : List.of(Knowledge.MAP, Knowledge.STATISTICAL)) {
        Result result =
            assertSound(
                Planning.run(small(CITY, planner, "problem=" + problem, "knowledge=" + knowledge)));
        assertThat(result.objective()).isPositive();
        assertThat(result.instance().knowledge()).isEqualTo(Knowledge.MAP);
        assertThat(
                result.notes().stream()
                    .anyMatch(note -> note.contains("gave its best association")))
            .isEqualTo(!Planners.named(planner).problems().contains(problem));
        if (knowledge == Knowledge.MAP) {
          assertThat(result.predictedObjective()).isEqualTo(result.objective());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("planners")
  void aBlindPlanDoesNotDependOnTheBuildings(String planner) {
    // The floor is above every roof, so the airspace is the same in both cities.
    String[] blind = {"knowledge=statistical", "min_height_m=80", "bound=false"};
    Instance first = small(CITY, planner, blind);
    Instance second = small(Instances.blocks(5), planner, blind).withUsers(first.users());
    assertThat(Planning.run(second).plan().positions())
        .isEqualTo(Planning.run(first).plan().positions());
  }

  @ParameterizedTest
  @MethodSource("planners")
  void copesWithAwkwardUsers(String planner) {
    assertThat(assertSound(Planning.run(small(CITY, planner, "users=0"))).objective()).isZero();
    assertSound(Planning.run(small(CITY, planner, "users=2")));
    assertSound(
        Planning.run(small(CITY, planner).withUsers(Instances.usersAt(0, 0, 0, 0, 0, 0, 0, 0))));
    assertSound(
        Planning.run(small(CITY, planner).withUsers(Instances.usersAt(0, 0, 30, 30, 90_000, 0))));
    assertSound(Planning.run(small(CITY, planner, "noise_dbm=0")));
  }

  @ParameterizedTest
  @MethodSource("planners")
  void staysInAnAwkwardAirspace(String planner) {
    Terrain slope = Terrain.of(new Grid(-400, -400, 400, 2, 2), new float[] {100, 160, 130, 250});
    var buildings = IntStream.range(0, CITY.buildingCount()).mapToObj(CITY::building).toList();
    Instance plain =
        small(
            City.of(Cities.FRAME, buildings, slope, ""),
            planner,
            "fading=rayleigh",
            "antenna=downward");
    var zone = Cities.box("zone", -120, -120, 120, 120, 0, 1).footprint();
    Instance instance = plain.toBuilder().noFlyZones(List.of(zone)).build();
    assertThat(assertSound(Planning.run(instance)).plan().positions())
        .allMatch(instance.airspace()::allows);
  }

  @ParameterizedTest
  @MethodSource("planners")
  void staysUnderACeilingGrid(String planner) {
    var everywhere = Cities.box("zone", -9000, -9000, 9000, 9000, 0, 1).footprint();
    NoFlyZone cell =
        new NoFlyZone(
            "cell",
            everywhere,
            new NoFlyZone.Limit(45.72, NoFlyZone.Reference.AGL),
            NoFlyZone.Limit.NO_CEILING);
    Instance instance = small(CITY, planner).toBuilder().zones(List.of(cell)).build();
    assertThat(assertSound(Planning.run(instance)).plan().positions())
        .allMatch(at -> at.z() < 45.7201);
  }

  @ParameterizedTest
  @MethodSource("planners")
  void repeatsAtAnyThreadCount(String planner) {
    Instance instance = small(CITY, planner);
    Result one = Parallel.withThreads(1, () -> Planning.run(instance));
    Result three = Parallel.withThreads(3, () -> Planning.run(instance));
    assertThat(three.plan()).isEqualTo(one.plan());
    assertThat(three.history()).isEqualTo(one.history());
    assertThat(three.analysis()).isEqualTo(one.analysis());
  }

  @ParameterizedTest
  @MethodSource("planners")
  void returnsALegalPlanWhenStoppedAtOnce(String planner) {
    Progress stopped =
        new Progress() {
          @Override
          public void report(String task, long done, long total) {}

          @Override
          public boolean stopRequested() {
            return true;
          }
        };
    assertThat(assertSound(Planning.run(small(CITY, planner), stopped)).notes())
        .anyMatch(note -> note.contains("stopped early"));
  }
}
