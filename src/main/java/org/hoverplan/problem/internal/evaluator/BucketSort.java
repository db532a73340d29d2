package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;

/**
 * Sorts numbers that are spread over their range, by dealing them into as many buckets. It spares
 * the comparisons of a quicksort, whose outcomes the processor can only guess.
 */
final class BucketSort {
  private BucketSort() {}

  /** A sorted copy of values that are not negative. */
  static long[] sorted(long[] values) {
    long least = Long.MAX_VALUE;
    long most = 0;
    for (long value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    int shift =
        Math.max(
            0, Long.numberOfLeadingZeros(values.length) - Long.numberOfLeadingZeros(most - least));
    int[] starts = new int[2 * Integer.highestOneBit(values.length) + 1];
    for (long value : values) {
      starts[(int) ((value - least) >>> shift)]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    long[] sorted = new long[values.length];
    for (int i = values.length - 1; i >= 0; i--) {
      sorted[--starts[(int) ((values[i] - least) >>> shift)]] = values[i];
    }
    // Only a bucket with two values out of order needs more.
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] < sorted[i - 1]) {
        int bucket = (int) ((sorted[i] - least) >>> shift);
        Arrays.sort(sorted, starts[bucket], starts[bucket + 1]);
      }
    }
    return sorted;
  }
}
