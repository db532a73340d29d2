package org.hoverplan.planner.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.internal.baseline.SpiralCover;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.IllegalPlanException;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Plan;
import org.hoverplan.testing.BruteForce;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class CoverageProblemTest {
  /**
   * 100 m under a 30 dBm drone at 2 GHz, free space and 1 dB give -49.5 dBm; 1 km away, 20 dB less.
   */
  private static Instance openField(String... settings) {
    Stream<String> base = Stream.of("problem=coverage", "drones=1", "area=4000", "noise_dbm=-80");
    return Instances.on(
            Cities.of(Cities.box("shed", -900, -900, -890, -890, 0, 2)),
            Stream.concat(base, Stream.of(settings)).toArray(String[]::new))
        .withUsers(Instances.usersAt(0, 0, 995, 0));
  }

  private static final List<Point3> OVERHEAD = List.of(new Point3(0, 0, 101.5));

  @ParameterizedTest
  @CsvSource({"10,none,1", "11,none,0.5", "31,none,0", "0,-69,0.5", "0,-70,1"})
  void aUserIsCoveredAtBothThresholds(double sinrDb, String powerDbm, double share) {
    Instance instance =
        openField("coverage.min_sinr_db=" + sinrDb, "coverage.min_power_dbm=" + powerDbm);
    assertThat(instance.evaluate(OVERHEAD).objective()).isEqualTo(share);
    Coverage map = Coverage.of(instance, OVERHEAD, new Grid(990, -5, 10, 1, 1));
    assertThat(map.server(0).isPresent()).isEqualTo(share == 1);
  }

  @Test
  void aPlanThatClaimsAnUncoveredUserIsIllegal() {
    assertThatThrownBy(
            () ->
                openField("coverage.min_sinr_db=11")
                    .evaluate(new Plan(OVERHEAD, Association.of(0, 0))))
        .isInstanceOf(IllegalPlanException.class)
        .hasMessageContaining("u2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"frequency_reuse=1", "frequency_reuse=2", "ground_stations_per_km2=30"})
  void theGridsOptimumLiesUnderSkySearchAndUnderTheBound(String setting) {
    for (int seed = 0; seed < 4; seed++) {
      Instance instance =
          Instances.on(
              Instances.blocks(seed),
              "problem=coverage",
              "coverage.min_power_dbm=-55",
              "skysearch.margin_m=0",
              "skysearch.effort=0.3",
              "seed=" + seed,
              "users=12",
              "drones=2",
              "grid_step_m=70",
              "grid_heights_m=[40,120]",
              setting);
      double optimum = BruteForce.onGrid(instance);
      assertThat(Planning.run(instance).objective()).isGreaterThanOrEqualTo(optimum);
      assertThat(
              Planning.run(instance.with("planner", "random"))
                  .analysis()
                  .bound()
                  .orElseThrow()
                  .value())
          .isGreaterThanOrEqualTo(optimum)
          .isLessThan(1);
    }
  }

  @Test
  void theSpiralCoversEveryoneAndBeginsAtTheEdge() {
    SplittableRandom random = new SplittableRandom(1);
    List<Coordinate> users =
        Stream.generate(() -> new Coordinate(random.nextDouble(1000), random.nextDouble(1000)))
            .limit(300)
            .toList();
    List<SpiralCover.Disk> disks = SpiralCover.of(users, 150, 100);
    assertThat(users)
        .allMatch(user -> disks.stream().anyMatch(disk -> disk.centre().distance(user) < 150.001));
    // A lattice of inscribed squares would need 25 disks.
    assertThat(disks.size()).isLessThanOrEqualTo(21);
    assertThat(disks.subList(0, 6))
        .allMatch(
            disk ->
                Math.max(Math.abs(disk.centre().x - 500), Math.abs(disk.centre().y - 500)) > 330);
  }

  @Test
  void theSpiralSizesTheFleetByTheLinkBudget() {
    Instance villages =
        Instances.of(
                "problem=coverage",
                "planner=spiral",
                "drones=auto",
                "coverage.min_power_dbm=-58",
                "area=5000")
            .withUsers(Instances.usersAt(-2000, 0, -2000, 60, 0, 0, 50, 0, 2000, 900));
    Result result = Planning.run(villages);
    assertThat(result.plan().positions()).hasSize(3);
    assertThat(result.objective()).isEqualTo(1);
  }
}
