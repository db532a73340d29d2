package org.hoverplan.problem.internal.evaluator;

import org.hoverplan.internal.Door;
import org.hoverplan.network.internal.Network;

/**
 * What a link must reach for its user to be served. A limit of 0 asks nothing.
 *
 * @param efficiency in bit/s/Hz, averaged over the fading
 * @param sinr the ratio of the mean powers
 * @param receivedW the serving drone's mean power at the user
 */
@Door
public record ServiceThreshold(double efficiency, double sinr, double receivedW) {
  /** Whether a signal reaches the limits on its power and its SINR. */
  public boolean admitsSignal(double signalW, double signalSinr) {
    return signalW >= receivedW && signalSinr >= sinr;
  }

  /** A mean SINR below which no link is admitted. Fading interferers let a weak link do better. */
  public double leastSinr(Network network) {
    double forEfficiency = Math.pow(2, network.rateModel().shannonNeededFor(efficiency)) - 1;
    return Math.max(sinr, network.fading().isNone() ? forEfficiency : 0) * (1 - 1e-5);
  }
}
