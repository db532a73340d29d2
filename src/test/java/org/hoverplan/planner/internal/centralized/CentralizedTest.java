package org.hoverplan.planner.internal.centralized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.internal.sqp.SolverStatus;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Plan;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class CentralizedTest {
  @Test
  void theBinaryProgramMatchesTheExactPacking() {
    for (int seed = 0; seed < 10; seed++) {
      Instance instance =
          Instances.of(
              "seed=" + seed,
              "users=9",
              "drones=2",
              "area=300",
              "frequency_reuse=2",
              "bandwidth_hz=[5e5,4e5]",
              "max_demand_bps=3e6");
      List<Point3> positions = List.of(new Point3(-60, 0, 100), new Point3(60, 0, 100));
      Association found =
          new AssociationProgram(instance, positions)
              .improve(
                  Association.none(9),
                  status -> assertThat(status).isEqualTo(SolverStatus.CONVERGED));
      assertThat(instance.evaluate(new Plan(positions, found)).objective())
          .isPositive()
          .isCloseTo(instance.evaluate(positions).objective(), withinPercentage(0.01));
    }
  }

  @Test
  void aLoneDroneSettlesLowOverALoneUser() {
    Instance instance =
        Instances.of("problem=sum-rate", "planner=centralized", "drones=1", "area=300")
            .withUsers(Instances.usersAt(40, -70));
    assertThat(Planning.run(instance).plan().positions().get(0).distanceTo(new Point3(40, -70, 30)))
        .isLessThan(1);
  }
}
