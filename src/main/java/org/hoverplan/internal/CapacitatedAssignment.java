package org.hoverplan.internal;

import java.util.Arrays;

/**
 * The exact cheapest assignment of items to bins of limited capacity: the Hungarian method, run on
 * the bins alone so that thousands of items in dozens of bins stay cheap. Items join one at a time
 * along the cheapest chain of displacements, and prices on full bins keep each step non-negative.
 */
public final class CapacitatedAssignment {
  private static final int NONE = -1;

  private final double[][] cost;
  private final int[] capacity;
  private final int bins;
  private final int[] binOf;
  private final int[][] members;
  private final int[] size;
  private final double[] price;

  /**
   * For two bins, the member of the first that is cheapest to move to the second, once it is known.
   */
  private final int[][] cheapestMover;

  // By bin, in the search for one item's chain: its cost so far, and the item that would enter.
  private final double[] distance;
  private final int[] arriving;
  private final boolean[] settled;

  private CapacitatedAssignment(double[][] cost, int[] capacity) {
    this.cost = cost;
    this.capacity = capacity;
    bins = capacity.length;
    binOf = new int[cost.length];
    members = new int[bins][];
    Arrays.setAll(members, bin -> new int[Math.min(capacity[bin], cost.length)]);
    size = new int[bins];
    price = new double[bins];
    cheapestMover = new int[bins][bins];
    Arrays.stream(cheapestMover).forEach(movers -> Arrays.fill(movers, NONE));
    distance = new double[bins];
    arriving = new int[bins];
    settled = new boolean[bins];
  }

  /**
   * Returns each item's bin. {@code cost[item][bin]} is infinite where that pair is forbidden.
   *
   * @throws IllegalArgumentException if the items do not all fit
   */
  public static int[] solve(double[][] cost, int[] capacity) {
    CapacitatedAssignment transport = new CapacitatedAssignment(cost, capacity);
    for (int item = 0; item < cost.length; item++) {
      transport.insert(item);
    }
    return transport.binOf;
  }

  /** The cheapest assignment in which the bins' sizes differ by at most one. Costs are finite. */
  public static int[] balanced(double[][] cost, int bins) {
    // Each bin gets one extra place, priced so that all ordinary places fill first.
    double[] all = Arrays.stream(cost).flatMapToDouble(Arrays::stream).toArray();
    double spread = Arrays.stream(all).max().orElse(0) - Arrays.stream(all).min().orElse(0);
    double surcharge = 2 * spread + 1;
    double[][] doubled = new double[cost.length][2 * bins];
    for (int item = 0; item < cost.length; item++) {
      for (int bin = 0; bin < bins; bin++) {
        doubled[item][bin] = cost[item][bin];
        doubled[item][bins + bin] = cost[item][bin] + surcharge;
      }
    }
    int[] capacity = new int[2 * bins];
    Arrays.setAll(capacity, bin -> bin < bins ? cost.length / bins : 1);
    return Arrays.stream(solve(doubled, capacity)).map(bin -> bin % bins).toArray();
  }

  private void insert(int item) {
    for (int bin = 0; bin < bins; bin++) {
      distance[bin] = cost[item][bin] + price[bin];
      arriving[bin] = item;
      settled[bin] = false;
    }
    int bin = nearest();
    while (size[bin] == capacity[bin]) {
      settled[bin] = true;
      for (int to = 0; to < bins; to++) {
        if (!settled[to] && size[bin] > 0) {
          int mover = cheapestMover(bin, to);
          double through = distance[bin] - price[bin] + extra(mover, bin, to) + price[to];
          if (through < distance[to]) {
            distance[to] = through;
            arriving[to] = mover;
          }
        }
      }
      bin = nearest();
    }
    for (int full = 0; full < bins; full++) {
      price[full] += settled[full] ? distance[bin] - distance[full] : 0;
    }
    while (arriving[bin] != item) {
      int from = binOf[arriving[bin]];
      remove(arriving[bin], from);
      add(arriving[bin], bin);
      bin = from;
    }
    add(item, bin);
  }

  private int nearest() {
    int nearest = NONE;
    for (int bin = 0; bin < bins; bin++) {
      if (!settled[bin] && (nearest == NONE || distance[bin] < distance[nearest])) {
        nearest = bin;
      }
    }
    if (nearest == NONE || distance[nearest] == Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException("The items do not fit in the bins");
    }
    return nearest;
  }

  private int cheapestMover(int from, int to) {
    if (cheapestMover[from][to] == NONE) {
      int cheapest = members[from][0];
      double least = extra(cheapest, from, to);
      for (int i = 1; i < size[from]; i++) {
        double extra = extra(members[from][i], from, to);
        if (extra < least) {
          least = extra;
          cheapest = members[from][i];
        }
      }
      cheapestMover[from][to] = cheapest;
    }
    return cheapestMover[from][to];
  }

  private double extra(int item, int from, int to) {
    return cost[item][to] - cost[item][from];
  }

  private void add(int item, int bin) {
    members[bin][size[bin]++] = item;
    binOf[item] = bin;
    int[] movers = cheapestMover[bin];
    for (int to = 0; to < bins; to++) {
      if (movers[to] != NONE && extra(item, bin, to) < extra(movers[to], bin, to)) {
        movers[to] = item;
      }
    }
  }

  private void remove(int item, int bin) {
    int at = 0;
    while (members[bin][at] != item) {
      at++;
    }
    members[bin][at] = members[bin][--size[bin]];
    int[] movers = cheapestMover[bin];
    for (int to = 0; to < bins; to++) {
      movers[to] = movers[to] == item ? NONE : movers[to];
    }
  }
}
