package org.hoverplan.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Analysis.Change;
import org.hoverplan.planner.Analysis.Spread;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanAnswersTest {
  private static final List<Point3> DRONE = List.of(new Point3(0, 0, 100));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          demand   | gateway_bps=4e6           | 4 of 6 people get service | (4 Mbit/s for the fleet). It is full
          demand   | demand_bps=1e4            | All 6 people get service  | nobody is left out
          sum-rate | quota=1                   | 1 of 6 people gets service | may take only 1 person
          coverage | coverage.min_power_dbm=20 | Nobody gets a usable signal | Reach.
          relay    | seed=1                    | All 6 people get service  | The weakest hop
          fair     | seed=1                    | All 6 people get service  | The worst placed person
          """)
  void everyProblemOpensInPeopleAndNamesItsLimit(
      String problem, String key, String opening, String limit) {
    Instance instance = Instances.of("users=6", "area=200", "drones=1", "problem=" + problem, key);
    List<String> lines = Reports.answers(Result.ofPositions(instance, DRONE));
    assertThat(lines.get(0)).startsWith(opening);
    assertThat(lines.get(lines.indexOf("What limits it?") + 1)).contains(limit);
  }

  /** At LTE's ceiling the band carries 22 users, or 4.4 Mbit/s. */
  @ParameterizedTest
  @CsvSource({"4.7e6,true", "9e6,false"})
  void aBackhaulThatIsNearlyFullIsNamedBesideTheBand(String gatewayBps, boolean named) {
    Instance instance =
        Instances.of(
            "users=30",
            "area=50",
            "drones=1",
            "rate_model=lte",
            "bandwidth_hz=1.01e6",
            "demand_bps=2e5",
            "gateway_bps=" + gatewayBps);
    String answers = String.join("\n", Reports.answers(Result.ofPositions(instance, DRONE)));
    assertThat(answers).contains("Radio capacity");
    assertThat(answers.contains("is nearly full too")).isEqualTo(named);
  }

  @Test
  void aCrowdOpensWithItsMeanAndNoGainWithinItsMarginIsClaimed() {
    Spread served = new Spread(30, 1200.4, 1150, 1200, 1260);
    Analysis analysis =
        new Analysis(
            Optional.empty(),
            Optional.empty(),
            List.of(),
            Optional.of(served),
            Optional.of(new Analysis.Headcount(served, Optional.empty())),
            List.of(
                new Change("luck", Map.of(), 90, 91, 90),
                new Change("a sure thing", Map.of(), 50, 10, 50)));
    Result result = with(Instances.of("crowd=2000", "drones=1"), List.of(), analysis);
    assertThat(String.join("\n", Reports.answers(result)))
        .startsWith(
            "About 1,200 of 2,000 people get service (likely 1,150 to 1,260), where nobody would")
        .contains(
            "What would help most?\n  A sure thing: about 50 more people",
            "no clear gain from luck");
  }

  @Test
  void cautionsComeBeforeTheMapAndIdsAfterItAndEachNoteOnce() {
    String drift = "A metre of drift would block the link to the base station from d1.";
    String ids = "Links hang by a hair: u3, u4.";
    Result result =
        with(Instances.of("users=6", "drones=1"), List.of(ids, drift, ids), Analysis.NONE);
    assertThat(PlanReport.of(result, Optional.empty(), Optional.empty()).html())
        .containsSubsequence(
            "<h1>All 6",
            "How sure",
            "Before you fly",
            drift,
            "class=\"map\"",
            ids,
            "For researchers",
            "Jain index")
        .containsOnlyOnce(drift)
        .containsOnlyOnce(ids);
    assertThat(Reports.answers(result)).contains("Caution: " + drift);
    assertThat(Reports.notes(result)).containsExactly(ids);
  }

  private static Result with(Instance instance, List<String> notes, Analysis analysis) {
    Result scored = Result.ofPositions(instance, DRONE);
    return new Result(
        scored.instance(),
        scored.plan(),
        scored.evaluation(),
        0,
        scored.history(),
        Map.of(),
        notes,
        analysis);
  }
}
