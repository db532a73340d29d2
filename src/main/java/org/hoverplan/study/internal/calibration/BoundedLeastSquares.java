package org.hoverplan.study.internal.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.hoverplan.study.internal.calibration.TunableModel.Constant;

/**
 * Fits a few constants by the Levenberg-Marquardt method. Each is the sine of a free angle, scaled
 * to its range. A faint pull towards its usual value settles a constant that the readings say
 * nothing of.
 */
final class BoundedLeastSquares {
  private static final int MOST_ITERATIONS = 200;
  private static final double ANGLE_STEP = 1e-6;

  /** The sine is flat at the ends of the range, so a search starts at least this far inside. */
  private static final double FURTHEST_START = 0.9;

  private final List<Constant> constants;
  private final UnaryOperator<double[]> errorsDb;

  private BoundedLeastSquares(List<Constant> constants, UnaryOperator<double[]> errorsDb) {
    this.constants = constants;
    this.errorsDb = errorsDb;
  }

  /** The values for which the errors have the least sum of squares. */
  static double[] fit(List<Constant> constants, UnaryOperator<double[]> errorsDb) {
    BoundedLeastSquares problem = new BoundedLeastSquares(constants, errorsDb);
    double[] start =
        constants.stream()
            .mapToDouble(
                each -> 2 * (each.usual() - each.lowest()) / (each.highest() - each.lowest()) - 1)
            .map(sine -> Math.asin(Math.max(-FURTHEST_START, Math.min(FURTHEST_START, sine))))
            .toArray();
    return problem.values(
        new LevenbergMarquardtOptimizer()
            .withCostRelativeTolerance(1e-9)
            .optimize(
                new LeastSquaresBuilder()
                    .start(start)
                    .target(new double[problem.residuals(start).length])
                    .model(problem::linearised)
                    .checker((iteration, previous, current) -> iteration >= MOST_ITERATIONS)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build())
            .getPoint()
            .toArray());
  }

  private double[] values(double[] angles) {
    return IntStream.range(0, angles.length)
        .mapToDouble(
            i -> {
              Constant constant = constants.get(i);
              return constant.lowest()
                  + (constant.highest() - constant.lowest()) * (1 + Math.sin(angles[i])) / 2;
            })
        .toArray();
  }

  /** The errors, and then the pulls: a move across a whole range counts as one error of 1 dB. */
  private double[] residuals(double[] angles) {
    double[] values = values(angles);
    double[] errors = errorsDb.apply(values);
    double[] residuals = Arrays.copyOf(errors, errors.length + values.length);
    for (int i = 0; i < values.length; i++) {
      Constant constant = constants.get(i);
      residuals[errors.length + i] =
          (values[i] - constant.usual()) / (constant.highest() - constant.lowest());
    }
    return residuals;
  }

  private Pair<RealVector, RealMatrix> linearised(RealVector angles) {
    double[] here = residuals(angles.toArray());
    double[][] jacobian = new double[here.length][angles.getDimension()];
    for (int column = 0; column < angles.getDimension(); column++) {
      double[] stepped = angles.toArray();
      stepped[column] += ANGLE_STEP;
      double[] there = residuals(stepped);
      for (int row = 0; row < here.length; row++) {
        jacobian[row][column] = (there[row] - here[row]) / ANGLE_STEP;
      }
    }
    return new Pair<>(new ArrayRealVector(here, false), new Array2DRowRealMatrix(jacobian, false));
  }
}
