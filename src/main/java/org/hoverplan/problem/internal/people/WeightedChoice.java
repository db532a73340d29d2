package org.hoverplan.problem.internal.people;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * Draws one of many things, each in proportion to its weight, by bisection of their running total.
 */
final class WeightedChoice<T> {
  private final List<T> items = new ArrayList<>();
  private final double[] runningTotal;

  /** Leaves out the things with no weight. */
  WeightedChoice(List<T> candidates, ToDoubleFunction<T> weightOf) {
    runningTotal = new double[candidates.size()];
    double total = 0;
    for (T candidate : candidates) {
      double weight = weightOf.applyAsDouble(candidate);
      if (weight > 0) {
        total += weight;
        runningTotal[items.size()] = total;
        items.add(candidate);
      }
    }
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  /** There must be something to draw. */
  T draw(SplittableRandom random) {
    int last = items.size() - 1;
    int found =
        Arrays.binarySearch(runningTotal, 0, last, random.nextDouble() * runningTotal[last]);
    return items.get(found >= 0 ? found + 1 : -found - 1);
  }
}
