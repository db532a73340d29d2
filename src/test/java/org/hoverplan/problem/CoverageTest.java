package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.testing.Cities.box;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hoverplan.Scenario;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Ground;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Surface;
import org.hoverplan.io.Scenarios;
import org.hoverplan.problem.internal.coverage.CoverageEngine;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.RadioKeys;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverageTest {
  @Test
  void aCellEqualsThePointQueryAtItsCentre() {
    LineOfSight sight =
        LineOfSight.over(
            Cities.of(box("a", 0, 0, 30, 30, 0, 40), box("b", 70, 70, 100, 100, 0, 20)));
    Instance instance = Scenarios.load(Scenario.defaults().with("drones", 2), sight);
    List<Point3> drones = List.of(new Point3(40, 10, 60), new Point3(60, 95, 50));
    Grid grid = new Grid(0, 0, 10, 10, 10);
    Coverage coverage = Coverage.of(instance, drones, grid);
    int indoors = 0;
    for (int cell = 0; cell < grid.size(); cell++) {
      if (coverage.isIndoors(cell)) {
        indoors++;
        continue;
      }
      Point3 user = new Point3(grid.x(cell % 10), grid.y(cell / 10), 1.5);
      double[] gains =
          drones.stream().mapToDouble(at -> instance.channel().gain(at, user)).toArray();
      int best = gains[1] > gains[0] ? 1 : 0;
      double sinr = instance.downlink().sinr(best, gains, new double[0]);
      assertThat(coverage.server(cell)).hasValue(best);
      assertThat(coverage.sinrDb(cell)).isCloseTo(Decibels.fromRatio(sinr), within(1e-4));
      assertThat(coverage.powerDbm(cell)).isCloseTo(Decibels.wattsToDbm(gains[best]), within(1e-4));
    }
    assertThat(indoors).isEqualTo(18);
  }

  @Test
  void waterIsAClassOfItsOwnAndAPierIsNot() {
    Ground ground =
        Ground.of(
            Map.of(
                Surface.WATER,
                List.of(box("sea", 0, 0, 100, 40, 0, 1).footprint()),
                Surface.PIER,
                List.of(box("pier", 0, 0, 10, 40, 0, 1).footprint())),
            List.of());
    Instance instance =
        Instances.on(
            Cities.of(box("boathouse", 80, 30, 100, 100, 0, 9), box("b", 0, 90, 10, 100, 0, 9))
                .withGround(ground),
            "drones=1",
            "users=0");
    Coverage coverage =
        Coverage.of(instance, List.of(new Point3(50, 50, 60)), new Grid(0, 0, 10, 10, 10));

    // 40 cells of sea, less 4 of the pier and 2 of the boathouse.
    assertThat(IntStream.range(0, 100).filter(coverage::isWater))
        .hasSize(34)
        .allMatch(
            cell ->
                coverage.server(cell).isEmpty()
                    && Double.isNaN(coverage.sinrDb(cell))
                    && !coverage.isIndoors(cell));
    assertThat(coverage.server(0)).hasValue(0);
  }

  /** The reference asks the evaluators' own downlink about each cell. */
  @ParameterizedTest
  @ValueSource(strings = {"fading=none", "fading=rayleigh"})
  void outageIsTheDownlinksAfterADroneHasMoved(String fading) {
    Instance instance =
        Instances.on(
            Instances.blocks(1),
            fading,
            "drones=3",
            "users=0",
            "ground_stations_per_km2=40",
            "min_spectral_efficiency=1.2",
            RadioKeys.REUSE.key() + "=2");
    Grid grid = Grid.covering(instance.airspace().area(), 11);
    Point3 still = new Point3(-120, 0, 90);
    List<Point3> drones = List.of(still, new Point3(60, 60, 80), new Point3(0, -120, 100));
    CoverageEngine engine = new CoverageEngine(instance, grid);
    engine.coverage(List.of(new Point3(0, 0, 80), still, new Point3(120, 0, 90)));
    Coverage coverage = engine.coverage(drones);

    Set<Boolean> outcomes = new HashSet<>();
    for (int cell : IntStream.range(0, grid.size()).filter(coverage::isOpenGround).toArray()) {
      Point3 user = new Point3(grid.x(cell % grid.columns()), grid.y(cell / grid.columns()), 1.5);
      double[] gains =
          drones.stream().mapToDouble(at -> instance.channel().gain(at, user)).toArray();
      int best =
          IntStream.range(0, 3)
              .boxed()
              .max(Comparator.comparingDouble(drone -> gains[drone]))
              .orElseThrow();
      boolean served =
          instance
                  .downlink()
                  .spectralEfficiency(best, gains, instance.downlink().stationPowersW(user))
              >= 1.2;
      assertThat(coverage.server(cell).orElse(-1)).isEqualTo(served ? best : -1);
      outcomes.add(served);
    }
    assertThat(outcomes).hasSize(2);
  }
}
