package org.hoverplan.planner.internal.skysearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.ReceivedPowers;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.internal.problem.ProblemSearch;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.internal.LinkTracer;
import org.hoverplan.testing.BruteForce;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SkySearchTest {
  @ParameterizedTest
  @CsvSource({"none,1,0.005", "none,2,0.005", "rayleigh,1,0.12", "rice,2,0.05"})
  void incrementalEfficiencyFollowsTheEvaluators(String fading, int reuse, double tolerance) {
    Instance instance =
        Instances.on(
            Instances.blocks(1),
            "fading=" + fading,
            "frequency_reuse=" + reuse,
            "users=20",
            "drones=4",
            "power_dbm=[30,20,25]",
            "ground_stations_per_km2=30");
    SplittableRandom random = new SplittableRandom(1);
    LinkTracer tracer = new LinkTracer(instance, instance.channel());
    List<Point3> positions =
        Stream.generate(() -> instance.airspace().randomPosition(random)).limit(4).toList();
    ReceivedPowers reception =
        SurrogateObjective.powersOf(instance, new EfficiencyTable(instance.downlink().network()));
    reception.adopt(
        positions.stream()
            .map(position -> traced(tracer, position))
            .toArray(TracedPosition[]::new));
    for (int moved = 0; moved < 4; moved++) {
      TracedPosition site = traced(tracer, instance.airspace().randomPosition(random));
      LinkTable links = LinkTable.of(instance, positions).moved(moved, site.position());
      for (int user = 0; user < 20; user++) {
        int strongest = reception.strongest(user, moved, site);
        for (int drone = 0; drone < 4; drone++) {
          assertThat(reception.efficiency(user, drone, moved, site))
              .isCloseTo(links.spectralEfficiency(drone, user), within(tolerance));
          assertThat(links.gain(drone, user) * instance.downlink().powerW(drone))
              .isLessThanOrEqualTo(
                  links.gain(strongest, user) * instance.downlink().powerW(strongest));
        }
      }
    }
  }

  /** With one drone and equal demands, taking the most efficient users is the best association. */
  @ParameterizedTest
  @CsvSource({"demand,0.08", "sum-rate,0.005"})
  void aSurrogateFollowsItsEvaluator(String problem, double tolerance) {
    Instance instance =
        Instances.on(
            Instances.blocks(2), "problem=" + problem, "users=300", "drones=1", "quota=70");
    SurrogateObjective surrogate =
        ProblemSearch.of(instance)
            .surrogate(instance, new EfficiencyTable(instance.downlink().network()));
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 10; i++) {
      Point3 position = instance.airspace().randomPosition(random);
      TracedPosition[] sites = {traced(new LinkTracer(instance, instance.channel()), position)};
      double objective = instance.evaluate(List.of(position)).objective();
      assertThat(Math.exp(surrogate.adopt(sites, 1)) / objective).isBetween(0.995, 1 + tolerance);
      assertThat(surrogate.trial(0, sites[0], 0))
          .isCloseTo(surrogate.adopt(sites, 1), within(1e-9));
    }
  }

  @Test
  void aMarginKeepsThePlannedFigureUnderErrors() {
    double withMargin = 0;
    double without = 0;
    for (int seed = 1; seed <= 3; seed++) {
      Instance instance =
          Instances.on(
              Instances.blocks(seed),
              "problem=relay",
              "users=8",
              "drones=2",
              "seed=" + seed,
              "bound=false",
              "crowd_trials=0",
              "error.drone_m=2",
              "error.user_m=2",
              "error.trials=60",
              "skysearch.effort=0.2");
      Result severalSamples = Planning.run(instance);
      double median = severalSamples.analysis().spread().orElseThrow().median();
      assertThat(median).isGreaterThan(0.9 * severalSamples.objective());
      withMargin += median;
      without +=
          Planning.run(instance.with("skysearch.margin_m", 0))
              .analysis()
              .spread()
              .orElseThrow()
              .median();
    }
    assertThat(withMargin).isGreaterThan(1.05 * without);
  }

  @ParameterizedTest
  @ValueSource(strings = {"demand", "sum-rate", "relay"})
  void itMatchesOrBeatsBruteForceOnAGrid(String problem) {
    for (int seed = 0; seed < 3; seed++) {
      Instance instance =
          Instances.on(
              Instances.blocks(seed),
              "planner=skysearch",
              "skysearch.margin_m=0",
              "problem=" + problem,
              "seed=" + seed,
              "users=10",
              "drones=2",
              "quota=3",
              "bandwidth_hz=5e5",
              "grid_step_m=60",
              "grid_heights_m=[30,120]",
              "bound=false");
      assertThat(Planning.run(instance).objective())
          .isGreaterThanOrEqualTo(BruteForce.onGrid(instance));
    }
  }

  private static TracedPosition traced(LinkTracer tracer, Point3 position) {
    return new TracedPosition(position, tracer.gainsFrom(position));
  }
}
