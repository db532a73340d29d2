package org.hoverplan.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.testing.Cities.box;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Scenarios;
import org.hoverplan.radio.Decibels;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.Test;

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
}
