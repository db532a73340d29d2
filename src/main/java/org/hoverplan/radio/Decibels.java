package org.hoverplan.radio;

/** Conversions between decibels and linear values. */
public final class Decibels {
  private static final double NEPERS_PER_DB = Math.log(10) / 10;

  private Decibels() {}

  public static double toRatio(double db) {
    return Math.exp(db * NEPERS_PER_DB);
  }

  public static double fromRatio(double ratio) {
    return Math.log(ratio) / NEPERS_PER_DB;
  }

  public static double dbmToWatts(double dbm) {
    return toRatio(dbm - 30);
  }

  public static double wattsToDbm(double watts) {
    return fromRatio(watts) + 30;
  }
}
