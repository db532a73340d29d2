package org.hoverplan.radio;

/**
 * The carrier frequencies and the transmitter heights that a path-loss model was made for, ends
 * included. Heights are metres above the ground.
 */
public record ValidRange(double lowestHz, double highestHz, double lowestM, double highestM) {
  /** Every frequency and height. */
  public static final ValidRange UNLIMITED = ofFrequencies(0, Double.POSITIVE_INFINITY);

  /** These frequencies, at any height. */
  public static ValidRange ofFrequencies(double lowestHz, double highestHz) {
    return new ValidRange(lowestHz, highestHz, 0, Double.POSITIVE_INFINITY);
  }
}
