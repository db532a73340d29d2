package org.hoverplan.planner.internal.skysearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.city.Point3;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class AnnealingChainTest {
  /** How many of 300 steps lower the score. */
  private static int stepsDown(double temperature) {
    Instance instance = Instances.of("problem=sum-rate", "users=5", "drones=1");
    SplittableRandom random = new SplittableRandom(1);
    AnnealingChain chain =
        new AnnealingChain(
            Samples.of(instance, instance.channel(), 0, random),
            new EfficiencyTable(instance.downlink().network()),
            List.of(new Point3(0, 0, 80)),
            random);
    int down = 0;
    for (int step = 0; step <= 300; step++) {
      double before = chain.score();
      chain.run(1, Long.MAX_VALUE, 1, temperature, false, () -> false);
      down += step > 0 && chain.score() < before - 1e-12 ? 1 : 0;
    }
    return down;
  }

  /** Metropolis's rule takes every trial when hot, and about half of those lead down. */
  @Test
  void aHotChainStepsDownAndAColdOneNever() {
    assertThat(stepsDown(100)).isBetween(100, 200);
    assertThat(stepsDown(0)).isZero();
  }
}
