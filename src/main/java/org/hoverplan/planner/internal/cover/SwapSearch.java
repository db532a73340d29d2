package org.hoverplan.planner.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Looks for a cover by swapping one set at a time, to cover a random uncovered element at the least
 * loss of weight. Elements gain weight while they stay uncovered, which drives the search out of
 * local optima and shows which of them are the hard ones. It can find a cover, but never refute
 * one.
 */
final class SwapSearch {
  private final int elements;
  private final List<List<CoverSet>> holders = new ArrayList<>();
  private final int[] kindOfSlot;
  private final CoverSet[] inSlot;
  private final int[] coverCount;

  /** The slots that cover an element, summed: the slot itself, while there is only one. */
  private final int[] slotSum;

  private final long[] weight;
  private final SplittableRandom random = new SplittableRandom(0);
  private long work;

  SwapSearch(int elements, int[] allowance, List<CoverSet> sets) {
    this.elements = elements;
    for (int element = 0; element < elements; element++) {
      holders.add(new ArrayList<>());
    }
    sets.forEach(
        set -> Arrays.stream(CoverSet.members(set.bits)).forEach(e -> holders.get(e).add(set)));
    kindOfSlot =
        IntStream.range(0, allowance.length)
            .flatMap(k -> IntStream.range(0, allowance[k]).map(i -> k))
            .toArray();
    inSlot = new CoverSet[kindOfSlot.length];
    Arrays.fill(inSlot, new CoverSet(new long[(elements + 63) / 64], -1, -1));
    coverCount = new int[elements];
    slotSum = new int[elements];
    weight = new long[elements];
    Arrays.fill(weight, 1);
  }

  /** Goes on until it has a cover, or has done this much work in all. */
  Optional<List<CoverSet>> run(long workLimit, BooleanSupplier stopped) {
    int resting = -1;
    while (work < workLimit && !stopped.getAsBoolean()) {
      int[] uncovered = IntStream.range(0, elements).filter(e -> coverCount[e] == 0).toArray();
      if (uncovered.length == 0) {
        return Optional.of(Arrays.stream(inSlot).filter(set -> set.size > 0).toList());
      }
      for (int element : uncovered) {
        weight[element]++;
      }
      resting = swapToCover(uncovered[random.nextInt(uncovered.length)], resting);
    }
    return Optional.empty();
  }

  long work() {
    return work;
  }

  /** The elements, those that stayed uncovered longest first. */
  int[] hardestFirst() {
    return IntStream.range(0, elements)
        .boxed()
        .sorted(Comparator.comparingLong(element -> -weight[element]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Makes the best swap that covers the element, and returns its slot, which rests for a step. */
  private int swapToCover(int target, int resting) {
    long[] loss = new long[inSlot.length];
    long[] atStake = new long[(elements + 63) / 64];
    for (int element = 0; element < elements; element++) {
      atStake[element >> 6] |= coverCount[element] <= 1 ? 1L << element : 0;
      if (coverCount[element] == 1) {
        loss[slotSum[element]] += weight[element];
      }
    }
    long[] regained = new long[inSlot.length];
    long best = Long.MIN_VALUE;
    int bestSlot = -1;
    CoverSet bestSet = inSlot[0];
    for (CoverSet set : holders.get(target)) {
      Arrays.fill(regained, 0);
      long gained = 0;
      for (int word = 0; word < atStake.length; word++) {
        for (long rest = set.bits[word] & atStake[word]; rest != 0; rest &= rest - 1) {
          int element = 64 * word + Long.numberOfTrailingZeros(rest);
          if (coverCount[element] == 0) {
            gained += weight[element];
          } else {
            regained[slotSum[element]] += weight[element];
          }
        }
      }
      for (int slot = 0; slot < inSlot.length; slot++) {
        long change = gained + regained[slot] - loss[slot];
        if (change > best && slot != resting && kindOfSlot[slot] == set.kind) {
          best = change;
          bestSlot = slot;
          bestSet = set;
        }
      }
      work += set.size + 2L * inSlot.length;
    }
    work += 10L * elements;
    if (bestSlot >= 0) {
      tally(bestSlot, -1);
      inSlot[bestSlot] = bestSet;
      tally(bestSlot, 1);
    }
    return bestSlot;
  }

  private void tally(int slot, int sign) {
    for (int element : CoverSet.members(inSlot[slot].bits)) {
      coverCount[element] += sign;
      slotSum[element] += sign * slot;
    }
  }
}
