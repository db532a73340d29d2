package org.hoverplan.planner.internal.skysearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;

class SamplesTest {
  @Test
  void aMarginSetsTheDronesAdriftByHalfOfItOnEachAxis() {
    Instance instance = Instances.on(Instances.blocks(1), "users=10");
    Samples samples = Samples.of(instance, instance.channel(), 4, new SplittableRandom(1));
    Point3 position = new Point3(0, 0, 100);
    Samples.TriedPosition tried = samples.tried(position);
    assertThat(tried.in(0).position()).isEqualTo(position);
    double sumOfSquares = 0;
    for (int sample = 1; sample < samples.size(); sample++) {
      Point3 drifted = tried.in(sample).position();
      sumOfSquares += Math.pow(drifted.distanceTo(position), 2);
      assertThat(tried.in(sample).gain(0))
          .isCloseTo(
              instance.channel().gain(drifted, samples.instance(sample).users().get(0).position()),
              withinPercentage(0.1));
    }
    assertThat(Math.sqrt(sumOfSquares / (samples.size() - 1) / 3))
        .isCloseTo(2, withinPercentage(10));
  }
}
