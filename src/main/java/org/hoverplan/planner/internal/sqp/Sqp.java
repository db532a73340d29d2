package org.hoverplan.planner.internal.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Han and Powell's method: a quadratic subproblem on a damped BFGS estimate of the Lagrangian's
 * curvature, and a backtracking search on the exact penalty function. It finds a local optimum.
 * Iterates keep to the bounds, but meet the other constraints only in the limit.
 */
public final class Sqp {
  private static final double SUFFICIENT_RISE = 1e-4;
  private static final double SHORTEST_STEP = 1e-5;
  private static final double DAMPING = 0.2;

  private final NonlinearProgram program;
  private final double[][] inverse;
  private final double[] penalties;
  private double[] x;
  private double[] values;
  private double[][] gradients;

  private Sqp(NonlinearProgram program, double[] start) {
    this.program = program;
    x = withinBounds(start.clone());
    values = program.values(x);
    gradients = program.gradients(x);
    penalties = new double[values.length - 1];
    inverse = new double[x.length][x.length];
    for (int i = 0; i < x.length; i++) {
      inverse[i][i] = 1;
    }
  }

  /**
   * The last iterate. It stops when a step promises less than the tolerance, in the objective's
   * unit, when no step helps, after the iterations, or when asked to.
   */
  public static double[] maximise(
      NonlinearProgram program,
      double[] start,
      int iterations,
      double tolerance,
      BooleanSupplier stop) {
    Sqp sqp = new Sqp(program, start);
    int done = 0;
    while (done < iterations && !stop.getAsBoolean() && sqp.iterate(tolerance)) {
      done++;
    }
    return sqp.x;
  }

  private boolean iterate(double tolerance) {
    List<LinearConstraint> constraints = linearised();
    QuadraticSubproblem solution =
        QuadraticSubproblem.solve(inverse, gradients[0], constraints).orElse(null);
    if (solution == null) {
      return false;
    }
    for (int i = 0; i < penalties.length; i++) {
      double multiplier = 1.5 * solution.multiplier(i);
      penalties[i] = Math.max(multiplier, (penalties[i] + multiplier) / 2);
    }
    double promise = Vectors.dot(gradients[0], solution.step()) + penalty(values);
    if (!(promise > tolerance)) {
      return false;
    }
    double merit = values[0] - penalty(values);
    for (double length = 1; length > SHORTEST_STEP; length /= 2) {
      double[] next = x.clone();
      Vectors.add(next, length, solution.step());
      double[] there = program.values(withinBounds(next));
      if (there[0] - penalty(there) >= merit + SUFFICIENT_RISE * length * promise) {
        double[][] nextGradients = program.gradients(next);
        learnCurvature(solution, constraints, length, nextGradients);
        x = next;
        values = there;
        gradients = nextGradients;
        return true;
      }
    }
    return false;
  }

  /** The program's constraints in order, and then the finite bounds. */
  private List<LinearConstraint> linearised() {
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int i = 1; i < values.length; i++) {
      constraints.add(LinearConstraint.of(gradients[i], values[i]));
    }
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(program.lower(i))) {
        constraints.add(LinearConstraint.bound(i, 1, x[i] - program.lower(i)));
      }
      if (Double.isFinite(program.upper(i))) {
        constraints.add(LinearConstraint.bound(i, -1, program.upper(i) - x[i]));
      }
    }
    return constraints;
  }

  private double penalty(double[] at) {
    double sum = 0;
    for (int i = 0; i < penalties.length; i++) {
      sum += penalties[i] * Math.max(0, -at[i + 1]);
    }
    return sum;
  }

  /** Powell's damping needs B times the move, which the subproblem's optimality gives. */
  private void learnCurvature(
      QuadraticSubproblem solution,
      List<LinearConstraint> constraints,
      double length,
      double[][] next) {
    double[] move = new double[x.length];
    Vectors.add(move, length, solution.step());
    double[] expected = new double[x.length];
    Vectors.add(expected, length, gradients[0]);
    for (int i = 0; i < constraints.size(); i++) {
      constraints.get(i).addTo(expected, length * solution.multiplier(i));
    }
    double[] observed = new double[x.length];
    for (int i = 0; i < next.length; i++) {
      double weight = i == 0 ? 1 : solution.multiplier(i - 1);
      Vectors.add(observed, weight, gradients[i]);
      Vectors.add(observed, -weight, next[i]);
    }
    double modelled = Vectors.dot(move, expected);
    double actual = Vectors.dot(move, observed);
    if (modelled > 0) {
      double trust =
          actual >= DAMPING * modelled ? 1 : (1 - DAMPING) * modelled / (modelled - actual);
      Arrays.setAll(observed, i -> trust * observed[i] + (1 - trust) * expected[i]);
      updateInverse(move, observed);
    }
  }

  private void updateInverse(double[] move, double[] change) {
    double scale = 1 / Vectors.dot(move, change);
    double[] predicted = Vectors.times(inverse, change);
    double along = scale * (1 + scale * Vectors.dot(change, predicted));
    for (int i = 0; i < move.length; i++) {
      Vectors.add(inverse[i], along * move[i] - scale * predicted[i], move);
      Vectors.add(inverse[i], -scale * move[i], predicted);
    }
  }

  private double[] withinBounds(double[] point) {
    Arrays.setAll(point, i -> Math.max(program.lower(i), Math.min(program.upper(i), point[i])));
    return point;
  }
}
