package org.hoverplan.radio;

/**
 * The chance of line of sight at an elevation angle, after Al-Hourani, Kandeepan and Lardner,
 * "Optimal LAP Altitude for Maximum Coverage": 1 / (1 + a exp(-b (angle - a))), in degrees.
 */
public record SCurve(double a, double b) {
  /** The chance, from 0 to 1, that a link at this angle above the horizon is clear. */
  public double losProbability(double elevationDeg) {
    return 1 / (1 + a * Math.exp(-b * (elevationDeg - a)));
  }
}
