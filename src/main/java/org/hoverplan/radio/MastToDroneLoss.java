package org.hoverplan.radio;

/**
 * The path loss between a mast and a drone above the roofs, from 3GPP TR 36.777, without shadowing.
 */
public enum MastToDroneLoss {
  /** An urban macro cell, whose mast stands above the roofs. */
  UMA_AV,
  /** An urban micro cell, whose mast stands below them. */
  UMI_AV;

  private static final double LOWEST_M = 22.5;
  private static final double HIGHEST_M = 300;

  /** The standard gives a blocked macro link's loss only up to this height. */
  private static final double HIGHEST_BLOCKED_MACRO_M = 100;

  /** The standard's drone heights. No limit is set on the frequency. */
  public ValidRange validRange() {
    return new ValidRange(0, Double.POSITIVE_INFINITY, LOWEST_M, HIGHEST_M);
  }

  /**
   * The loss in dB. A blocked link never loses less than a clear one.
   *
   * @param distanceM the straight distance, taken as at least 1
   * @param droneHeightM above the ground, held to 22.5 to 300
   */
  public double lossDb(double distanceM, double droneHeightM, double frequencyHz, boolean clear) {
    double heightM = Math.max(LOWEST_M, Math.min(HIGHEST_M, droneHeightM));
    double logDistance = Math.log10(Math.max(1, distanceM));
    double frequencyDb = 20 * Math.log10(frequencyHz / 1e9);
    double freeSpaceAt1mDb = 20 * Math.log10(40 * Math.PI / 3) + frequencyDb;
    double clearDb;
    double blockedDb;
    if (this == UMA_AV) {
      clearDb = 28 + 22 * logDistance + frequencyDb;
      blockedDb =
          -17.5
              + (46 - 7 * Math.log10(Math.min(heightM, HIGHEST_BLOCKED_MACRO_M))) * logDistance
              + freeSpaceAt1mDb;
    } else {
      clearDb =
          Math.max(
              freeSpaceAt1mDb + 20 * logDistance,
              30.9 + (22.25 - 0.5 * Math.log10(heightM)) * logDistance + frequencyDb);
      blockedDb = 32.4 + (43.2 - 7.6 * Math.log10(heightM)) * logDistance + frequencyDb;
    }
    return clear ? clearDb : Math.max(clearDb, blockedDb);
  }
}
