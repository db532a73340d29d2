package org.hoverplan.radio;

/** How the statistical channel averages the clear and the blocked loss. The papers differ. */
public enum Averaging {
  /** The mean of the two losses in dB. */
  DB,
  /** The mean of the two losses as ratios, in which the blocked one weighs more. */
  LINEAR;

  /** The gain that goes with the mean loss. Gains are ratios, and the probability is 0 to 1. */
  public double meanGain(double losProbability, double clearGain, double blockedGain) {
    return this == DB
        ? blockedGain * Math.exp(losProbability * Math.log(clearGain / blockedGain))
        : 1 / (losProbability / clearGain + (1 - losProbability) / blockedGain);
  }
}
