package org.hoverplan.planner.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hoverplan.city.Point3;

/**
 * Lloyd's algorithm on the ground plane, from a k-means++ start. Unlike a library's it takes more
 * centres than points, and points that coincide: spare centres then repeat a point.
 */
public final class KMeans {
  private static final int MAX_PASSES = 100;

  private KMeans() {}

  /** Centres spread by the k-means++ rule, each one of the points. There is at least one point. */
  public static List<Point3> seeds(List<Point3> points, int count, SplittableRandom random) {
    List<Point3> centres = new ArrayList<>();
    double[] squaredM2 = new double[points.size()];
    Arrays.fill(squaredM2, 1e18);
    while (centres.size() < count) {
      double draw = random.nextDouble() * Arrays.stream(squaredM2).sum();
      int chosen = 0;
      while (chosen < points.size() - 1 && draw >= squaredM2[chosen]) {
        draw -= squaredM2[chosen++];
      }
      Point3 centre = points.get(chosen);
      centres.add(centre);
      Arrays.setAll(
          squaredM2,
          i -> Math.min(squaredM2[i], Math.pow(points.get(i).groundDistanceTo(centre), 2)));
    }
    return centres;
  }

  /** The clusters' centroids. */
  public static List<Point3> centres(List<Point3> points, int count, SplittableRandom random) {
    List<Point3> centres = seeds(points, count, random);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      List<Point3> before = centres;
      centres =
          centroids(points, points.stream().mapToInt(p -> nearest(before, p)).toArray(), before);
      if (centres.equals(before)) {
        break;
      }
    }
    return centres;
  }

  /** The index of the centre nearest on the ground. */
  public static int nearest(List<Point3> centres, Point3 point) {
    int nearest = 0;
    double nearestM = Double.POSITIVE_INFINITY;
    for (int i = 0; i < centres.size(); i++) {
      double distanceM = centres.get(i).groundDistanceTo(point);
      if (distanceM < nearestM) {
        nearestM = distanceM;
        nearest = i;
      }
    }
    return nearest;
  }

  /**
   * Each centre moved on the ground plane to its cluster's centroid. One with no points stays put,
   * and a point whose cluster is negative counts for none.
   */
  public static List<Point3> centroids(List<Point3> points, int[] clusterOf, List<Point3> centres) {
    double[] x = new double[centres.size()];
    double[] y = new double[centres.size()];
    int[] size = new int[centres.size()];
    for (int i = 0; i < clusterOf.length; i++) {
      if (clusterOf[i] >= 0) {
        x[clusterOf[i]] += points.get(i).x();
        y[clusterOf[i]] += points.get(i).y();
        size[clusterOf[i]]++;
      }
    }
    List<Point3> moved = new ArrayList<>(centres);
    for (int c = 0; c < size.length; c++) {
      if (size[c] > 0) {
        moved.set(c, new Point3(x[c] / size[c], y[c] / size[c], centres.get(c).z()));
      }
    }
    return moved;
  }
}
