package org.hoverplan.problem.internal.coverage;

import org.hoverplan.city.Point3;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.ServiceThreshold;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.Fading;

/**
 * Whether a link reaches the problem's {@link ServiceThreshold}. Under fading its efficiency takes
 * an integral, which most links are spared: by Jensen's inequality, fading interferers do no more
 * harm than steady noise of their mean power, so above one SINR every link passes.
 */
final class OutageRule {
  private static final double[] NO_INTERFERERS = {};

  private final Downlink downlink;
  private final ServiceThreshold threshold;
  private final double leastEfficiency;
  private final double sufficientSinr;

  OutageRule(Instance instance) {
    downlink = instance.downlink();
    threshold = instance.problem().definition().threshold(instance.scenario());
    leastEfficiency = threshold.efficiency();
    sufficientSinr =
        leastEfficiency > 0
            ? sinrReaching(
                downlink.network().rateModel().shannonNeededFor(leastEfficiency), downlink.fading())
            : 0;
  }

  /**
   * {@code gains} has each drone's gain to the user, and the signal and the SINR are the cell's.
   */
  boolean isServed(Point3 user, int cell, double[] gains, double signalW, double sinr) {
    if (!threshold.admitsSignal(signalW, sinr)) {
      return false;
    }
    return sinr >= sufficientSinr
        || (!downlink.fading().isNone()
            && downlink.spectralEfficiency(cell, gains, downlink.stationPowersW(user))
                >= leastEfficiency);
  }

  /** By bisection in decibels, for a link with noise alone. */
  private static double sinrReaching(double efficiency, Fading fading) {
    double lowDb = -200;
    double highDb = 400;
    while (highDb - lowDb > 1e-9) {
      double middleDb = (lowDb + highDb) / 2;
      if (fading.spectralEfficiency(Decibels.toRatio(middleDb), NO_INTERFERERS, 0, 1)
          >= efficiency) {
        highDb = middleDb;
      } else {
        lowDb = middleDb;
      }
    }
    return Decibels.toRatio(highDb);
  }
}
