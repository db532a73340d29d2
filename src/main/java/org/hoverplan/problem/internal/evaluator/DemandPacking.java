package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hoverplan.problem.internal.evaluator.CellLoads.Option;
import org.jspecify.annotations.Nullable;

/**
 * Packs users into cells to serve the most demand: a generalised assignment problem, which is
 * NP-hard.
 *
 * <ol>
 *   <li>Fill the cells greedily, the cheapest bits first.
 *   <li>Admit more by shifts and swaps.
 *   <li>With towers or backhaul limits, a hertz is not worth the same everywhere. Costs are then by
 *       {@link CapacityPrices}, and {@link PackingAnnealer} closes the gap to their bound.
 *   <li>Up to {@value #EXACT_USERS} users, a branch and bound of limited length usually proves or
 *       betters the result.
 * </ol>
 */
final class DemandPacking {
  private static final int EXACT_USERS = 24;
  private static final int MAX_NODES = 200_000;
  private static final int MAX_ROUNDS = 8;

  /** What a user's bit costs on one of its options. Never negative. */
  @FunctionalInterface
  private interface Cost {
    double perBit(int user, Option option);
  }

  private final CellLoads loads;
  private final double[] demand;
  private final Option[][] options;
  private @Nullable Option[] best = {};
  private double bestServed;
  private int nodes;

  // By cell, and NaN until it is needed after a change: what shifts could free at most, the most
  // that one user holds, and the least that one demands. They rule out most tries at once.
  private final double[] shiftableHz;
  private final double[] largestNeedHz;
  private final double[] leastDemandBps;

  private DemandPacking(CellLoads loads) {
    this.loads = loads;
    demand = loads.demandBps;
    options = loads.options;
    shiftableHz = new double[loads.capacities.bandHz().length];
    largestNeedHz = new double[shiftableHz.length];
    leastDemandBps = new double[shiftableHz.length];
  }

  /** Fills empty cells, and returns each user's or UNSERVED. {@code priced} asks for step 3. */
  static int[] solve(CellLoads loads, boolean priced) {
    DemandPacking packing = new DemandPacking(loads);
    double ceilingBps = Double.POSITIVE_INFINITY;
    if (priced) {
      CapacityPrices prices = new CapacityPrices(loads);
      ceilingBps = prices.boundBps();
      packing.fill(prices::costPerBit);
      packing.improve();
      new PackingAnnealer(loads, prices).run();
    } else {
      packing.fill((user, option) -> option.needHz() / loads.demandBps[user]);
    }
    packing.improve();
    if (loads.demandBps.length <= EXACT_USERS && loads.servedBps() < ceilingBps) {
      packing.branchAndBound();
    }
    return loads.cellOfUser();
  }

  private void fill(Cost cost) {
    int pairs = 0;
    for (Option[] own : options) {
      pairs += own.length;
    }
    int[] userOfPair = new int[pairs];
    Option[] optionOfPair = new Option[pairs];
    // A cost's bits sort as the cost does. The last few give way to the pair's index.
    long indexMask = 2L * Integer.highestOneBit(pairs) - 1;
    long[] ranking = new long[pairs];
    for (int user = 0, pair = 0; user < options.length; user++) {
      for (Option option : options[user]) {
        userOfPair[pair] = user;
        optionOfPair[pair] = option;
        ranking[pair] = (Double.doubleToLongBits(cost.perBit(user, option)) & ~indexMask) | pair;
        pair++;
      }
    }
    for (long ranked : BucketSort.sorted(ranking)) {
      int pair = (int) (ranked & indexMask);
      if (loads.taken(userOfPair[pair]) == null
          && loads.fits(userOfPair[pair], optionOfPair[pair])) {
        loads.move(userOfPair[pair], optionOfPair[pair]);
      }
    }
  }

  private void improve() {
    Arrays.fill(shiftableHz, Double.NaN);
    boolean improved = true;
    for (int round = 0; round < MAX_ROUNDS && improved; round++) {
      improved = false;
      for (int user = 0; user < demand.length; user++) {
        if (loads.taken(user) == null && (admitByShifting(user) || admitBySwapping(user))) {
          improved = true;
          Arrays.fill(shiftableHz, Double.NaN);
        }
      }
    }
  }

  /** Makes room in one of the user's cells by moving others to where they still fit. */
  private boolean admitByShifting(int user) {
    for (Option wanted : options[user]) {
      survey(wanted.cell());
      if (wanted.needHz() > loads.freeHz(wanted.cell()) + shiftableHz[wanted.cell()]) {
        continue;
      }
      Map<Integer, @Nullable Option> shifted = new LinkedHashMap<>();
      // The latest to join are the least efficient here, so they free the most.
      for (int i = loads.memberCount(wanted.cell()) - 1; i >= 0 && !loads.fits(user, wanted); i--) {
        int other = loads.member(wanted.cell(), i);
        Option elsewhere = roomElsewhere(other, wanted.cell());
        if (elsewhere != null) {
          shifted.put(other, loads.taken(other));
          loads.move(other, elsewhere);
        }
      }
      if (loads.fits(user, wanted)) {
        loads.move(user, wanted);
        return true;
      }
      shifted.forEach(loads::move);
    }
    return false;
  }

  /** Takes the place of a user that demands less, or as much for more bandwidth. */
  private boolean admitBySwapping(int user) {
    for (Option wanted : options[user]) {
      survey(wanted.cell());
      double largestHz = largestNeedHz[wanted.cell()];
      if (wanted.needHz()
          > largestHz
              + (demand[user] > leastDemandBps[wanted.cell()] ? loads.freeHz(wanted.cell()) : 0)) {
        continue;
      }
      for (int i = 0; i < loads.memberCount(wanted.cell()); i++) {
        int other = loads.member(wanted.cell(), i);
        Option held = Objects.requireNonNull(loads.taken(other));
        if ((demand[user] > demand[other]
                || (demand[user] == demand[other] && held.needHz() > wanted.needHz()))
            && loads.fitsInPlaceOf(user, wanted, other, held)) {
          loads.move(other, null);
          loads.move(user, wanted);
          return true;
        }
      }
    }
    return false;
  }

  private void survey(int cell) {
    if (Double.isNaN(shiftableHz[cell])) {
      shiftableHz[cell] = 0;
      largestNeedHz[cell] = 0;
      leastDemandBps[cell] = Double.POSITIVE_INFINITY;
      for (int i = 0; i < loads.memberCount(cell); i++) {
        int member = loads.member(cell, i);
        double needHz = Objects.requireNonNull(loads.taken(member)).needHz();
        shiftableHz[cell] += roomElsewhere(member, cell) == null ? 0 : needHz;
        largestNeedHz[cell] = Math.max(largestNeedHz[cell], needHz);
        leastDemandBps[cell] = Math.min(leastDemandBps[cell], demand[member]);
      }
    }
  }

  private @Nullable Option roomElsewhere(int user, int cell) {
    for (Option option : options[user]) {
      if (option.cell() != cell && loads.fits(user, option)) {
        return option;
      }
    }
    return null;
  }

  private void branchAndBound() {
    best = loads.snapshot();
    bestServed = loads.servedBps();
    loads.restore(new Option[demand.length]);
    branch(
        0,
        IntStream.range(0, demand.length)
            .filter(user -> options[user].length > 0)
            .mapToDouble(user -> demand[user])
            .sum());
    loads.restore(best);
  }

  /** {@code reachable} is the demand of all users with an option, less those turned away so far. */
  private void branch(int user, double reachable) {
    if (reachable <= bestServed * (1 + 1e-12) || ++nodes > MAX_NODES) {
      return;
    }
    if (user == demand.length) {
      best = loads.snapshot();
      bestServed = reachable;
      return;
    }
    for (Option option : options[user]) {
      if (loads.fits(user, option)) {
        loads.move(user, option);
        branch(user + 1, reachable);
        loads.move(user, null);
      }
    }
    branch(user + 1, options[user].length == 0 ? reachable : reachable - demand[user]);
  }
}
