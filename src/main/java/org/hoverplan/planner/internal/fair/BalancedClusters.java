package org.hoverplan.planner.internal.fair;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.CapacitatedAssignment;
import org.hoverplan.planner.internal.KMeans;
import org.hoverplan.problem.Association;

/** Balanced K-means, after Liu et al.: problem (9), with sizes that differ by at most one. */
final class BalancedClusters {
  private static final int RESTARTS = 5;
  private static final int MAX_PASSES = 50;

  private final List<Point3> centres;
  private final int[] clusterOf;
  private final double costM2;

  private BalancedClusters(List<Point3> users, List<Point3> centres) {
    this.centres = centres;
    double[][] squaredM2 = new double[users.size()][centres.size()];
    for (int user = 0; user < squaredM2.length; user++) {
      Point3 at = users.get(user);
      Arrays.setAll(squaredM2[user], c -> Math.pow(at.groundDistanceTo(centres.get(c)), 2));
    }
    clusterOf = CapacitatedAssignment.balanced(squaredM2, centres.size());
    costM2 = IntStream.range(0, users.size()).mapToDouble(u -> squaredM2[u][clusterOf[u]]).sum();
  }

  /** The exact balanced assignment to centres that stay where they are. */
  static BalancedClusters around(List<Point3> users, List<Point3> centres) {
    return new BalancedClusters(users, centres);
  }

  /** Assignment and centroids in turn, from these centres. */
  static BalancedClusters from(List<Point3> users, List<Point3> start) {
    BalancedClusters clusters = around(users, start);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      List<Point3> moved = KMeans.centroids(users, clusters.clusterOf, clusters.centres);
      if (moved.equals(clusters.centres)) {
        break;
      }
      clusters = around(users, moved);
    }
    return clusters;
  }

  /** The best of a few k-means++ starts. */
  static BalancedClusters best(List<Point3> users, int count, SplittableRandom random) {
    return IntStream.range(0, RESTARTS)
        .mapToObj(unused -> from(users, KMeans.seeds(users, count, random)))
        .min(Comparator.comparingDouble(BalancedClusters::costM2))
        .orElseThrow();
  }

  List<Point3> centres() {
    return centres;
  }

  int[] usersOf(int cluster) {
    return association().usersOf(cluster);
  }

  Association association() {
    return Association.of(clusterOf);
  }

  /** Cost (9a): the summed squared ground distance. */
  double costM2() {
    return costM2;
  }
}
