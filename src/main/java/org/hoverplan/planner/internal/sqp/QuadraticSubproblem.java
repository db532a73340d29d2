package org.hoverplan.planner.internal.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Maximises {@code gradient . step - step' B step / 2} under linear inequalities, given the inverse
 * of B, by Goldfarb and Idnani's dual active-set method. It starts at the free optimum and brings
 * in the most violated constraint until none is left. Working on the active constraints' Gram
 * matrix keeps their sparsity, which a library's dense solver would lose at every SQP iteration.
 */
final class QuadraticSubproblem {
  private static final double TOLERANCE = 1e-9;
  private static final double DEPENDENT = 1e-11;

  /** A constraint that holds with equality, and the inverse of B times its weights. */
  private static final class Active {
    private final int index;
    private final double[] direction;

    Active(int index, double[] direction) {
      this.index = index;
      this.direction = direction;
    }
  }

  private final double[][] inverse;
  private final List<LinearConstraint> constraints;
  private final double[] step;
  private final double[] multipliers;
  private final boolean[] isActive;
  private final List<Active> active = new ArrayList<>();

  /** The rows of the lower Cholesky factor of the active constraints' Gram matrix. */
  private final List<double[]> factor = new ArrayList<>();

  private QuadraticSubproblem(
      double[][] inverse, double[] gradient, List<LinearConstraint> constraints) {
    this.inverse = inverse;
    this.constraints = constraints;
    step = Vectors.times(inverse, gradient);
    multipliers = new double[constraints.size()];
    isActive = new boolean[constraints.size()];
  }

  /** Empty if the constraints contradict each other, or rounding makes the method cycle. */
  static Optional<QuadraticSubproblem> solve(
      double[][] inverse, double[] gradient, List<LinearConstraint> constraints) {
    QuadraticSubproblem problem = new QuadraticSubproblem(inverse, gradient, constraints);
    for (int i = 0; i <= 5 * constraints.size(); i++) {
      int worst = problem.mostViolated();
      if (worst < 0) {
        return Optional.of(problem);
      }
      if (!problem.enforce(worst)) {
        break;
      }
    }
    return Optional.empty();
  }

  double[] step() {
    return step;
  }

  double multiplier(int constraint) {
    return multipliers[constraint];
  }

  private int mostViolated() {
    int worst = -1;
    double most = TOLERANCE;
    for (int i = 0; i < isActive.length; i++) {
      double excess = isActive[i] ? 0 : constraints.get(i).excess(step);
      if (excess > most) {
        most = excess;
        worst = i;
      }
    }
    return worst;
  }

  /** Raises the constraint's multiplier until it holds, dropping others whose own falls to 0. */
  private boolean enforce(int index) {
    LinearConstraint constraint = constraints.get(index);
    double[] direction = constraint.times(inverse);
    double own = constraint.dot(direction);
    while (true) {
      double[] row = solveLower(direction);
      double[] decrease = solveUpper(row);
      double curvature = own - Vectors.dot(row, row);
      double full =
          curvature > DEPENDENT * own
              ? -constraint.slack(step) / curvature
              : Double.POSITIVE_INFINITY;
      int blocking = firstMultiplierToVanish(decrease, full);
      double length =
          blocking < 0 ? full : multipliers[active.get(blocking).index] / decrease[blocking];
      if (!Double.isFinite(length)) {
        return false;
      }
      multipliers[index] += length;
      Vectors.add(step, length, direction);
      for (int k = 0; k < decrease.length; k++) {
        multipliers[active.get(k).index] -= length * decrease[k];
        Vectors.add(step, -length * decrease[k], active.get(k).direction);
      }
      if (blocking < 0) {
        double[] longer = Arrays.copyOf(row, row.length + 1);
        longer[row.length] = Math.sqrt(curvature);
        factor.add(longer);
        active.add(new Active(index, direction));
        isActive[index] = true;
        return true;
      }
      drop(blocking);
    }
  }

  private int firstMultiplierToVanish(double[] decrease, double limit) {
    int first = -1;
    double shortest = limit;
    for (int k = 0; k < decrease.length; k++) {
      if (decrease[k] > 0 && multipliers[active.get(k).index] / decrease[k] < shortest) {
        shortest = multipliers[active.get(k).index] / decrease[k];
        first = k;
      }
    }
    return first;
  }

  private double[] solveLower(double[] direction) {
    double[] solved = new double[active.size()];
    for (int k = 0; k < solved.length; k++) {
      double[] row = factor.get(k);
      double sum = constraints.get(active.get(k).index).dot(direction);
      for (int i = 0; i < k; i++) {
        sum -= row[i] * solved[i];
      }
      solved[k] = sum / row[k];
    }
    return solved;
  }

  private double[] solveUpper(double[] vector) {
    double[] solved = vector.clone();
    for (int k = solved.length - 1; k >= 0; k--) {
      double[] row = factor.get(k);
      solved[k] /= row[k];
      for (int i = 0; i < k; i++) {
        solved[i] -= row[i] * solved[k];
      }
    }
    return solved;
  }

  /** Takes a row out of the factor, and rotates the rows below back into a triangle. */
  private void drop(int place) {
    int index = active.remove(place).index;
    isActive[index] = false;
    multipliers[index] = 0;
    factor.remove(place);
    for (int k = place; k < factor.size(); k++) {
      double[] pivot = factor.get(k);
      double radius = Math.sqrt(pivot[k] * pivot[k] + pivot[k + 1] * pivot[k + 1]);
      double cos = pivot[k] / radius;
      double sin = pivot[k + 1] / radius;
      for (double[] row : factor.subList(k, factor.size())) {
        double left = row[k];
        row[k] = cos * left + sin * row[k + 1];
        row[k + 1] = cos * row[k + 1] - sin * left;
      }
    }
  }
}
