package org.hoverplan.planner.internal.sqp;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The linear constraint {@code offset + weights . step >= 0}, without its zero weights. */
final class LinearConstraint {
  private final int[] variables;
  private final double[] weights;
  private final double offset;
  private final double norm;

  private LinearConstraint(int[] variables, double[] weights, double offset) {
    this.variables = variables;
    this.weights = weights;
    this.offset = offset;
    norm = Math.max(Double.MIN_NORMAL, Math.sqrt(Vectors.dot(weights, weights)));
  }

  static LinearConstraint of(double[] gradient, double offset) {
    int[] variables = IntStream.range(0, gradient.length).filter(i -> gradient[i] != 0).toArray();
    return new LinearConstraint(
        variables, Arrays.stream(variables).mapToDouble(i -> gradient[i]).toArray(), offset);
  }

  static LinearConstraint bound(int variable, double sign, double offset) {
    return new LinearConstraint(new int[] {variable}, new double[] {sign}, offset);
  }

  /** If a step of 0 violates it, the same with that violation waived as the variable goes to 1. */
  LinearConstraint relaxedBy(int variable) {
    if (offset >= 0) {
      return this;
    }
    int[] moreVariables = Arrays.copyOf(variables, variables.length + 1);
    double[] moreWeights = Arrays.copyOf(weights, weights.length + 1);
    moreVariables[variables.length] = variable;
    moreWeights[weights.length] = -offset;
    return new LinearConstraint(moreVariables, moreWeights, offset);
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int i = 0; i < variables.length; i++) {
      sum += weights[i] * vector[variables[i]];
    }
    return sum;
  }

  double slack(double[] step) {
    return offset + dot(step);
  }

  /** How far the step lies on the wrong side. */
  double excess(double[] step) {
    return -slack(step) / norm;
  }

  /** The weights times a symmetric matrix. */
  double[] times(double[][] matrix) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < variables.length; i++) {
      Vectors.add(product, weights[i], matrix[variables[i]]);
    }
    return product;
  }

  void addTo(double[] vector, double factor) {
    for (int i = 0; i < variables.length; i++) {
      vector[variables[i]] += factor * weights[i];
    }
  }
}
