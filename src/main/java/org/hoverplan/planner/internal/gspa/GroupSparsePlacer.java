package org.hoverplan.planner.internal.gspa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoverplan.planner.internal.sqp.SolverStatus;

/**
 * Solves the {@link RateProgram} again and again, each time with a position weighted by the inverse
 * of its largest rate, until few positions carry anything.
 */
final class GroupSparsePlacer {
  private static final int MAX_ROUNDS = 100;
  private static final int ROUNDS_WITHOUT_DROP = 10;

  /** A position is dropped when its largest rate is under this share of the largest of all. */
  private static final double NEGLIGIBLE = 0.01;

  private static final double WEIGHT_NOISE = 0.05;

  /**
   * @param ranking every position: those in use, the heaviest first, then the others, the last
   *     dropped first
   * @param count how many are in use
   */
  record Placement(List<Integer> ranking, int count, List<SolverStatus> solves) {}

  private GroupSparsePlacer() {}

  /** The arguments are those of {@link RateProgram}. */
  static Placement place(
      double[] demand,
      double[][] capacity,
      double[] backhaul,
      SplittableRandom random,
      BooleanSupplier stopped) {
    RateProgram program = new RateProgram(demand, capacity, backhaul);
    List<Integer> ranking =
        IntStream.range(0, capacity.length)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    double[] weights =
        Arrays.stream(capacity)
            .mapToDouble(
                links ->
                    (1 + WEIGHT_NOISE * random.nextDouble())
                        / (1
                            + IntStream.range(0, demand.length)
                                .filter(user -> links[user] >= demand[user])
                                .count()))
            .toArray();
    int fewest = fewestDrones(demand, backhaul);
    List<SolverStatus> solves = new ArrayList<>();
    for (int idle = 0;
        solves.size() < MAX_ROUNDS
            && idle < ROUNDS_WITHOUT_DROP
            && (solves.isEmpty() || weights.length > fewest + 1); ) {
      double leastWeight = Arrays.stream(weights).min().orElseThrow();
      solves.add(
          program.solve(
              Arrays.stream(weights).map(weight -> weight / leastWeight).toArray(), stopped));
      int[] kept = rankAndKeep(program, weights.length, ranking);
      idle = kept.length < weights.length ? 0 : idle + 1;
      program.keep(kept);
      double small =
          NEGLIGIBLE
              * IntStream.range(0, kept.length)
                  .mapToDouble(program::largestRate)
                  .max()
                  .orElseThrow();
      weights =
          IntStream.range(0, kept.length)
              .mapToDouble(
                  position ->
                      (1 + WEIGHT_NOISE * random.nextDouble())
                          / (program.largestRate(position) + small))
              .toArray();
      if (stopped.getAsBoolean()) {
        break;
      }
    }
    return new Placement(ranking, weights.length, solves);
  }

  /** No fleet is smaller than the demand over the largest backhaul, rounded up. */
  static int fewestDrones(double[] demand, double[] backhaul) {
    return (int)
        Math.ceil(Arrays.stream(demand).sum() / Arrays.stream(backhaul).max().orElseThrow() - 1e-9);
  }

  /**
   * Sorts the ranking's first places, which are the program's positions, and returns those to keep.
   */
  private static int[] rankAndKeep(RateProgram program, int positions, List<Integer> ranking) {
    double[] largest = IntStream.range(0, positions).mapToDouble(program::largestRate).toArray();
    double[] load = IntStream.range(0, positions).mapToDouble(program::load).toArray();
    double least = NEGLIGIBLE * Arrays.stream(largest).max().orElseThrow();
    int[] order =
        IntStream.range(0, positions)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(position -> largest[position] < least)
                    .thenComparingDouble(position -> -load[position]))
            .mapToInt(Integer::intValue)
            .toArray();
    List<Integer> before = List.copyOf(ranking.subList(0, positions));
    for (int place = 0; place < positions; place++) {
      ranking.set(place, before.get(order[place]));
    }
    int count = (int) Arrays.stream(largest).filter(rate -> rate >= least).count();
    while (count < positions && !program.mightSuffice(Arrays.copyOf(order, count))) {
      count++;
    }
    return Arrays.copyOf(order, count);
  }
}
