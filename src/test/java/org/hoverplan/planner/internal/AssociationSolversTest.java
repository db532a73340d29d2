package org.hoverplan.planner.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hoverplan.internal.CapacitatedAssignment;
import org.hoverplan.problem.internal.evaluator.BandwidthPacking;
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

  @Test
  void packingIsExactOnSmallCases() {
    for (int trial = 0; trial < 100; trial++) {
      double[] demand = random.doubles(7, 1, 3).toArray();
      double[][] need = matrix(7, 3, 0.2);
      double[] capacity = random.doubles(3, 0.2, 1).toArray();
      ToDoubleFunction<int[]> score = choice -> served(demand, need, capacity, choice);
      int[] choice =
          Arrays.stream(BandwidthPacking.solve(demand, need, capacity)).map(d -> d + 1).toArray();
      assertThat(score.applyAsDouble(choice)).isCloseTo(BruteForce.best(7, 4, score), within(1e-9));
    }
  }

  @Test
  void packingOfManyUsersIsLegalAndLeavesNoRoomUnused() {
    double[] demand = random.doubles(400, 1, 3).toArray();
    double[][] need = matrix(400, 5, 0.5);
    double[] free = {3, 4, 5, 6, 7};
    int[] droneOf = BandwidthPacking.solve(demand, need, free);
    for (int user = 0; user < 400; user++) {
      if (droneOf[user] >= 0) {
        free[droneOf[user]] -= need[user][droneOf[user]];
      }
    }
    for (int drone = 0; drone < 5; drone++) {
      assertThat(free[drone]).isGreaterThan(-1e-9);
      for (int user = 0; user < 400; user++) {
        assertThat(droneOf[user] >= 0 || need[user][drone] > free[drone]).isTrue();
      }
    }
  }

  /** Choice 0 is unserved, and choice d + 1 is drone d. */
  private static double served(double[] demand, double[][] need, double[] capacity, int[] choice) {
    double[] free = capacity.clone();
    double sum = 0;
    for (int user = 0; user < choice.length; user++) {
      if (choice[user] > 0) {
        free[choice[user] - 1] -= need[user][choice[user] - 1];
        sum += demand[user];
      }
    }
    return Arrays.stream(free).allMatch(left -> left >= 0) ? sum : ILLEGAL;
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
