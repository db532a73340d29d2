package org.hoverplan.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void placesRoundsAsTheExactExpansionDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      int places = random.nextInt(9);
      double tie = (random.nextInt(-1_000_000, 1_000_000) + 0.5) / Math.pow(10, places);
      double any = random.nextGaussian() * Math.pow(10, random.nextInt(-9, 14));
      for (double value : new double[] {tie, Math.nextUp(tie), Math.nextDown(tie), any}) {
        BigDecimal exact = new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN);
        assertThat(Decimals.places(value, places))
            .isEqualTo(exact.stripTrailingZeros().toPlainString());
      }
    }
  }
}
