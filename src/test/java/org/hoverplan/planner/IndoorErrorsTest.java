package org.hoverplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.testing.Cities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndoorErrorsTest {
  /**
   * The drone hovers over a hall 10 m high and 20 m wide. A wall or roof costs over 10 dB, so
   * crossing one shows in the rate.
   */
  @ParameterizedTest
  @CsvSource({"error.user_m, 9, 1.5", "error.height_m, 0, 9", "error.height_m, 0, 11"})
  void aUserStaysOnItsSideOfWallsAndRoofs(String error, double x, double z) {
    Instance instance =
        Instance.builder()
            .city(Cities.of(Cities.box("hall", -10, -10, 10, 10, 0, 10)))
            .users(List.of(new User("u", new Point3(x, 0, z), 1e6)))
            .set("problem", "sum-rate")
            .set("drones", 1)
            .set("area", 100)
            .set("planner", "fixed")
            .set("power_dbm", 10)
            .set(error, 2)
            .start(List.of(new Point3(0, 0, 100)))
            .build();
    Result result = Planning.run(instance);
    Analysis.Spread spread = result.analysis().spread().orElseThrow();
    assertThat(List.of(spread.p5(), spread.p95()))
        .allSatisfy(rate -> assertThat(rate / result.objective()).isBetween(0.88, 1.12));
  }

  /** The antenna is 3 m over the hall's roof, and only a clear link brings -43 dBm. */
  @Test
  void noRoofBuriesATower() {
    Instance instance =
        Instance.builder()
            .city(Cities.of(Cities.box("hall", -10, -10, 10, 10, 0, 10)))
            .users(List.of(new User("u", new Point3(60, 0, 1.5), 1e6)))
            .towers(List.of(new Tower("roof", new Point3(9, 0, 13), 40, 10e6)))
            .set("problem", "coverage")
            .set("coverage.min_power_dbm", -43)
            .set("drones", 1)
            .set("area", 200)
            .set("planner", "fixed")
            .set("power_dbm", 0)
            .set("error.height_m", 10)
            .start(List.of(new Point3(-60, 0, 100)))
            .build();
    assertThat(Planning.run(instance).analysis().spread().orElseThrow().p5()).isEqualTo(1);
  }
}
