package org.hoverplan.radio.internal;

import org.hoverplan.internal.Door;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.Link;
import org.hoverplan.radio.PathLoss;

/** A loss of so many dB at 1 m that grows as a power of the distance, clear and blocked. */
@Door
public record PowerLaw(Slope clear, Slope blocked) implements PathLoss {
  /** One straight line on a log-log plot. */
  public record Slope(double gainAt1m, double exponent) {
    public static Slope ofLoss(double lossAt1mDb, double exponent) {
      return new Slope(Decibels.toRatio(-lossAt1mDb), exponent);
    }

    public double gain(double distanceM) {
      return exponent == 2
          ? gainAt1m / (distanceM * distanceM)
          : gainAt1m * Math.exp(-exponent * Math.log(distanceM));
    }
  }

  @Override
  public double lossDb(Link link, boolean isClear) {
    return -Decibels.fromRatio(gain(link, isClear));
  }

  @Override
  public double gain(Link link, boolean isClear) {
    return (isClear ? clear : blocked).gain(link.distanceM());
  }
}
