package org.hoverplan.planner.internal.layf;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;

/**
 * Algorithm 1 of "Learn-As-You-Fly": Gale and Shapley's deferred acceptance under a bandwidth
 * budget. Users prefer the drone with the higher spectral efficiency, and drones the user that
 * needs less bandwidth.
 */
final class DeferredAcceptance {
  /** Which drones a user may ask. */
  enum Rule {
    ANY_DRONE,
    NEAREST_DRONE
  }

  private final double[][] needHz;
  private final double[] freeHz;
  private final int[] droneOf;
  private long messages;

  /** {@code needHz[user][drone]} is infinite where the drone is not on the user's list. */
  DeferredAcceptance(double[][] needHz, double[] bandwidthHz) {
    this.needHz = needHz;
    freeHz = bandwidthHz.clone();
    droneOf = new int[needHz.length];
    Arrays.fill(droneOf, UNSERVED);
    List<PriorityQueue<Integer>> members =
        IntStream.range(0, freeHz.length).mapToObj(this::neediestFirst).toList();
    boolean[][] asked = new boolean[needHz.length][freeHz.length];
    for (int first = 0; first < droneOf.length; first++) {
      int user = first;
      while (user != UNSERVED) {
        int drone = favourite(user, asked[user]);
        if (drone == UNSERVED) {
          break;
        }
        asked[user][drone] = true;
        user = request(user, drone, members.get(drone));
      }
    }
  }

  /** Lines 2 and 3, and the matching that follows from them. */
  static DeferredAcceptance of(
      Instance instance, Receivers receivers, List<Point3> positions, double[][] gains, Rule rule) {
    double[][] needHz = new double[instance.users().size()][positions.size()];
    for (int user = 0; user < needHz.length; user++) {
      double[] row = needHz[user];
      if (rule == Rule.ANY_DRONE) {
        receivers.admittedEfficiencies(user, gains, row);
      } else {
        int nearest = nearest(positions, receivers.positions().get(user));
        row[nearest] = receivers.admittedEfficiency(nearest, user, gains);
      }
      double demandBps = instance.users().get(user).demandBps();
      Arrays.setAll(row, d -> row[d] > 0 ? demandBps / row[d] : Double.POSITIVE_INFINITY);
    }
    return new DeferredAcceptance(
        needHz, instance.drones().stream().mapToDouble(Drone::bandwidthHz).toArray());
  }

  int droneOf(int user) {
    return droneOf[user];
  }

  /** What a served user takes of its drone's band. */
  double bandwidthHz(int user) {
    return needHz[user][droneOf[user]];
  }

  Association association() {
    return Association.of(droneOf);
  }

  /** Requests, their answers, and notices of eviction. */
  long messages() {
    return messages;
  }

  /** Lines 7 to 13. Returns whoever must now go on down its list, if anyone. */
  private int request(int user, int drone, PriorityQueue<Integer> members) {
    messages += 2;
    int evicted = UNSERVED;
    if (needHz[user][drone] > freeHz[drone]) {
      if (members.isEmpty() || needHz[members.element()][drone] <= needHz[user][drone]) {
        return user;
      }
      evicted = members.remove();
      droneOf[evicted] = UNSERVED;
      freeHz[drone] += needHz[evicted][drone];
      messages++;
    }
    members.add(user);
    droneOf[user] = drone;
    freeHz[drone] -= needHz[user][drone];
    return evicted;
  }

  /** Line 6: the best drone that the user has not yet asked, or UNSERVED. */
  private int favourite(int user, boolean[] asked) {
    int favourite = UNSERVED;
    double leastHz = Double.POSITIVE_INFINITY;
    for (int drone = 0; drone < asked.length; drone++) {
      if (!asked[drone] && needHz[user][drone] < leastHz) {
        leastHz = needHz[user][drone];
        favourite = drone;
      }
    }
    return favourite;
  }

  private PriorityQueue<Integer> neediestFirst(int drone) {
    return new PriorityQueue<>(Comparator.comparingDouble(user -> -needHz[user][drone]));
  }

  private static int nearest(List<Point3> drones, Point3 user) {
    int nearest = 0;
    for (int drone = 1; drone < drones.size(); drone++) {
      if (drones.get(drone).distanceTo(user) < drones.get(nearest).distanceTo(user)) {
        nearest = drone;
      }
    }
    return nearest;
  }
}
