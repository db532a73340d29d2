package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.LinkTable;

/**
 * Simulated annealing over the fair problem's users, subchannels and powers, for fixed positions.
 * It lowers a {@link RatePenalty}, which it sharpens toward the worst rate as it cools.
 */
@Door
public final class FairAllocation {
  private static final int MOVES_PER_SLOT = 600;
  private static final long MAX_WORK = 100_000_000;
  private static final int STAGES = 40;

  private final SubchannelTable table;

  public FairAllocation(LinkTable links, FairBand band) {
    table = new SubchannelTable(links, band);
  }

  /** The problem's own association for the positions. It is the same on every call. */
  static Association best(LinkTable links, FairBand band) {
    return new FairAllocation(links, band).anneal(1, new SplittableRandom(0));
  }

  /** Searches for {@code effort} times the usual number of moves, and returns the best state. */
  public Association anneal(double effort, SplittableRandom random) {
    double[] rates = table.recomputeRates();
    Association best = table.association();
    double bestWorst = worstOf(rates);
    long drones = table.drones;
    long usual =
        Math.min(MOVES_PER_SLOT * drones * table.subchannels, MAX_WORK / (drones * (drones + 20)));
    for (int stage = 0; stage < STAGES && table.users > 0; stage++) {
      double done = (double) stage / (STAGES - 1);
      double sharpness = 4 * Math.pow(50, done);
      double temperature = 0.015 * (1 - done) * (1 - done) / table.users;
      RatePenalty penalty = new RatePenalty(rates, sharpness);
      AllocationMoves moves = new AllocationMoves(table, penalty);
      double total = penalty.total();
      for (long move = 0; move < effort * usual / STAGES; move++) {
        double allowance = -temperature * sharpness * total * Math.log(1 - random.nextDouble());
        total += moves.tryMove(random, allowance, Math.pow(0.05, done * done));
      }
      rates = table.recomputeRates();
      if (worstOf(rates) > bestWorst) {
        bestWorst = worstOf(rates);
        best = table.association();
      }
    }
    return best;
  }

  private static double worstOf(double[] rates) {
    return Arrays.stream(rates).min().orElse(0);
  }
}
