package org.hoverplan.radio;

/** Conversions between decibels and linear values. */
public final class Decibels {
  private static final double NEPERS_PER_DB = Math.log(10) / 10;

  private Decibels() {}

  /** The ratio of powers: 10 dB is 10. */
  public static double toRatio(double db) {
    return Math.exp(db * NEPERS_PER_DB);
  }

  /** A ratio of powers in dB: negative infinity for 0, and NaN below that. */
  public static double fromRatio(double ratio) {
    return Math.log(ratio) / NEPERS_PER_DB;
  }

  /** A power in watts: 30 dBm is 1 W. */
  public static double dbmToWatts(double dbm) {
    return toRatio(dbm - 30);
  }

  /** A power in dBm: negative infinity for 0 W, and NaN below that. */
  public static double wattsToDbm(double watts) {
    return fromRatio(watts) + 30;
  }
}
