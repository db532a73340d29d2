package org.hoverplan.problem.internal.evaluator;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hoverplan.problem.internal.evaluator.CellLoads.Option;

/**
 * The Lagrangian prices of a packing, in served bits. Each user takes its cheapest option if a bit
 * costs less there than it brings. What is then overfull gets dearer, and what has room cheaper.
 */
final class CapacityPrices {
  private static final int STEPS = 60;
  private static final double FIRST_STEP = 1.5;
  private static final double LAST_STEP = 0.02;

  private final CellLoads loads;
  private final int cells;

  /** Each cell's band, then each drone's backhaul, then the gateway. */
  private final double[] capacity;

  private double[] price;
  private double boundBps = Double.POSITIVE_INFINITY;

  CapacityPrices(CellLoads loads) {
    this.loads = loads;
    CellLoads.Capacities limits = loads.capacities;
    cells = limits.bandHz().length;
    capacity =
        Stream.of(limits.bandHz(), limits.backhaulBps(), new double[] {limits.gatewayBps()})
            .flatMapToDouble(Arrays::stream)
            .toArray();
    price = Arrays.stream(capacity).map(limit -> Double.isFinite(limit) ? 0.2 : 0).toArray();
    double[] bestPrice = price;
    for (int step = 0; step < STEPS; step++) {
      double[] used = new double[capacity.length];
      double value = dualValue(used);
      if (value < boundBps) {
        boundBps = value;
        bestPrice = price.clone();
      }
      double length = FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, step / (STEPS - 1.0));
      for (int i = 0; i < price.length; i++) {
        price[i] *= Math.exp(length * (used[i] >= 2 * capacity[i] ? 1 : used[i] / capacity[i] - 1));
      }
    }
    price = bestPrice;
  }

  /** No packing serves more. Where all demands are equal, it is a whole number of them. */
  double boundBps() {
    double[] demandBps = loads.demandBps;
    boolean allEqual =
        demandBps.length > 0
            && demandBps[0] > 0
            && Arrays.stream(demandBps).allMatch(each -> each == demandBps[0]);
    return allEqual ? demandBps[0] * Math.floor(boundBps / demandBps[0] + 1e-9) : boundBps;
  }

  /** What the option's share of each capacity is worth, for each bit of the user's demand. */
  double costPerBit(int user, Option option) {
    int cell = option.cell();
    double ofBand =
        option.needHz() == 0 ? 0 : price[cell] * option.needHz() / loads.demandBps[user];
    return loads.capacities.isDrone(cell)
        ? ofBand + price[cells + cell] + price[price.length - 1]
        : ofBand;
  }

  /**
   * The worth of all capacities plus each user's profit. Adds what the users take to {@code used}.
   */
  private double dualValue(double[] used) {
    double value = 0;
    for (int i = 0; i < price.length; i++) {
      value += price[i] == 0 ? 0 : price[i] * capacity[i];
    }
    for (int user = 0; user < loads.options.length; user++) {
      Option cheapest = null;
      double least = 1;
      for (Option option : loads.options[user]) {
        double cost = costPerBit(user, option);
        if (cost < least) {
          least = cost;
          cheapest = option;
        }
      }
      if (cheapest != null) {
        double demandBps = loads.demandBps[user];
        value += demandBps * (1 - least);
        used[cheapest.cell()] += cheapest.needHz();
        if (loads.capacities.isDrone(cheapest.cell())) {
          used[cells + cheapest.cell()] += demandBps;
          used[used.length - 1] += demandBps;
        }
      }
    }
    return value;
  }
}
