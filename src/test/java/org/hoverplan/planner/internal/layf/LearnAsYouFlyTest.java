package org.hoverplan.planner.internal.layf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.Decibels;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class LearnAsYouFlyTest {
  @Test
  void aMatchingKeepsTheBudgetsAndLeavesNoBlockingSwap() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      double[] freeHz = random.doubles(1 + trial % 4, 2, 15).toArray();
      double[][] needHz = new double[12][];
      Arrays.setAll(
          needHz,
          user ->
              random
                  .doubles(freeHz.length, 1, 9)
                  .map(n -> n > 8 ? Double.POSITIVE_INFINITY : n)
                  .toArray());
      DeferredAcceptance matching = new DeferredAcceptance(needHz, freeHz);
      for (int drone = 0; drone < freeHz.length; drone++) {
        assertStable(matching, needHz, drone, freeHz[drone]);
      }
    }
  }

  private static void assertStable(
      DeferredAcceptance matching, double[][] needHz, int drone, double bandHz) {
    double[] takenHz =
        Arrays.stream(matching.association().usersOf(drone))
            .mapToDouble(matching::bandwidthHz)
            .toArray();
    double freeHz = bandHz - Arrays.stream(takenHz).sum();
    assertThat(freeHz).isNotNegative();
    for (int user = 0; user < needHz.length; user++) {
      boolean served = matching.droneOf(user) != UNSERVED;
      if (!served || needHz[user][drone] < matching.bandwidthHz(user)) {
        assertThat(needHz[user][drone])
            .isGreaterThan(freeHz)
            .isGreaterThan(Arrays.stream(takenHz).max().orElse(0));
      }
    }
  }

  @Test
  void anEvictedUserGoesOnDownItsList() {
    DeferredAcceptance matching =
        new DeferredAcceptance(new double[][] {{6, 7}, {5, 9}}, new double[] {10, 10});
    assertThat(matching.association()).isEqualTo(Association.of(1, 0));
    // Three requests, three answers and one eviction.
    assertThat(matching.messages()).isEqualTo(7);
  }

  @Test
  void aChangeOfHeightMovesUtilityAndPotentialAlike() {
    Set<Integer> neighbourCounts = new HashSet<>();
    for (int seed = 0; seed < 12; seed++) {
      Instance instance =
          Instances.on(
              Instances.blocks(seed),
              "seed=" + seed,
              "users=25",
              "drones=5",
              "ground_stations_per_km2=20",
              "fading=" + (seed % 2 == 0 ? "none" : "rayleigh"));
      SplittableRandom random = new SplittableRandom(seed);
      Receivers receivers = new Receivers(instance);
      List<Point3> low =
          Stream.generate(() -> instance.airspace().randomPosition(random)).limit(5).toList();
      double[][][] atLevel =
          low.stream()
              .map(p -> receivers.gainsFrom(List.of(p, new Point3(p.x(), p.y(), p.z() + 40))))
              .toArray(double[][][]::new);
      double[][] before = receivers.gainsFrom(low);
      DeferredAcceptance matching =
          DeferredAcceptance.of(
              instance, receivers, low, before, DeferredAcceptance.Rule.ANY_DRONE);
      HeightGame game =
          new HeightGame(instance, receivers, atLevel, Decibels.dbmToWatts(-48 - seed));
      for (int drone = 0; drone < 5; drone++) {
        double[][] after = before.clone();
        after[drone] = atLevel[drone][1];
        assertThat(game.utility(drone, matching, after) - game.utility(drone, matching, before))
            .isCloseTo(
                game.potential(matching, after) - game.potential(matching, before), within(1e-4));
        neighbourCounts.add(game.neighbourCount(drone));
      }
    }
    assertThat(neighbourCounts).hasSizeGreaterThan(2);
  }

  @Test
  void onlyTheMatchingUsesADroneThatIsNotTheNearest() {
    Instance instance =
        Instances.of("drones=2", "frequency_reuse=2", "bandwidth_hz=[1,20e6]")
            .withUsers(Instances.usersAt(0, 0));
    List<Point3> positions = List.of(new Point3(0, 0, 100), new Point3(50, 0, 100));
    assertThat(new LayfPlanner().associate(instance, positions).droneOf(0)).isEqualTo(1);
    assertThat(new LayfNearestPlanner().associate(instance, positions).droneOf(0))
        .isEqualTo(UNSERVED);
  }

  @Test
  void aLoneDroneEndsOverItsUsersAndCountsItsMessages() {
    Result result =
        Planning.run(
            Instances.of("planner=layf", "drones=1", "area=400")
                .withUsers(Instances.usersAt(0, 0, 60, 0, 0, 90)));
    assertThat(result.plan().positions().get(0).groundDistanceTo(new Point3(20, 30, 0)))
        .isLessThan(1);
    assertThat(result.counts().get("messages")).isPositive();
  }

  @Test
  void theRandomBaselineDrawsTheAssociationAndThenDropsUsersToFit() {
    // Either drone could serve anyone, and has room for about half of those who draw it.
    Instance instance =
        Instances.of(
            "planner=layf-random",
            "users=200",
            "drones=2",
            "area=100",
            "frequency_reuse=2",
            "bandwidth_hz=4e6",
            "demand_bps=1e6",
            "bound=false");
    Result result = Planning.run(instance);
    Association association = result.plan().association();
    assertThat(result.history()).hasSize(20);
    assertThat(result.objective())
        .isLessThan(instance.evaluate(result.plan().positions()).objective());
    for (int drone = 0; drone < 2; drone++) {
      assertThat(result.evaluation().load(drone).usedBandwidthHz()).isBetween(3.8e6, 4e6);
      assertThat(Arrays.stream(association.usersOf(drone)).average().orElseThrow())
          .isBetween(70.0, 130.0);
    }
  }
}
