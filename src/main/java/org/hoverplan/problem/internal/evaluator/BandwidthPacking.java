package org.hoverplan.problem.internal.evaluator;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Packs users into drones' bandwidth to serve the most demand: a generalised assignment problem,
 * which is NP-hard. A greedy fill by spectral efficiency is improved by shifts and swaps. Up to
 * {@value #EXACT_USERS} users, a branch and bound of limited length then usually proves or betters
 * it.
 */
public final class BandwidthPacking {
  private static final int EXACT_USERS = 24;
  private static final int MAX_NODES = 200_000;
  private static final int MAX_ROUNDS = 8;

  private record Pair(int user, int drone, double efficiency) {}

  private final double[] demand;
  private final double[][] need;
  private final double[] free;
  private final int[] droneOf;
  private final List<List<Integer>> members = new ArrayList<>();

  /** For each user, the drones that could serve it if empty, cheapest first. */
  private final int[][] options;

  private int[] best = {};
  private double bestServed;
  private int nodes;

  private BandwidthPacking(double[] demand, double[][] need, double[] capacity) {
    this.demand = demand;
    this.need = need;
    free = capacity.clone();
    droneOf = new int[demand.length];
    Arrays.fill(droneOf, UNSERVED);
    Arrays.stream(capacity).forEach(unused -> members.add(new ArrayList<>()));
    options = new int[demand.length][];
    Arrays.setAll(
        options,
        user ->
            IntStream.range(0, capacity.length)
                .filter(drone -> need[user][drone] <= capacity[drone])
                .boxed()
                .sorted(Comparator.comparingDouble(drone -> need[user][drone]))
                .mapToInt(Integer::intValue)
                .toArray());
  }

  /** Returns each user's drone or UNSERVED. {@code need[user][drone]} is infinite if forbidden. */
  public static int[] solve(double[] demand, double[][] need, double[] capacity) {
    BandwidthPacking packing = new BandwidthPacking(demand, need, capacity);
    packing.fill();
    int rounds = 0;
    while (rounds < MAX_ROUNDS && packing.improve()) {
      rounds++;
    }
    return demand.length <= EXACT_USERS ? packing.branch(capacity) : packing.droneOf;
  }

  private void fill() {
    List<Pair> pairs = new ArrayList<>();
    for (int user = 0; user < demand.length; user++) {
      for (int drone : options[user]) {
        pairs.add(new Pair(user, drone, demand[user] / need[user][drone]));
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.efficiency));
    for (Pair pair : pairs) {
      if (droneOf[pair.user] == UNSERVED && need[pair.user][pair.drone] <= free[pair.drone]) {
        move(pair.user, pair.drone);
      }
    }
  }

  private boolean improve() {
    boolean improved = false;
    for (int user = 0; user < demand.length; user++) {
      if (droneOf[user] == UNSERVED) {
        improved |= admitByShifting(user) || admitBySwapping(user);
      }
    }
    return improved;
  }

  /** Makes room on one of the user's drones by moving others to where they still fit. */
  private boolean admitByShifting(int user) {
    for (int drone : options[user]) {
      List<Integer> shifted = new ArrayList<>();
      // The latest to join are the least efficient here, so they free the most.
      for (int i = members.get(drone).size() - 1; i >= 0 && need[user][drone] > free[drone]; i--) {
        int other = members.get(drone).get(i);
        int refuge = refuge(other);
        if (refuge != UNSERVED) {
          move(other, refuge);
          shifted.add(other);
        }
      }
      if (need[user][drone] <= free[drone]) {
        move(user, drone);
        return true;
      }
      shifted.forEach(other -> move(other, drone));
    }
    return false;
  }

  /** Takes the place of a user that demands less, or as much for more bandwidth. */
  private boolean admitBySwapping(int user) {
    for (int drone : options[user]) {
      for (int other : members.get(drone)) {
        double saved = need[other][drone] - need[user][drone];
        if (free[drone] + saved >= 0
            && (demand[user] > demand[other] || (demand[user] == demand[other] && saved > 0))) {
          move(other, UNSERVED);
          move(user, drone);
          return true;
        }
      }
    }
    return false;
  }

  private int refuge(int user) {
    for (int drone : options[user]) {
      if (drone != droneOf[user] && need[user][drone] <= free[drone]) {
        return drone;
      }
    }
    return UNSERVED;
  }

  private void move(int user, int to) {
    int from = droneOf[user];
    if (from != UNSERVED) {
      free[from] += need[user][from];
      members.get(from).remove(Integer.valueOf(user));
    }
    droneOf[user] = to;
    if (to != UNSERVED) {
      free[to] -= need[user][to];
      members.get(to).add(user);
    }
  }

  private int[] branch(double[] capacity) {
    best = droneOf.clone();
    double reachable = 0;
    for (int user = 0; user < demand.length; user++) {
      bestServed += droneOf[user] == UNSERVED ? 0 : demand[user];
      reachable += options[user].length == 0 ? 0 : demand[user];
    }
    Arrays.fill(droneOf, UNSERVED);
    branch(0, reachable, capacity.clone());
    return best;
  }

  /** {@code hope} is the demand of all reachable users but those already turned away. */
  private void branch(int user, double hope, double[] room) {
    if (hope <= bestServed * (1 + 1e-12) || ++nodes > MAX_NODES) {
      return;
    }
    if (user == demand.length) {
      best = droneOf.clone();
      bestServed = hope;
      return;
    }
    for (int drone : options[user]) {
      double before = room[drone];
      if (need[user][drone] <= before) {
        room[drone] -= need[user][drone];
        droneOf[user] = drone;
        branch(user + 1, hope, room);
        room[drone] = before;
      }
    }
    droneOf[user] = UNSERVED;
    branch(user + 1, options[user].length == 0 ? hope : hope - demand[user], room);
  }
}
