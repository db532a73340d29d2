package org.hoverplan.io.internal.heights;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Log height as a linear function of a footprint's log area and elongation, by weighted ridge
 * regression. Beyond the footprints that it was fitted to, it keeps the value at their edge.
 */
final class HeightTrend {
  /** Enough to settle a slope that the samples leave open, as when all are squares. */
  private static final double RIDGE = 0.1;

  private final DoubleSummaryStatistics logAreas;
  private final DoubleSummaryStatistics elongations;
  private final double[] coefficients;

  /** Fits samples of known height, each with its weight. */
  HeightTrend(List<Sample> known, double[] weights) {
    logAreas = known.stream().mapToDouble(Sample::logArea).summaryStatistics();
    elongations = known.stream().mapToDouble(Sample::elongation).summaryStatistics();
    double[][] normal = {{0, 0, 0}, {0, RIDGE, 0}, {0, 0, RIDGE}};
    double[] moments = new double[normal.length];
    for (int i = 0; i < weights.length; i++) {
      double[] terms = terms(known.get(i));
      double logHeight = known.get(i).logHeight();
      for (int row = 0; row < terms.length; row++) {
        moments[row] += weights[i] * terms[row] * logHeight;
        for (int column = 0; column < terms.length; column++) {
          normal[row][column] += weights[i] * terms[row] * terms[column];
        }
      }
    }
    coefficients =
        new LUDecomposition(MatrixUtils.createRealMatrix(normal))
            .getSolver()
            .solve(MatrixUtils.createRealVector(moments))
            .toArray();
  }

  double logHeight(Sample sample) {
    double[] terms = terms(sample);
    return coefficients[0] + coefficients[1] * terms[1] + coefficients[2] * terms[2];
  }

  private double[] terms(Sample sample) {
    return new double[] {
      1, within(logAreas, sample.logArea()), within(elongations, sample.elongation())
    };
  }

  private static double within(DoubleSummaryStatistics range, double value) {
    return Math.max(range.getMin(), Math.min(range.getMax(), value));
  }
}
