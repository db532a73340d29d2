package org.hoverplan.planner.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hoverplan.internal.CapacitatedAssignment;
import org.hoverplan.testing.BruteForce;
import org.junit.jupiter.api.Test;

class AssociationSolversTest {
  private static final double ILLEGAL = Double.NEGATIVE_INFINITY;

  private final SplittableRandom random = new SplittableRandom(5);

  @Test
  void transportIsExactUnderCapacitiesAndForbiddenPairs() {
    for (int trial = 0; trial < 150; trial++) {
      double[][] cost = matrix(7, 4, 0.2);
      Arrays.stream(cost).forEach(row -> row[3] = 0.8);
      int[] capacity = {random.nextInt(4), random.nextInt(4), random.nextInt(3), 7};
      ToDoubleFunction<int[]> score =
          binOf -> {
            int[] sizes = sizes(binOf, 4);
            return sizes[0] <= capacity[0] && sizes[1] <= capacity[1] && sizes[2] <= capacity[2]
                ? -total(cost, binOf)
                : ILLEGAL;
          };
      assertThat(score.applyAsDouble(CapacitatedAssignment.solve(cost, capacity)))
          .isCloseTo(BruteForce.best(7, 4, score), within(1e-9));
    }
  }

  @Test
  void balancedTransportIsExact() {
    for (int trial = 0; trial < 100; trial++) {
      int items = 1 + random.nextInt(8);
      double[][] cost = matrix(items, 3, 0);
      ToDoubleFunction<int[]> score =
          binOf -> {
            var sizes = Arrays.stream(sizes(binOf, 3)).summaryStatistics();
            return sizes.getMax() - sizes.getMin() <= 1 ? -total(cost, binOf) : ILLEGAL;
          };
      assertThat(score.applyAsDouble(CapacitatedAssignment.balanced(cost, 3)))
          .isCloseTo(BruteForce.best(items, 3, score), within(1e-9));
    }
  }

  private double[][] matrix(int rows, int columns, double forbiddenShare) {
    double[][] matrix = new double[rows][columns];
    for (double[] row : matrix) {
      Arrays.setAll(
          row,
          i ->
              random.nextDouble() < forbiddenShare
                  ? Double.POSITIVE_INFINITY
                  : random.nextDouble());
    }
    return matrix;
  }

  private static int[] sizes(int[] binOf, int bins) {
    int[] sizes = new int[bins];
    Arrays.stream(binOf).forEach(bin -> sizes[bin]++);
    return sizes;
  }

  private static double total(double[][] cost, int[] binOf) {
    double sum = 0;
    for (int item = 0; item < binOf.length; item++) {
      sum += cost[item][binOf[item]];
    }
    return sum;
  }
}
