package org.hoverplan.planner.internal.fair;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.FairBand;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.testing.PaperScenarios;
import org.hoverplan.testing.Requires;
import org.hoverplan.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The fair planners on real cities, where rates at the start differ a thousandfold. The programs
 * have many local optima, so a single one may fall a little short of the reference's.
 */
class FairOnRealMapsTest {
  private static final List<String> PLANNERS =
      List.of("fair-iterative", "fair-joint", "fair-golden");
  private static final String SLSQP =
      "src/test/resources/org/hoverplan/planner/internal/fair/slsqp_max_min.py";

  @TempDir Path folder;

  private static Result plan(LineOfSight city, int seed, String... settings) {
    return Planning.run(
        Scenarios.load(PaperScenarios.of("fair-subchannels", settings).with("seed", seed), city));
  }

  @Test
  void powersAreAsGoodAsThoseOfScipysSlsqp() throws Exception {
    List<Result> plans = new ArrayList<>();
    for (String map : List.of("shinjuku.geojson", "manhattan.osm.pbf")) {
      LineOfSight city = PaperScenarios.realCity(map);
      if (plans.isEmpty()) {
        plans.add(plan(city, 1)); // One at the paper's size, which SLSQP is slow on.
      }
      for (int seed = 1; seed <= 9; seed++) {
        plans.add(
            plan(
                city,
                seed,
                "users=18",
                "drones=3",
                "subchannels=12",
                "planner=" + PLANNERS.get(seed % 3)));
      }
    }
    double[] reference = slsqp(plans);
    double[] ratios =
        IntStream.range(0, plans.size())
            .mapToDouble(i -> plans.get(i).objective() / reference[i])
            .toArray();

    assertThat(Arrays.stream(ratios).min().orElseThrow()).isGreaterThan(0.95);
    // Where both reach one optimum they agree, which shows that the two solve the same program.
    assertThat(Arrays.stream(ratios).filter(ratio -> Math.abs(ratio - 1) < 0.002))
        .hasSizeGreaterThan(plans.size() / 3);
  }

  @Test
  void noSolveFailsOnShinjukuBlindOrWithTheMap() {
    LineOfSight city = PaperScenarios.realCity("shinjuku.geojson");
    for (int seed = 1; seed <= 6; seed++) {
      Result result =
          plan(
              city,
              seed,
              "planner=" + PLANNERS.get(seed % 3),
              "knowledge=" + (seed > 3 ? "map" : "statistical"));
      // Equal powers give under 0.06 on each of these seeds.
      assertThat(result.objective()).isGreaterThan(3);
      assertThat(result.counts())
          .containsEntry(Result.FAILED_SOLVES, 0L)
          .containsEntry(Result.EXHAUSTED_SOLVES, 0L);
    }
  }

  /**
   * The worst rate that SLSQP reaches from equal powers, for each plan's places and subchannels.
   */
  private double[] slsqp(List<Result> plans) throws Exception {

    Requires.that(
        Files.exists(Path.of("/usr/lib/python3/dist-packages/scipy")),
        "python3-scipy is not installed");
    Path programs = folder.resolve("programs.json");
    new ObjectMapper()
        .writeValue(programs.toFile(), plans.stream().map(FairOnRealMapsTest::program).toList());
    return Tools.run("env", "/usr/bin/python3", SLSQP, programs)
        .lines()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static Map<String, Object> program(Result plan) {
    Instance instance = plan.instance();
    Association association = plan.plan().association();
    return Map.of(
        "gain", new Receivers(instance).gainsFrom(plan.plan().positions()),
        "noise", new FairBand(instance).noiseW(0) / instance.downlink().powerW(0),
        "user_of",
            IntStream.range(0, instance.drones().size())
                .mapToObj(
                    drone ->
                        association.subchannelsOf(drone).stream()
                            .map(Association.Subchannel::user)
                            .toList())
                .toList());
  }
}
