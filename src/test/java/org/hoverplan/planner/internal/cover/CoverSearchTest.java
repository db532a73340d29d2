package org.hoverplan.planner.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.BadInputException;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.internal.cover.CoverSearch.Verdict;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.BruteForce;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverSearchTest {
  @Test
  void theVerdictIsThatOfBruteForce() {
    SplittableRandom random = new SplittableRandom(2);
    long all = (1L << 22) - 1;
    List<Verdict> verdicts = new ArrayList<>();
    for (int trial = 0; trial < 200; trial++) {
      // Sets 0 to 11 are of one kind, of which three may be used; one of the rest may.
      List<CoverSet> sets = new ArrayList<>();
      for (int s = 0; s < 24; s++) {
        long bits = random.nextLong() & (random.nextLong() | random.nextLong() >>> 9) & all;
        sets.add(new CoverSet(new long[] {bits}, s / 12, s));
      }
      double possible =
          BruteForce.best(
              4,
              12,
              pick -> {
                long covered = sets.get(12 + pick[3]).bits[0];
                for (int i = 0; i < 3; i++) {
                  covered |= sets.get(pick[i]).bits[0];
                }
                return covered == all ? 1 : 0;
              });
      BranchAndBound search = new BranchAndBound(22, new int[] {3, 1}, Long.MAX_VALUE, () -> false);
      Verdict verdict = search.solve(sets);
      assertThat(verdict).isEqualTo(possible == 1 ? Verdict.COVERED : Verdict.IMPOSSIBLE);
      if (verdict == Verdict.COVERED) {
        assertThat(
                search.cover().stream()
                    .mapToLong(c -> sets.get(c.name).bits[0])
                    .reduce(0, (a, b) -> a | b))
            .isEqualTo(all);
      }
      assertThat(new CoverSearch(22, new int[] {3, 1}, sets, () -> false).decide(Long.MAX_VALUE))
          .isEqualTo(verdict);
      verdicts.add(verdict);
    }
    assertThat(verdicts).containsAll(Arrays.asList(Verdict.COVERED, Verdict.IMPOSSIBLE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"power_dbm=30", "power_dbm=[5,15,5]", "backhaul=assumed", "users=70"})
  void exhaustiveFindsTheGridOptimum(String setting) {
    for (int seed = 0; seed < 3; seed++) {
      Instance instance =
          Instances.on(
              Instances.blocks(seed),
              "problem=relay",
              "planner=exhaustive",
              "seed=" + seed,
              "users=9",
              "drones=3",
              "area=300",
              "grid_step_m=100",
              "grid_heights_m=[60,120]",
              setting);
      assertThat(Planning.run(instance).objective())
          .isCloseTo(BruteForce.onGrid(instance), withinPercentage(1e-4));
    }
  }

  @Test
  void exhaustiveRefusesAHugeGridAtOnce() {
    assertThatThrownBy(
            () ->
                Planning.run(Instances.of("problem=relay", "planner=exhaustive", "grid_step_m=1")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("10000000 grid points", "grid_step_m");
  }
}
