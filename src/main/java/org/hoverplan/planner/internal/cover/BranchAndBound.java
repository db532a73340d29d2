package org.hoverplan.planner.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hoverplan.planner.internal.cover.CoverSearch.Verdict;

/**
 * Decides exactly whether a cover exists. At each node, weights on the elements give a Lagrangian
 * lower bound on the sets needed. The bound ends the node or rules out some sets; the search then
 * branches on the element that the fewest sets hold.
 */
final class BranchAndBound {
  private static final double SURE = 1e-7;
  private static final int ROOT_ITERATIONS = 600;
  private static final int NODE_ITERATIONS = 40;
  private static final double NEW_SLOPE_SHARE = 0.15;
  private static final double FIRST_PACE = 0.3;

  private final int elements;
  private final int[] left;
  private final long workLimit;
  private final BooleanSupplier stopped;
  private final List<CoverSet> chosen = new ArrayList<>();
  private long work;

  BranchAndBound(int elements, int[] allowance, long workLimit, BooleanSupplier stopped) {
    this.elements = elements;
    this.left = allowance.clone();
    this.workLimit = workLimit;
    this.stopped = stopped;
  }

  Verdict solve(List<CoverSet> sets) {
    double[] weights = new double[elements];
    Arrays.fill(weights, Arrays.stream(left).sum() / (2.0 * elements));
    return search(sets, CoverSet.all(elements), Arrays.stream(left).sum(), weights);
  }

  /** The cover, after {@link Verdict#COVERED}. */
  List<CoverSet> cover() {
    return chosen;
  }

  long work() {
    return work;
  }

  private Verdict search(List<CoverSet> offered, long[] open, int picks, double[] inherited) {
    int[] openElements = CoverSet.members(open);
    if (openElements.length == 0) {
      return Verdict.COVERED;
    }
    if (picks <= 1) {
      return picks == 1 && finish(offered, open) ? Verdict.COVERED : Verdict.IMPOSSIBLE;
    }
    if (work > workLimit || stopped.getAsBoolean()) {
      return Verdict.UNDECIDED;
    }
    List<CoverSet> sets = CoverSet.maximal(offered, open, left);
    work += offered.size() * (40L + sets.size() / 16) + 1000;
    int[][] members = new int[sets.size()][];
    Arrays.setAll(members, s -> CoverSet.members(sets.get(s).bits));
    double[] weights = inherited.clone();
    int iterations = chosen.isEmpty() ? ROOT_ITERATIONS : picks == 2 ? 1 : NODE_ITERATIONS;
    double needed = raiseBound(members, openElements, weights, picks, iterations);
    if (needed > picks + SURE) {
      return Verdict.IMPOSSIBLE;
    }

    // Using a set adds what it weighs short of 1 to the bound; barring one adds its excess.
    double[] shortfall = new double[members.length];
    Arrays.setAll(shortfall, s -> 1 - weigh(members[s], weights));
    List<CoverSet> alive = new ArrayList<>();
    int[] holders = new int[elements];
    for (int s = 0; s < members.length; s++) {
      if (needed + shortfall[s] <= picks + SURE) {
        alive.add(sets.get(s));
        for (int element : members[s]) {
          holders[element]++;
        }
      }
    }
    int rarest =
        Arrays.stream(openElements).reduce((a, b) -> holders[b] < holders[a] ? b : a).orElseThrow();
    List<Integer> branches =
        IntStream.range(0, members.length)
            .filter(s -> sets.get(s).holds(rarest))
            .boxed()
            .sorted(Comparator.comparingDouble(s -> shortfall[s]))
            .toList();
    for (int s : branches) {
      if (needed + Math.max(0, shortfall[s]) > picks + SURE) {
        break;
      }
      CoverSet set = sets.get(s);
      long[] rest = new long[open.length];
      Arrays.setAll(rest, word -> open[word] & ~set.bits[word]);
      chosen.add(set);
      left[set.kind]--;
      Verdict verdict = search(alive, rest, picks - 1, weights);
      if (verdict != Verdict.IMPOSSIBLE) {
        return verdict;
      }
      left[set.kind]++;
      chosen.remove(chosen.size() - 1);
      alive.remove(set);
      needed += Math.max(0, -shortfall[s]);
    }
    return Verdict.IMPOSSIBLE;
  }

  /** Chooses one set that holds all open elements, if there is one. */
  private boolean finish(List<CoverSet> offered, long[] open) {
    work += 3L * offered.size();
    for (CoverSet set : offered) {
      long missing = 0;
      for (int word = 0; word < open.length; word++) {
        missing |= open[word] & ~set.bits[word];
      }
      if (missing == 0 && left[set.kind] > 0) {
        return chosen.add(set);
      }
    }
    return false;
  }

  /**
   * Any weights prove that a cover needs their sum, less each set's excess over 1. The volume
   * algorithm raises that bound: it steps from the best weights along a running mean of the
   * subgradients. The best bound is returned, with its weights left in place.
   */
  private double raiseBound(int[][] sets, int[] open, double[] best, int picks, int iterations) {
    double[] weights = best.clone();
    double[] slope = new double[elements];
    double[] direction = new double[elements];
    double bestBound = Double.NEGATIVE_INFINITY;
    double pace = FIRST_PACE;
    for (int i = 0; i < iterations && bestBound <= picks + SURE; i++) {
      double bound = bound(sets, open, weights, slope);
      if (bound > bestBound) {
        bestBound = bound;
        System.arraycopy(weights, 0, best, 0, elements);
        pace = Math.min(2, 1.1 * pace);
      } else {
        pace *= 1 - Math.min(0.1, 8.0 / iterations);
      }
      double share = i == 0 ? 1 : Math.min(NEW_SLOPE_SHARE, 20.0 / iterations);
      double squares = 1e-12;
      for (int element : open) {
        direction[element] += share * (slope[element] - direction[element]);
        squares +=
            best[element] > 0 || direction[element] > 0
                ? direction[element] * direction[element]
                : 0;
      }
      double step = pace * (picks + 0.1 - bestBound) / squares;
      for (int element : open) {
        double weight = best[element] + step * direction[element];
        weights[element] = weight < 0 ? 0 : weight > 1 ? 1 : weight;
      }
    }
    return bestBound;
  }

  private double bound(int[][] sets, int[] open, double[] weights, double[] slope) {
    Arrays.fill(slope, 1);
    double bound = weigh(open, weights);
    for (int[] set : sets) {
      double excess = weigh(set, weights) - 1;
      work += set.length + 2;
      if (excess > 0) {
        bound -= excess;
        for (int element : set) {
          slope[element]--;
        }
      }
    }
    return bound;
  }

  private static double weigh(int[] members, double[] weights) {
    double sum = 0;
    for (int element : members) {
      sum += weights[element];
    }
    return sum;
  }
}
