package org.hoverplan.radio;

/** How the statistical channel averages the clear and the blocked loss. The papers differ. */
public enum Averaging {
  DB,
  LINEAR;

  public double meanGain(double losProbability, double clearGain, double blockedGain) {
    return this == DB
        ? blockedGain * Math.exp(losProbability * Math.log(clearGain / blockedGain))
        : 1 / (losProbability / clearGain + (1 - losProbability) / blockedGain);
  }
}
