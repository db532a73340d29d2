package org.hoverplan.planner.internal.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoverplan.internal.Parallel;
import org.hoverplan.network.Tower;
import org.hoverplan.network.internal.GroundSignals;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The bound of a problem in which users fill the capacity of drones, by Lagrangian relaxation.
 *
 * <p>With links at their best case, only "a user has one drone" ties the drones together. A price
 * on each user replaces that rule: every drone then takes its best candidate and fills its
 * bandwidth or quota with the best users net of price, the last one in part. The prices plus those
 * profits bound the objective for any prices, and subgradient steps lower the bound. A tower is a
 * drone with one candidate of its own.
 */
public final class LoadBound {
  /**
   * What a problem's drones hold, and what its users take and bring over a link of some quality.
   */
  public interface Load {
    double capacity(Drone drone);

    /**
     * From a gain to at least the quality that the user can get from it; 0 if that is too poor to
     * use.
     */
    DoubleUnaryOperator bestQuality(int user);

    /** Only a problem that takes towers needs this, and the next. */
    default double capacity(Tower tower) {
      return 0;
    }

    /** At least the quality that the user can get from the tower; 0 if it is too poor to use. */
    default float towerQuality(int user, GroundSignals.TowerLink link) {
      return 0;
    }

    /** The part of a capacity that the user takes. It does not rise with the quality. */
    double weight(int user, float quality);

    /** What the user adds to the objective. It does not fall with the quality. */
    double value(int user, float quality);
  }

  private static final int MAX_STEPS = 150;
  private static final long WORK = 30_000_000;
  private static final long WORK_FOR_CROWD = 3_000_000;

  private final Load load;
  private final int users;

  private final double[] capacities;
  private final int[] dronesWithCapacity;

  private final int candidateCount;
  private final double[] towerCapacities;
  private final int[] everyUser;
  private final int[][] usersOfTower;

  /** By user, and by candidate and then tower; 0 where the link is too poor to be used. */
  private final float[][] quality;

  private final double[] prices;
  private final long[] order;
  private long workLeft;

  public LoadBound(Instance instance, Candidates candidates, Load load) {
    this.load = load;
    workLeft = instance.isCrowd() ? WORK_FOR_CROWD : WORK;
    users = instance.users().size();
    double[] all = instance.drones().stream().mapToDouble(load::capacity).toArray();
    capacities = Arrays.stream(all).distinct().sorted().toArray();
    dronesWithCapacity = new int[capacities.length];
    Arrays.stream(all)
        .forEach(capacity -> dronesWithCapacity[Arrays.binarySearch(capacities, capacity)]++);
    prices = new double[users];
    order = new long[users];
    candidateCount = candidates.size();
    towerCapacities = instance.towers().stream().mapToDouble(load::capacity).toArray();
    quality = new float[users][candidateCount + towerCapacities.length];

    Parallel.forEach(
        users,
        user -> {
          DoubleUnaryOperator best = load.bestQuality(user);
          for (int c = 0; c < candidates.size(); c++) {
            quality[user][c] = (float) best.applyAsDouble(candidates.gain(user, c));
          }
          for (GroundSignals.TowerLink link : instance.groundSignals().towerLinks(user)) {
            quality[user][candidateCount + link.tower()] = load.towerQuality(user, link);
          }
        });
    everyUser = IntStream.range(0, users).toArray();
    usersOfTower = new int[towerCapacities.length][];
    Arrays.setAll(
        usersOfTower,
        tower ->
            IntStream.range(0, users)
                .filter(user -> quality[user][candidateCount + tower] > 0)
                .toArray());
  }

  /** A bound on what the towers can carry, whatever the drones do. */
  public double ofTowersAlone() {
    Arrays.fill(prices, 0);
    return towerProfits(new double[users]);
  }

  /** The lowest bound found. The objective of a real plan sets the length of the steps. */
  public double tightenedTowards(double objective) {
    // Prices only lower a candidate's profit, so its profit at no price tells when to stop looking.
    double[] unpriced = unpricedProfits();
    int[] ranked =
        IntStream.range(0, unpriced.length)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -unpriced[c]))
            .mapToInt(Integer::intValue)
            .toArray();
    double bound = everyUserAtItsBest();
    double pace = 1;
    for (int step = 0; step < MAX_STEPS && (step == 0 || workLeft > 0); step++) {
      double[] taken = new double[users];
      double value =
          Arrays.stream(prices).sum() + bestProfits(ranked, unpriced, taken) + towerProfits(taken);
      pace *= value < bound ? 1 : 0.93;
      bound = Math.min(bound, value);
      double squares = 0;
      for (int user = 0; user < users; user++) {
        taken[user] = prices[user] > 0 ? taken[user] - 1 : Math.max(0, taken[user] - 1);
        squares += taken[user] * taken[user];
      }
      if (squares == 0 || bound <= objective) {
        break;
      }
      double length = pace * (value - objective) / squares;
      Arrays.setAll(prices, user -> Math.max(0, prices[user] + length * taken[user]));
    }
    return bound;
  }

  /** The bound at prices so high that no drone profits. */
  private double everyUserAtItsBest() {
    double largest =
        DoubleStream.concat(Arrays.stream(capacities), Arrays.stream(towerCapacities))
            .max()
            .orElseThrow();
    double sum = 0;
    for (int user = 0; user < users; user++) {
      float best = 0;
      for (float each : quality[user]) {
        best = each > best ? each : best;
      }
      boolean fits = best > 0 && load.weight(user, best) <= largest;
      sum += fits ? load.value(user, best) : 0;
    }
    return sum;
  }

  private double[] unpricedProfits() {
    double[] profits = new double[candidateCount];
    int chunks = 64;
    Parallel.forEach(
        chunks,
        chunk -> {
          long[] scratch = new long[users];
          for (int c = chunk * profits.length / chunks;
              c < (chunk + 1) * profits.length / chunks;
              c++) {
            profits[c] =
                fill(c, scratch, rank(c, scratch), capacities[capacities.length - 1], null);
          }
        });
    return profits;
  }

  /** Sums each drone's best profit, and adds to {@code taken} the share of each user it takes. */
  private double bestProfits(int[] ranked, double[] unpriced, double[] taken) {
    double[] best = new double[capacities.length];
    int[] bestAt = new int[capacities.length];
    for (int i = 0; i < ranked.length && unpriced[ranked[i]] > best[0]; i++) {
      int count = rank(ranked[i], order);
      workLeft -= users;
      for (int k = 0; k < capacities.length; k++) {
        double profit = fill(ranked[i], order, count, capacities[k], null);
        if (profit > best[k]) {
          best[k] = profit;
          bestAt[k] = ranked[i];
        }
      }
    }
    double sum = 0;
    for (int k = 0; k < capacities.length; k++) {
      double[] shares = new double[users];
      int drones = dronesWithCapacity[k];
      sum += drones * fill(bestAt[k], order, rank(bestAt[k], order), capacities[k], shares);
      Arrays.setAll(taken, user -> taken[user] + drones * shares[user]);
    }
    // Users were ranked by floats, so the fill can fall short of the best by their rounding.
    return sum * (1 + Candidates.ROUNDING);
  }

  /** Sums each tower's profit, and adds to {@code taken} the share of each user it takes. */
  private double towerProfits(double[] taken) {
    double sum = 0;
    for (int tower = 0; tower < towerCapacities.length; tower++) {
      int column = candidateCount + tower;
      sum += fill(column, order, rank(column, order), towerCapacities[tower], taken);
      workLeft -= usersOfTower[tower].length;
    }
    return sum * (1 + Candidates.ROUNDING);
  }

  /** Sorts the profitable users by profit for their weight, the best last, and counts them. */
  private int rank(int candidate, long[] order) {
    int count = 0;
    for (int user :
        candidate < candidateCount ? everyUser : usersOfTower[candidate - candidateCount]) {
      float own = quality[user][candidate];
      double profit = load.value(user, own) - prices[user];
      if (own > 0 && profit > 0) {
        order[count++] =
            ((long) Float.floatToIntBits((float) (profit / load.weight(user, own))) << 32) | user;
      }
    }
    Arrays.sort(order, 0, count);
    return count;
  }

  private double fill(
      int candidate, long[] order, int count, double capacity, double @Nullable [] shares) {
    double profit = 0;
    double room = capacity;
    for (int i = count - 1; i >= 0 && room > 0; i--) {
      int user = (int) order[i];
      float own = quality[user][candidate];
      double weight = load.weight(user, own);
      if (weight <= capacity) {
        double share = Math.min(1, room / weight);
        profit += share * (load.value(user, own) - prices[user]);
        room -= weight;
        if (shares != null) {
          shares[user] += share;
        }
      }
    }
    return profit;
  }
}
