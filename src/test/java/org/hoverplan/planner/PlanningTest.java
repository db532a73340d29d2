package org.hoverplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import org.hoverplan.BadInputException;
import org.hoverplan.Progress;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class PlanningTest {
  private static final City CITY = Instances.blocks(1);
  private static final List<Point3> CROSSING = List.of(new Point3(0, 0, 100));

  private record Scripted(Function<Task, Proposal> script) implements Planner {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public Proposal plan(Task task) {
      return script.apply(task);
    }
  }

  private static Result run(Function<Task, Proposal> script, String... settings) {
    Instance instance = Instances.on(CITY, settings).withFleetOf(1);
    return Planning.run(instance, new Scripted(script), Progress.NONE);
  }

  @Test
  void aBlindPlanIsPredictedOnTheCurveAndScoredOnTheMap() {
    Result result =
        run(
            task -> Proposal.of(CROSSING),
            "problem=sum-rate",
            "users=100",
            "knowledge=statistical");
    Instance truth = result.instance();
    assertThat(result.predictedObjective())
        .isEqualTo(truth.knowing(Knowledge.STATISTICAL).evaluate(CROSSING).objective())
        .isNotEqualTo(result.objective());
    assertThat(result.objective()).isEqualTo(truth.evaluate(CROSSING).objective());
  }

  @Test
  void aPositionOutsideTheAirspaceIsMovedAndCounted() {
    Result result = run(task -> Proposal.of(List.of(new Point3(0, 0, 900))));
    assertThat(result.plan().positions()).containsExactly(new Point3(0, 0, 120));
    assertThat(result.counts()).containsEntry(Result.AIRSPACE_MOVES, 1L);
  }

  @Test
  void aPlannerThatFailsOrCheatsIsNamed() {
    assertThatThrownBy(() -> run(task -> Proposal.of(List.of())))
        .hasMessageContainingAll("'scripted'", "0 positions for 1 drones");
    assertThatThrownBy(
            () ->
                run(
                    task -> Proposal.of(CROSSING, Association.of(0, 0)),
                    "users=2",
                    "problem=sum-rate",
                    "quota=1"))
        .hasMessageContainingAll("'scripted'", "quota of 1");
    assertThatThrownBy(() -> run(task -> Proposal.of(List.of(new Point3(Double.NaN, 0, 50)))))
        .hasMessageContainingAll("'scripted'", "not finite");
  }

  @Test
  void aLongHistoryIsThinnedEvenlyAndKeepsItsEnds() {
    Result result =
        run(
            task -> {
              for (int step = 0; step < 5000; step++) {
                task.record(CROSSING, step);
              }
              return Proposal.of(CROSSING);
            });
    assertThat(result.history()).hasSizeBetween(100, 201);
    assertThat(result.history().subList(0, 3))
        .extracting(Result.Step::step)
        .containsExactly(0L, 32L, 64L);
    assertThat(result.history().get(result.history().size() - 1).objective())
        .isEqualTo(result.objective());
  }

  @Test
  void autoFindsTheSmallestFleetThatMeetsTheTarget() {
    // On separate bands, with quotas of 3, 80% of 50 users takes 14 drones: past those tried in
    // turn.
    Result result =
        Planning.run(
            Instances.on(
                CITY,
                "problem=sum-rate",
                "users=50",
                "quota=3",
                "frequency_reuse=99",
                "planner=random",
                "drones=auto",
                "target.served_share=0.8",
                "bound=false"));
    assertThat(result.plan().positions()).hasSize(14);
    assertThat(result.analysis().fleetCurve())
        .allMatch(fleet -> fleet.servedShare() == 3 * fleet.drones() / 50.0)
        .extracting(Analysis.Fleet::drones)
        .contains(1, 13, 14);
  }

  @Test
  void autoSaysWhenNoFleetWillDoOrItLacksATarget() {
    Instance hopeless =
        Instances.on(
            CITY, "planner=kmeans", "drones=auto", "max_drones=3", "target.min_rate_bps=1e12");
    assertThat(Planning.run(hopeless).notes()).anyMatch(note -> note.startsWith("No fleet tried"));
    assertThatThrownBy(() -> Planning.run(Instances.on(CITY, "problem=relay", "drones=auto")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("target.min_rate_bps");
  }

  @Test
  void theSpreadGrowsWithEachKindOfError() {
    assertThat(run(task -> Proposal.of(CROSSING)).analysis().spread()).isEmpty();
    for (String key : List.of("error.drone_m", "error.user_m", "error.height_m")) {
      Result tiny =
          run(
              task -> Proposal.of(CROSSING),
              "problem=sum-rate",
              "users=100",
              key + "=1e-7",
              "error.trials=30");
      Result large =
          run(
              task -> Proposal.of(CROSSING),
              "problem=sum-rate",
              "users=100",
              key + "=15",
              "error.trials=30");
      Analysis.Spread none = tiny.analysis().spread().orElseThrow();
      Analysis.Spread wide = large.analysis().spread().orElseThrow();
      assertThat(none.p5() / tiny.objective()).isBetween(0.999999, 1.000001);
      assertThat(none.p95() / tiny.objective()).isBetween(0.999999, 1.000001);
      assertThat(wide.p95() / wide.p5()).as(key).isGreaterThan(1.005);
    }
  }
}
