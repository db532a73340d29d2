package org.hoverplan.planner.internal.centralized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.internal.HeldLinks;
import org.hoverplan.planner.internal.Receivers;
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

  @Test
  void onAMapEverySolveConvergesAndTheMapNeverMakesItWorse() {
    double gain = 0;
    for (int seed = 1; seed <= 8; seed++) {
      Instance instance =
          Instances.on(
              Instances.blocks(seed),
              "problem=sum-rate",
              "planner=centralized",
              "users=20",
              "drones=3",
              "quota=4",
              "bound=false",
              "seed=" + seed);
      Result aware = Planning.run(instance);
      double blind = Planning.run(instance.with("knowledge", "statistical")).objective();
      assertThat(aware.counts())
          .containsEntry(Result.FAILED_SOLVES, 0L)
          .containsEntry(Result.EXHAUSTED_SOLVES, 0L);
      assertThat(aware.objective()).isGreaterThanOrEqualTo(blind);
      gain += (aware.objective() / blind - 1) / 8;
    }
    assertThat(gain).isGreaterThan(0.05);
  }

  @Test
  void anIntegerProgramBeyondItsBudgetIsCountedAndNoted() {
    Result result =
        Planning.run(
            Instances.of(
                "planner=centralized",
                "users=200",
                "demand_bps=5e6",
                "drones=1",
                "area=200",
                "bound=false"));
    assertThat(result.counts().get(Result.EXHAUSTED_SOLVES)).isPositive();
    assertThat(result.notes())
        .anyMatch(
            note ->
                note.contains(result.counts().get(Result.EXHAUSTED_SOLVES) + " ran out of budget"));
  }

  @Test
  void heldLinksAreExactWhereTheyAreHeldAndKeepTheirStateElsewhere() {
    for (String model : List.of("log-distance", "knife-edge")) {
      Instance instance =
          Instances.on(Instances.blocks(1), "users=30", "drones=1", "path_loss=" + model);
      Point3 held = new Point3(0, 0, 90);
      Point3 moved = new Point3(25, 25, 90);
      HeldLinks links = new HeldLinks(instance, List.of(held));
      Receivers truth = new Receivers(instance);
      int jumps = 0;
      for (int user = 0; user < 30; user++) {
        double gain = truth.gainsFrom(held)[user];
        assertThat(links.gainsFrom(0, held)[user]).isCloseTo(gain, withinPercentage(1e-9));
        assertThat(links.gainsFrom(0, moved)[user] / gain).isBetween(0.25, 4.0);
        jumps += Math.abs(Math.log(truth.gainsFrom(moved)[user] / gain)) > Math.log(4) ? 1 : 0;
      }
      assertThat(jumps).isPositive();
    }
  }
}
