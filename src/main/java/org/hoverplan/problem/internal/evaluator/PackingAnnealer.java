package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.problem.internal.evaluator.CellLoads.Option;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing over legal packings. A step forces a user into a cell, and those that it
 * evicts go wherever they fit. The score is the served demand less part of the price of the room
 * used, so a step that only frees room counts too. The same input gives the same result.
 */
final class PackingAnnealer {
  private static final int MIN_STEPS = 30_000;
  private static final int MAX_STEPS = 200_000;
  private static final int STEPS_PER_USER = 60;
  private static final int MAX_EVICTIONS = 3;
  private static final double PRICE_WEIGHT = 0.85;

  /** The first temperature, in mean demands. */
  private static final double HEAT = 0.1;

  /** It stops once it serves this share of the bound. */
  private static final double GOOD_ENOUGH = 0.993;

  private final CellLoads loads;
  private final CapacityPrices prices;
  private final SplittableRandom random = new SplittableRandom(0);

  // The step on trial: who has left a place, which place, and the change in the score.
  private final int[] moved = new int[1 + MAX_EVICTIONS];
  private final @Nullable Option[] before = new Option[moved.length];
  private int movedCount;
  private double change;

  PackingAnnealer(CellLoads loads, CapacityPrices prices) {
    this.loads = loads;
    this.prices = prices;
  }

  /** Leaves the loads at the best packing met. */
  void run() {
    int[] users =
        IntStream.range(0, loads.options.length)
            .filter(user -> loads.options[user].length > 0)
            .toArray();
    double meanBps = Arrays.stream(loads.demandBps).average().orElse(0);
    double enoughBps = GOOD_ENOUGH * prices.boundBps();
    @Nullable Option[] best = loads.snapshot();
    double bestBps = loads.servedBps();
    int steps = Math.max(MIN_STEPS, Math.min(MAX_STEPS, STEPS_PER_USER * users.length));
    for (int step = 0; step < steps && bestBps < enoughBps && users.length > 0; step++) {
      int user = users[random.nextInt(users.length)];
      Option wanted = loads.options[user][random.nextInt(loads.options[user].length)];
      if (!wanted.equals(loads.taken(user))) {
        double temperature = HEAT * meanBps * (1 - 0.8 * step / steps);
        if (!force(user, wanted)
            || (change < 0 && change < temperature * Math.log(1 - random.nextDouble()))) {
          undo();
        } else if (loads.servedBps() > bestBps * (1 + 1e-12)) {
          bestBps = loads.servedBps();
          best = loads.snapshot();
        }
      }
    }
    loads.restore(best);
  }

  /** False if a few evictions do not make room. */
  private boolean force(int user, Option wanted) {
    movedCount = 0;
    change = 0;
    evict(user);
    while (!loads.fits(user, wanted)) {
      // Where only the gateway is full, a user of any drone can make room.
      int cell =
          loads.cellHasRoom(user, wanted)
              ? random.nextInt(loads.capacities.backhaulBps().length)
              : wanted.cell();
      if (movedCount == moved.length || loads.memberCount(cell) == 0) {
        return false;
      }
      evict(loads.member(cell, random.nextInt(loads.memberCount(cell))));
    }
    move(user, wanted);
    for (int i = 1; i < movedCount; i++) {
      Option cheapest = null;
      for (Option option : loads.options[moved[i]]) {
        if (loads.fits(moved[i], option)
            && (cheapest == null || worth(moved[i], option) > worth(moved[i], cheapest))) {
          cheapest = option;
        }
      }
      move(moved[i], cheapest);
    }
    return true;
  }

  private void evict(int user) {
    moved[movedCount] = user;
    before[movedCount++] = loads.taken(user);
    move(user, null);
  }

  private void move(int user, @Nullable Option to) {
    change += worth(user, to) - worth(user, loads.taken(user));
    loads.move(user, to);
  }

  private void undo() {
    for (int i = 0; i < movedCount; i++) {
      loads.move(moved[i], before[i]);
    }
  }

  private double worth(int user, @Nullable Option option) {
    return option == null
        ? 0
        : loads.demandBps[user] * (1 - PRICE_WEIGHT * prices.costPerBit(user, option));
  }
}
