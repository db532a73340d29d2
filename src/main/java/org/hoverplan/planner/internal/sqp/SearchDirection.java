package org.hoverplan.planner.internal.sqp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The step that one SQP iteration proposes. Where the linearised constraints contradict each other
 * the step is elastic, as in Kraft's SLSQP: a costly extra variable says what share of each present
 * violation may remain, so that a step always exists.
 */
final class SearchDirection {
  /** How much more the elastic variable costs than the free step could gain. */
  private static final double ELASTIC_COST = 1e4;

  private final QuadraticSubproblem solution;
  private final double[] step;
  private final double mendedShare;

  private SearchDirection(QuadraticSubproblem solution, int size) {
    this.solution = solution;
    double[] all = solution.step();
    step = Arrays.copyOf(all, size);
    mendedShare = all.length > size ? Math.max(0, 1 - all[size]) : 1;
  }

  /** Empty only if rounding defeats the quadratic solver. */
  static Optional<SearchDirection> find(
      double[][] inverse, double[] gradient, List<LinearConstraint> constraints) {
    return QuadraticSubproblem.solve(inverse, gradient, constraints)
        .or(() -> elastic(inverse, gradient, constraints))
        .map(solution -> new SearchDirection(solution, gradient.length));
  }

  double[] step() {
    return step;
  }

  double multiplier(int constraint) {
    return solution.multiplier(constraint);
  }

  /** The share of each violation that the step removes, to first order. It is 1 unless elastic. */
  double mendedShare() {
    return mendedShare;
  }

  private static Optional<QuadraticSubproblem> elastic(
      double[][] inverse, double[] gradient, List<LinearConstraint> constraints) {
    int size = gradient.length;
    double[][] wider = new double[size + 1][];
    Arrays.setAll(
        wider, i -> i < size ? Arrays.copyOf(inverse[i], size + 1) : new double[size + 1]);
    double freeGain = Vectors.dot(gradient, Vectors.times(inverse, gradient));
    wider[size][size] = 1 / (ELASTIC_COST * Math.max(1, freeGain));
    return QuadraticSubproblem.solve(
        wider,
        Arrays.copyOf(gradient, size + 1),
        constraints.stream().map(constraint -> constraint.relaxedBy(size)).toList());
  }
}
