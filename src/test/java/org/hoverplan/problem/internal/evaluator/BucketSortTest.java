package org.hoverplan.problem.internal.evaluator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BucketSortTest {
  @Test
  void sortsAsTheLibraryDoesHoweverTheValuesAreSpread() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      int spareBits = random.nextInt(1, 64);
      long[] values =
          random
              .longs(trial % 300)
              .map(bits -> bits >>> (bits % 40 == 0 ? 1 : spareBits))
              .toArray();
      assertThat(BucketSort.sorted(values)).isEqualTo(Arrays.stream(values).sorted().toArray());
    }
  }
}
