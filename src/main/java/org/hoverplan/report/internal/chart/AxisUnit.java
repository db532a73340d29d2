package org.hoverplan.report.internal.chart;

import org.hoverplan.internal.Door;
import org.hoverplan.problem.Problem;

/** An axis's unit, of a size that keeps its numbers short. */
@Door
public record AxisUnit(String symbol, double size) {
  public static AxisUnit ofRates(double largestBps) {
    if (largestBps >= 1e10) {
      return new AxisUnit("Gbit/s", 1e9);
    }
    return largestBps >= 1e6 || largestBps == 0
        ? new AxisUnit("Mbit/s", 1e6)
        : new AxisUnit("kbit/s", 1e3);
  }

  public static AxisUnit ofObjective(Problem problem, double largest) {
    return switch (problem.definition().unit()) {
      case BIT_RATE -> ofRates(largest);
      case SPECTRAL_EFFICIENCY -> new AxisUnit(problem.unit(), 1);
      case SHARE -> new AxisUnit("%", 0.01);
    };
  }

  public double of(double value) {
    return value / size;
  }

  /** Such as "Sum rate (Mbit/s)". */
  public String label(String quantity) {
    return quantity + " (" + symbol + ")";
  }
}
