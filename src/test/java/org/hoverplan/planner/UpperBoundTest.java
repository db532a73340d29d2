package org.hoverplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.BruteForce;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpperBoundTest {
  private static Instance tiny(int seed, String... settings) {
    Stream<String> base =
        Stream.of(
            "seed=" + seed,
            "planner=random",
            "users=5",
            "drones=2",
            "area=240",
            "grid_step_m=80",
            "grid_heights_m=[40,100]",
            "quota=[2,1]",
            "bandwidth_hz=[4e5,2e5]",
            "power_dbm=[10,5]",
            "max_demand_bps=2e6");
    return Instances.on(
        Instances.blocks(seed), Stream.concat(base, Stream.of(settings)).toArray(String[]::new));
  }

  private static double bound(Instance instance) {
    return Planning.run(instance).analysis().bound().orElseThrow().value();
  }

  @ParameterizedTest
  @CsvSource({
    "demand,fading=none", "demand,fading=rayleigh", "demand,frequency_reuse=2",
    "sum-rate,fading=none", "sum-rate,fading=rice", "sum-rate,ground_stations_per_km2=40",
    "relay,fading=rayleigh", "relay,antenna=downward"
  })
  void noPlanOnTheGridBeatsIt(String problem, String setting) {
    for (int seed = 0; seed < 6; seed++) {
      Instance instance = tiny(seed, "problem=" + problem, setting);
      assertThat(bound(instance)).isGreaterThanOrEqualTo(BruteForce.onGrid(instance));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void noFairPlanOnTheGridBeatsIt(int seed) {
    Instance instance = tiny(seed, "problem=fair", "subchannels=4", "grid_heights_m=100");
    assertThat(bound(instance)).isGreaterThanOrEqualTo(BruteForce.onGrid(instance));
  }

  /** With one drone nothing is relaxed, beyond rounding. */
  @ParameterizedTest
  @ValueSource(strings = {"sum-rate", "relay", "fair"})
  void itIsTightForOneDrone(String problem) {
    Instance instance = tiny(3, "problem=" + problem, "drones=1");
    Result result = Planning.run(instance);
    assertThat(result.analysis().bound().orElseThrow().value())
        .isCloseTo(
            Math.max(result.objective(), BruteForce.onGrid(instance)), withinPercentage(1.5));
  }
}
