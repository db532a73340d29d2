package org.hoverplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.User;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrowdPlanningTest {
  private static final City CITY = Instances.blocks(3);

  private static Instance busy(String... settings) {
    Stream<String> base =
        Stream.of(
            "drones=2",
            "bandwidth_hz=3e6",
            "bound=false",
            "crowd_trials=60",
            "skysearch.effort=0.03");
    return Instances.on(CITY, Stream.concat(base, Stream.of(settings)).toArray(String[]::new));
  }

  private static double onOtherPeople(Result result) {
    return IntStream.range(100, 300)
        .mapToDouble(
            seed ->
                result
                    .instance()
                    .with("seed", seed)
                    .evaluate(result.plan().positions())
                    .objective())
        .average()
        .orElseThrow();
  }

  @Test
  void theDefaultIsACrowdAndEitherKeyReplacesTheOther() {
    assertThat(Instances.of().isCrowd()).isTrue();
    assertThat(Instances.of().users()).hasSize(100);
    assertThat(Instances.of("crowd=9", "users=5").isCrowd()).isFalse();
    assertThat(Instances.of("users=5").with("crowd", 9).users()).hasSize(9);
    assertThatThrownBy(
            () -> Scenarios.load(Scenario.defaults().with(Map.of("users", "5", "crowd", "9"))))
        .hasMessageContaining("Both users and crowd");
  }

  @Test
  void thePlannerNeverSeesThePeopleThatItIsScoredOn() {
    List<User> seen = new ArrayList<>();
    Planner spy =
        new Planner() {
          @Override
          public String name() {
            return "spy";
          }

          @Override
          public Proposal plan(Task task) {
            seen.addAll(task.instance().users());
            seen.addAll(task.instance().anotherCrowd("fresh 0").users());
            return Proposal.of(List.of(new Point3(0, 0, 100), new Point3(50, 0, 100)));
          }
        };
    Result result = Planning.run(busy("crowd=30"), spy, Progress.NONE);
    assertThat(seen)
        .hasSize(60)
        .doesNotContainAnyElementsOf(result.instance().users())
        .doesNotContainAnyElementsOf(result.instance().freshCrowd(0).users());
  }

  @Test
  void aCrowdsPlanKeepsItsPromiseAndBeatsOneFittedToAFewPoints() {
    Result forCrowd = Planning.run(busy("crowd=30"));
    Result forPoints = Planning.run(busy("users=30", "skysearch.margin_m=0"));
    Analysis.Spread expected = forCrowd.expected().orElseThrow();
    assertThat(expected.mean())
        .isStrictlyBetween(expected.p5(), expected.p95())
        .isCloseTo(onOtherPeople(forCrowd), withinPercentage(3))
        .isGreaterThan(onOtherPeople(forPoints));
    assertThat(forPoints.expected()).isEmpty();
    assertThat(forPoints.analysis().freshCrowds().orElseThrow().mean())
        .isLessThan(0.95 * forPoints.objective());
  }

  @Test
  void hotspotsStayWhereTheyAreFromCrowdToCrowd() {
    Instance gathered =
        busy("crowd=50", "user_layout=hotspots", "hotspots=1", "hotspot_spread_m=5");
    Point3 someone = gathered.users().get(0).position();
    assertThat(gathered.anotherCrowd("other").users())
        .allMatch(user -> user.position().distanceTo(someone) < 50);
  }

  @Test
  void itIsTheSameAtAnyThreadCountAndOnceSaved(@TempDir Path folder) {
    Instance crowd =
        Instances.of(
            "crowd=20",
            "drones=2",
            "problem=sum-rate",
            "bound=false",
            "crowd_trials=20",
            "skysearch.effort=0.01");
    Result one = Parallel.withThreads(1, () -> Planning.run(crowd));
    assertThat(Parallel.withThreads(3, () -> Planning.run(crowd)).analysis())
        .isEqualTo(one.analysis());
    Plans.write(one, folder);
    assertThat(Plans.read(folder).expected().orElseThrow().p5())
        .isCloseTo(one.expected().orElseThrow().p5(), withinPercentage(1e-5));
  }

  @Test
  void aFleetIsSizedOnFreshCrowds() {
    Result result =
        Planning.run(
            busy(
                "crowd=30",
                "drones=auto",
                "planner=kmeans",
                "frequency_reuse=9",
                "bandwidth_hz=1e6",
                "target.served_share=0.9"));
    Analysis.Fleet chosen =
        result.analysis().fleetCurve().get(result.plan().positions().size() - 1);
    assertThat(chosen.objective()).isEqualTo(result.leadingObjective());
    assertThat(chosen.servedShare())
        .isGreaterThanOrEqualTo(0.9)
        .isCloseTo(result.leadingObjective() / 30e6, within(1e-9));
  }

  @Test
  void aFittedCurvePromisesMoreTrulyThanTheTextbooks() {
    ToDoubleFunction<String> miss =
        knowledge -> {
          Result result =
              Planning.run(
                  busy(
                      "crowd=30",
                      "planner=kmeans",
                      "problem=sum-rate",
                      "drones=1",
                      "knowledge=" + knowledge));
          return Math.abs(result.predictedObjective() / result.leadingObjective() - 1);
        };
    assertThat(miss.applyAsDouble("fitted")).isLessThan(miss.applyAsDouble("statistical") / 2);
    assertThat(busy().knowing(Knowledge.FITTED).sight()).isEmpty();
  }

  @Test
  void everyFreshCrowdIsAnother() {
    List<Point3> positions = List.of(new Point3(0, 0, 100), new Point3(50, 0, 100));
    Instance instance = busy("crowd=5", "problem=sum-rate");
    assertThat(
            FreshCrowds.of(
                    instance, positions, crowd -> crowd.bestAssociation(positions), Progress.NONE)
                .orElseThrow()
                .crowds())
        .hasSize(60)
        .doesNotHaveDuplicates();
  }
}
