package org.hoverplan.flight.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.junit.jupiter.api.Test;

class LegTest {
  /** Ends on a small lattice make many legs parallel, touching or mere points. */
  @Test
  void theDistanceBetweenLegsIsThatOfTheirNearestPoints() {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<Point3> end =
        () -> new Point3(random.nextInt(4), random.nextInt(4), random.nextInt(2));
    for (int pair = 0; pair < 300; pair++) {
      Leg one = new Leg(end.get(), end.get());
      Leg other = new Leg(end.get(), end.get());
      double sampledM =
          IntStream.range(0, 101 * 101)
              .mapToDouble(
                  i -> one.at(i % 101 / 100.0).distanceTo(other.at(Math.floorDiv(i, 101) / 100.0)))
              .min()
              .orElseThrow();
      assertThat(one.distanceTo(other)).isBetween(sampledM - 0.05, sampledM + 1e-9);
    }
  }
}
