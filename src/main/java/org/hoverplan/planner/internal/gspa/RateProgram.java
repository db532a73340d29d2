package org.hoverplan.planner.internal.gspa;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hoverplan.planner.internal.sqp.SolverStatus;

/**
 * The group-sparse linear program: minimise the sum over positions of a weight times the largest
 * rate given from there. Each user's rates sum to its demand, each position's to at most its
 * backhaul, and no rate exceeds its link's capacity.
 *
 * <p>ADMM keeps two copies of the rates. One obeys the positions' limits and pays the objective,
 * the other obeys the users', and the duals draw them together. Rates should be about 1.
 */
final class RateProgram {
  private static final int MAX_ITERATIONS = 3000;
  private static final int ITERATIONS_PER_CHECK = 10;

  /** ADMM is sure to converge only once its penalty stays put. */
  private static final int ITERATIONS_OF_BALANCING = 200;

  /** Of the residuals' norms, relative to those of the rates and the duals. */
  private static final double TOLERANCE = 2e-3;

  private final double[] demand;

  // By position, and then user.
  private double[][] capacity;
  private double[][] rates;
  private double[][] duals;
  private double[] backhaul;

  private final double[] userPrice;
  private double penalty = 1;

  /** {@code capacity} is by position and then user, and each user's sum to at least its demand. */
  RateProgram(double[] demand, double[][] capacity, double[] backhaul) {
    this.demand = demand;
    this.capacity = capacity;
    this.backhaul = backhaul;
    rates = new double[capacity.length][demand.length];
    duals = new double[capacity.length][demand.length];
    userPrice = new double[demand.length];
  }

  /** Goes on from the last solution. The weights should be about 1. */
  SolverStatus solve(double[] weights, BooleanSupplier stopped) {
    double[][] proposed = new double[rates.length][demand.length];
    for (int iteration = 1; iteration <= MAX_ITERATIONS && !stopped.getAsBoolean(); iteration++) {
      for (int position = 0; position < rates.length; position++) {
        stepOfPosition(position, weights[position] / penalty, proposed[position]);
      }
      fitUserPrices(proposed);
      Residuals residuals = stepOfUsers(proposed);
      if (iteration % ITERATIONS_PER_CHECK == 0) {
        if (Math.max(residuals.primal(), residuals.dual()) < TOLERANCE) {
          return SolverStatus.CONVERGED;
        }
        if (iteration <= ITERATIONS_OF_BALANCING) {
          balancePenalty(residuals);
        }
      }
    }
    return stopped.getAsBoolean() ? SolverStatus.STOPPED : SolverStatus.EXHAUSTED;
  }

  double largestRate(int position) {
    return Arrays.stream(rates[position]).max().orElse(0);
  }

  double load(int position) {
    return Arrays.stream(rates[position]).sum();
  }

  /** Whether these positions have the backhaul for all demand, and the capacity for each user's. */
  boolean mightSuffice(int[] positions) {
    return Arrays.stream(positions).mapToDouble(position -> backhaul[position]).sum()
            >= Arrays.stream(demand).sum() * (1 - 1e-9)
        && IntStream.range(0, demand.length)
            .allMatch(
                user ->
                    Arrays.stream(positions).mapToDouble(position -> capacity[position][user]).sum()
                        >= demand[user]);
  }

  /** Drops the other positions, and numbers these from 0. */
  void keep(int[] positions) {
    capacity = rows(capacity, positions);
    rates = rows(rates, positions);
    duals = rows(duals, positions);
    backhaul = Arrays.stream(positions).mapToDouble(position -> backhaul[position]).toArray();
  }

  /**
   * Cuts the highest rates to one level, by {@code cut} in all, and lowers all alike to fit the
   * backhaul.
   */
  private void stepOfPosition(int position, double cut, double[] proposed) {
    double sum = 0;
    for (int user = 0; user < proposed.length; user++) {
      proposed[user] = rates[position][user] - duals[position][user];
      sum += proposed[user];
    }
    // Michelot's method: the level rises, and fewer are above it, until it is exact.
    double level = (sum - cut) / proposed.length;
    for (int before = proposed.length; ; ) {
      int above = 0;
      double aboveSum = 0;
      for (double rate : proposed) {
        if (rate > level) {
          above++;
          aboveSum += rate;
        }
      }
      if (above >= before || above == 0) {
        break;
      }
      before = above;
      level = (aboveSum - cut) / above;
    }
    double excess = Math.max(0, (sum - cut - backhaul[position]) / proposed.length);
    for (int user = 0; user < proposed.length; user++) {
      proposed[user] = (proposed[user] < level ? proposed[user] : level) - excess;
    }
  }

  /**
   * Finds what to take off all of a user's rates so that, held to their links, they sum to its
   * demand.
   */
  private void fitUserPrices(double[][] proposed) {
    for (int user = 0; user < demand.length; user++) {
      double low = Double.NEGATIVE_INFINITY;
      double high = Double.POSITIVE_INFINITY;
      // Newton's method on a piecewise linear sum, kept within a bracket by bisection.
      for (int step = 0; step < 100; step++) {
        double surplus = -demand[user];
        int free = 0;
        for (int position = 0; position < rates.length; position++) {
          double rate = proposed[position][user] + duals[position][user] - userPrice[user];
          if (rate > 0) {
            surplus += rate < capacity[position][user] ? rate : capacity[position][user];
            free += rate < capacity[position][user] ? 1 : 0;
          }
        }
        if (Math.abs(surplus) < 1e-7) {
          break;
        }
        if (surplus > 0) {
          low = userPrice[user];
        } else {
          high = userPrice[user];
        }
        double next =
            userPrice[user] + (free > 0 ? surplus / free : Math.signum(surplus) * (1 + step));
        userPrice[user] = next > low && next < high ? next : (low + high) / 2;
      }
    }
  }

  private record Residuals(double primal, double dual) {}

  private Residuals stepOfUsers(double[][] proposed) {
    double apart = 0;
    double moved = 0;
    double rateSquares = Double.MIN_NORMAL;
    double dualSquares = Double.MIN_NORMAL;
    for (int position = 0; position < rates.length; position++) {
      for (int user = 0; user < demand.length; user++) {
        double wanted = proposed[position][user] + duals[position][user] - userPrice[user];
        double rate = wanted <= 0 ? 0 : Math.min(wanted, capacity[position][user]);
        double gap = proposed[position][user] - rate;
        apart += gap * gap;
        moved += (rate - rates[position][user]) * (rate - rates[position][user]);
        rates[position][user] = rate;
        duals[position][user] += gap;
        rateSquares += rate * rate;
        dualSquares += duals[position][user] * duals[position][user];
      }
    }
    return new Residuals(Math.sqrt(apart / rateSquares), Math.sqrt(moved / dualSquares));
  }

  /** Keeps the two residuals of like size, as Boyd et al. advise. */
  private void balancePenalty(Residuals residuals) {
    double factor =
        residuals.primal() > 5 * residuals.dual()
            ? 2
            : residuals.dual() > 5 * residuals.primal() ? 0.5 : 1;
    if (factor != 1 && penalty * factor > 1e-4 && penalty * factor < 1e4) {
      penalty *= factor;
      for (double[] ofPosition : duals) {
        Arrays.setAll(ofPosition, user -> ofPosition[user] / factor);
      }
    }
  }

  private static double[][] rows(double[][] table, int[] kept) {
    return Arrays.stream(kept).mapToObj(row -> table[row]).toArray(double[][]::new);
  }
}
