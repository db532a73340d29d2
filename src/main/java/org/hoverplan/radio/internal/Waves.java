package org.hoverplan.radio.internal;

import org.hoverplan.radio.Decibels;

/** The formulas of wave propagation that several models share. */
public final class Waves {
  static final double LIGHT_M_PER_S = 299_792_458;

  private Waves() {}

  public static double wavelengthM(double frequencyHz) {
    return LIGHT_M_PER_S / frequencyHz;
  }

  /** Friis's loss between isotropic antennas 1 m apart. */
  public static double freeSpaceAt1mDb(double frequencyHz) {
    return 2 * Decibels.fromRatio(4 * Math.PI * frequencyHz / LIGHT_M_PER_S);
  }

  /** ITU-R P.526's loss J(v) of a knife edge with the Fresnel-Kirchhoff parameter v. */
  public static double knifeEdgeLossDb(double v) {
    return v > -0.78 ? 6.9 + 20 * Math.log10(Math.sqrt((v - 0.1) * (v - 0.1) + 1) + v - 0.1) : 0;
  }
}
