package org.hoverplan.planner.internal.optimalgreedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Plan;
import org.hoverplan.testing.BruteForce;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class OptimalAndGreedyTest {
  private static Instance tiny(int seed, String... settings) {
    Stream<String> base =
        Stream.of(
            "problem=sum-rate",
            "seed=" + seed,
            "users=6",
            "drones=2",
            "quota=[2,3]",
            "area=300",
            "grid_step_m=100",
            "min_height_m=80",
            "height_step_m=40",
            "bound=false");
    return Instances.on(
        Instances.blocks(seed), Stream.concat(base, Stream.of(settings)).toArray(String[]::new));
  }

  private static List<Point3> anywhere(Instance instance, SplittableRandom random) {
    return instance.drones().stream()
        .map(unused -> instance.airspace().randomPosition(random))
        .toList();
  }

  @Test
  void anActionMovesUtilityAndSumRateAlike() {
    for (int seed = 0; seed < 20; seed++) {
      Instance instance = tiny(seed, "drones=3", "users=8", "min_spectral_efficiency=0.05");
      SplittableRandom random = new SplittableRandom(seed);
      List<Point3> positions = anywhere(instance, random);
      SumRateGame game = new SumRateGame(instance, positions);
      for (int drone = 0; drone < 3; drone++) {
        int[] users = {2 * drone, 2 * drone + 1};
        game.play(drone, new SumRateGame.Action(game.actionOf(drone).gains, users));
      }
      assertThat(game.disconnectUnsatisfied())
          .isCloseTo(
              instance.evaluate(new Plan(positions, game.association())).objective(), within(1e-3));
      double gap = game.sumRate() - game.utility(1, 0);
      double[] moved = new Receivers(instance).gainsFrom(anywhere(instance, random).get(0));
      game.play(1, new SumRateGame.Action(moved, new int[] {2, 6, 7}));
      assertThat(game.sumRate() - game.utility(1, 0)).isCloseTo(gap, within(1e-3));
    }
  }

  @Test
  void adoptionIsLogisticAndSurvivesHugeUtilities() {
    assertThat(Blll.adoptionChance(2 * Math.log(3), 2)).isCloseTo(0.75, within(1e-12));
    assertThat(Blll.adoptionChance(1e12, 1)).isOne();
    assertThat(Blll.adoptionChance(-1e12, 1)).isZero();
  }

  @Test
  void blllFindsTheOptimumOfTinyCases() {
    for (int seed = 0; seed < 6; seed++) {
      Instance instance = tiny(seed, "planner=blll", "blll.trials=300000", "blll.temperature=40");
      assertThat(Planning.run(instance).objective())
          .isCloseTo(BruteForce.onGrid(instance), withinPercentage(1e-6));
    }
  }

  @Test
  void localLearningWithEveryoneANeighbourIsBlll() {
    Instance instance = tiny(1, "blll.trials=3000", "blll.threshold_dbm=-300", "grid_step_m=20");
    assertThat(Planning.run(instance.with("planner", "blll-local")).plan())
        .isEqualTo(Planning.run(instance.with("planner", "blll")).plan());
  }

  @Test
  void theGreedyAssociationGetsAtLeastHalfOfTheBest() {
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = tiny(seed, "drones=3", "users=8", "frequency_reuse=" + (1 + seed % 3));
      List<Point3> positions = anywhere(instance, new SplittableRandom(seed));
      Plan plan = new Plan(positions, new GreedyPlanner().associate(instance, positions));
      double best = instance.evaluate(positions).objective();
      assertThat(instance.evaluate(plan).objective()).isBetween(best / 2, best * (1 + 1e-9));
    }
  }

  @Test
  void greedyTriesEveryCombinationOfHeights() {
    Instance instance = tiny(2, "planner=greedy", "drones=3", "users=12", "height_step_m=20");
    Result result = Planning.run(instance);
    List<Point3> spots = result.plan().positions();
    double best =
        BruteForce.best(
            3,
            3,
            level -> {
              List<Point3> positions =
                  IntStream.range(0, 3)
                      .mapToObj(
                          d -> new Point3(spots.get(d).x(), spots.get(d).y(), 80 + 20 * level[d]))
                      .toList();
              Plan plan = new Plan(positions, new GreedyPlanner().associate(instance, positions));
              return instance.evaluate(plan).objective();
            });
    assertThat(result.objective()).isCloseTo(best, withinPercentage(1e-6));
  }

  @Test
  void adaptedGreedysBoundNeverCutsTheBestPoint() {
    for (int seed = 0; seed < 12; seed++) {
      Instance instance =
          tiny(
              seed,
              "planner=adapted-greedy",
              "drones=1",
              "grid_step_m=30",
              "min_height_m=30",
              "ground_stations_per_km2=30",
              "fading=" + List.of("none", "rayleigh", "rice").get(seed % 3));
      assertThat(Planning.run(instance).objective())
          .isCloseTo(BruteForce.onGrid(instance), withinPercentage(1e-4));
    }
  }

  @Test
  void refusesSearchesThatCouldNotFinish() {
    assertThatThrownBy(() -> Planning.run(tiny(1, "planner=greedy", "drones=40")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("2^40", "height_step_m");
    assertThatThrownBy(() -> Planning.run(tiny(1, "planner=adapted-greedy", "grid_step_m=0.1")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("18000000 grid points", "grid_step_m");
    assertThatThrownBy(() -> Planning.run(tiny(1, "planner=blll", "users=3000", "drones=30")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("blll.trials");
  }

  @Test
  void blllsFinalStateShowsWhatIgnoringTheNeighboursCosts() {
    double informed = 0;
    double alone = 0;
    for (int seed = 0; seed < 8; seed++) {
      Instance instance =
          Instances.of(
              "problem=sum-rate",
              "planner=blll-local",
              "seed=" + seed,
              "users=16",
              "drones=4",
              "quota=4",
              "area=200",
              "min_height_m=60",
              "grid_step_m=30",
              "blll.trials=20000",
              "blll.temperature=4",
              "bound=false");
      informed += finalSumRate(Planning.run(instance.with("blll.threshold_dbm", -300)));
      alone += finalSumRate(Planning.run(instance.with("blll.threshold_dbm", 100)));
    }
    assertThat(alone).isLessThan(0.95 * informed);
  }

  /** Checks that the count, the history's last trial and the note agree. */
  private static double finalSumRate(Result result) {
    long sumBps = result.counts().get("final_sum_rate_bps");
    assertThat(result.history())
        .anyMatch(step -> step.step() == 20000 && Math.round(step.objective()) == sumBps);
    assertThat(result.notes()).anyMatch(note -> note.contains("BLLL ended at"));
    assertThat(result.objective()).isGreaterThan(sumBps - 1.0);
    return (double) sumBps;
  }
}
