package org.hoverplan.planner.internal.sqp;

import java.util.Arrays;

/**
 * The inverse of a BFGS estimate B of the Lagrangian's negated Hessian. Powell's damping keeps it
 * positive definite.
 */
final class InverseHessian {
  private static final double DAMPING = 0.2;

  private final double[][] matrix;

  /** Starts as this multiple of the identity. */
  InverseHessian(int size, double diagonal) {
    matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = diagonal;
    }
  }

  /** Not to be changed. */
  double[][] matrix() {
    return matrix;
  }

  /**
   * Learns from one move.
   *
   * @param expected B times the move
   * @param observed how far the Lagrangian's gradient fell over the move
   */
  void update(double[] move, double[] expected, double[] observed) {
    double modelled = Vectors.dot(move, expected);
    double actual = Vectors.dot(move, observed);
    if (!(modelled > 0)) {
      return;
    }
    double trust =
        actual >= DAMPING * modelled ? 1 : (1 - DAMPING) * modelled / (modelled - actual);
    double[] change = new double[move.length];
    Arrays.setAll(change, i -> trust * observed[i] + (1 - trust) * expected[i]);
    double scale = 1 / Vectors.dot(move, change);
    double[] predicted = Vectors.times(matrix, change);
    double along = scale * (1 + scale * Vectors.dot(change, predicted));
    for (int i = 0; i < move.length; i++) {
      Vectors.add(matrix[i], along * move[i] - scale * predicted[i], move);
      Vectors.add(matrix[i], -scale * move[i], predicted);
    }
  }
}
