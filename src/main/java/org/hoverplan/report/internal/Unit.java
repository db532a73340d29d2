package org.hoverplan.report.internal;

import org.hoverplan.problem.Problem;

/** An axis's unit, of a size that keeps its numbers short. */
record Unit(String symbol, double size) {
  static Unit ofRates(double largestBps) {
    if (largestBps >= 1e10) {
      return new Unit("Gbit/s", 1e9);
    }
    return largestBps >= 1e6 || largestBps == 0 ? new Unit("Mbit/s", 1e6) : new Unit("kbit/s", 1e3);
  }

  static Unit ofObjective(Problem problem, double largest) {
    return switch (problem.definition().unit()) {
      case BIT_RATE -> ofRates(largest);
      case SPECTRAL_EFFICIENCY -> new Unit(problem.unit(), 1);
      case SHARE -> new Unit("%", 0.01);
    };
  }

  double of(double value) {
    return value / size;
  }

  /** Such as "Sum rate (Mbit/s)". */
  String label(String quantity) {
    return quantity + " (" + symbol + ")";
  }
}
