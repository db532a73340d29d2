package org.hoverplan.planner.internal.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Han and Powell's sequential quadratic programming: a quadratic subproblem on a BFGS estimate of
 * the Lagrangian's curvature, and a backtracking search on the exact penalty function. Whenever it
 * comes to rest it starts again from there with a fresh estimate, until that gains nothing.
 *
 * <p>It finds a local optimum. Iterates keep to the bounds, but meet the other constraints only in
 * the limit.
 */
public final class Sqp {
  private static final double SUFFICIENT_RISE = 1e-4;
  private static final double SHORTEST_STEP = 1e-6;

  /** No variable moves further in one iteration. */
  private static final double LONGEST_STEP = 2;

  /** A constraint counts as met if a step this long would meet it. */
  private static final double FEASIBLE_WITHIN = 1e-3;

  /** A restart that gains less than this many tolerances confirms the optimum. */
  private static final double CONFIRMING_GAIN = 10;

  private enum Iteration {
    MOVED,
    /** The best step promises less than the tolerance. */
    STATIONARY,
    /** There is no step, or it does not bring what it promises. */
    STUCK
  }

  /** The last iterate, and how the solve ended. */
  public static final class Solution {
    private final double[] x;
    private final SolverStatus status;

    private Solution(double[] x, SolverStatus status) {
      this.x = x;
      this.status = status;
    }

    public double[] x() {
      return x;
    }

    public SolverStatus status() {
      return status;
    }
  }

  private final NonlinearProgram program;
  private final double tolerance;
  private final double[] penalties;
  private InverseHessian inverse;
  private double[] x;
  private double[] values;
  private double[][] gradients;
  private double gainSinceRestart;

  private Sqp(NonlinearProgram program, double[] start, double tolerance) {
    this.program = program;
    this.tolerance = tolerance;
    x = withinBounds(start.clone());
    values = program.values(x);
    gradients = program.gradients(x);
    penalties = new double[values.length - 1];
    inverse = firstEstimate();
  }

  /**
   * Solves from the start, which need not meet the constraints.
   *
   * @param tolerance the gain, in the objective's unit, that is not worth a step
   */
  public static Solution maximise(
      NonlinearProgram program,
      double[] start,
      int iterations,
      double tolerance,
      BooleanSupplier stop) {
    Sqp sqp = new Sqp(program, start, tolerance);
    SolverStatus status = sqp.run(iterations, stop);
    return new Solution(sqp.x, status);
  }

  private SolverStatus run(int iterations, BooleanSupplier stop) {
    Iteration lastRest = null;
    for (int done = 0; done < iterations; done++) {
      if (stop.getAsBoolean()) {
        return SolverStatus.STOPPED;
      }

      Iteration outcome = iterate();
      if (outcome == Iteration.MOVED) {
        continue;
      }

      if (lastRest != null && gainSinceRestart <= CONFIRMING_GAIN * tolerance) {
        boolean stationary = outcome == Iteration.STATIONARY || lastRest == Iteration.STATIONARY;
        return stationary && isFeasible() ? SolverStatus.CONVERGED : SolverStatus.FAILED;
      }
      lastRest = outcome;
      gainSinceRestart = 0;
      inverse = firstEstimate();
      Arrays.fill(penalties, 0);
    }
    return SolverStatus.EXHAUSTED;
  }

  /**
   * Scaled so that the first step does not depend on the objective's unit. It grows with the number
   * of constraints, among which the objective's pull is shared.
   */
  private InverseHessian firstEstimate() {
    double steepest = Vectors.largestMagnitude(gradients[0]);
    double reach = Math.max(1, penalties.length);
    return new InverseHessian(x.length, steepest > 0 ? reach / steepest : 1);
  }

  private Iteration iterate() {
    List<LinearConstraint> constraints = linearised();
    SearchDirection direction =
        SearchDirection.find(inverse.matrix(), gradients[0], constraints).orElse(null);

    if (direction == null) {
      return Iteration.STUCK;
    }
    for (int i = 0; i < penalties.length; i++) {
      double multiplier = 1.5 * direction.multiplier(i);
      penalties[i] = Math.max(multiplier, (penalties[i] + multiplier) / 2);
    }
    double promise =
        Vectors.dot(gradients[0], direction.step()) + direction.mendedShare() * penalty(values);

    if (Math.abs(promise) <= tolerance && isFeasible()) {
      return Iteration.STATIONARY;
    }
    if (!(promise > 0)) {
      return Iteration.STUCK;
    }
    for (double length = 1; length > SHORTEST_STEP; length /= 2) {
      double[] next = x.clone();
      Vectors.add(next, length, direction.step());
      double[] there = program.values(withinBounds(next));
      double gain = merit(there) - merit(values);
      if (gain >= SUFFICIENT_RISE * length * promise) {
        double[][] nextGradients = program.gradients(next);
        learnCurvature(direction, constraints, length, nextGradients);
        x = next;
        values = there;
        gradients = nextGradients;
        gainSinceRestart += gain;
        return Iteration.MOVED;
      }
    }
    return Iteration.STUCK;
  }

  /** The program's constraints in order, and then the limits on each variable's step. */
  private List<LinearConstraint> linearised() {
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int i = 1; i < values.length; i++) {
      constraints.add(LinearConstraint.of(gradients[i], values[i]));
    }
    for (int i = 0; i < x.length; i++) {
      constraints.add(
          LinearConstraint.bound(i, 1, Math.min(LONGEST_STEP, x[i] - program.lower(i))));
      constraints.add(
          LinearConstraint.bound(i, -1, Math.min(LONGEST_STEP, program.upper(i) - x[i])));
    }
    return constraints;
  }

  private boolean isFeasible() {
    return IntStream.range(1, values.length)
        .allMatch(i -> -values[i] <= FEASIBLE_WITHIN * Vectors.largestMagnitude(gradients[i]));
  }

  private double merit(double[] at) {
    return at[0] - penalty(at);
  }

  private double penalty(double[] at) {
    double sum = 0;
    for (int i = 0; i < penalties.length; i++) {
      sum += penalties[i] * Math.max(0, -at[i + 1]);
    }
    return sum;
  }

  /** The update needs B times the move, which the subproblem's optimality conditions give. */
  private void learnCurvature(
      SearchDirection direction,
      List<LinearConstraint> constraints,
      double length,
      double[][] next) {
    double[] move = new double[x.length];
    Vectors.add(move, length, direction.step());
    double[] expected = new double[x.length];
    Vectors.add(expected, length, gradients[0]);
    for (int i = 0; i < constraints.size(); i++) {
      constraints.get(i).addTo(expected, length * direction.multiplier(i));
    }
    double[] observed = new double[x.length];
    for (int i = 0; i < next.length; i++) {
      double weight = i == 0 ? 1 : direction.multiplier(i - 1);
      Vectors.add(observed, weight, gradients[i]);
      Vectors.add(observed, -weight, next[i]);
    }
    inverse.update(move, expected, observed);
  }

  private double[] withinBounds(double[] point) {
    Arrays.setAll(point, i -> Math.max(program.lower(i), Math.min(program.upper(i), point[i])));
    return point;
  }
}
