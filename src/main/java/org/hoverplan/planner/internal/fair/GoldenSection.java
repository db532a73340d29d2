package org.hoverplan.planner.internal.fair;

import java.util.function.DoubleUnaryOperator;

/** Golden-section search on [0, 1]. It finds the maximum of a function with one peak. */
final class GoldenSection {
  private static final double RATIO = (Math.sqrt(5) - 1) / 2;
  private static final double TOLERANCE = 1e-4;

  private GoldenSection() {}

  static double maximise(DoubleUnaryOperator function) {
    double low = 0;
    double high = 1;
    double atLeft = function.applyAsDouble(1 - RATIO);
    double atRight = function.applyAsDouble(RATIO);
    while (high - low > TOLERANCE) {
      if (atLeft >= atRight) {
        high = low + RATIO * (high - low);
        atRight = atLeft;
        atLeft = function.applyAsDouble(high - RATIO * (high - low));
      } else {
        low = high - RATIO * (high - low);
        atLeft = atRight;
        atRight = function.applyAsDouble(low + RATIO * (high - low));
      }
    }
    return (low + high) / 2;
  }
}
