package org.hoverplan.planner.internal.sqp;

import java.util.Arrays;

/** Arithmetic on plain arrays, in place where it can be. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of the term to the sum. */
  static void add(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  static double[] times(double[][] symmetric, double[] vector) {
    double[] product = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      add(product, vector[i], symmetric[i]);
    }
    return product;
  }

  static double largestMagnitude(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).max().orElse(0);
  }
}
