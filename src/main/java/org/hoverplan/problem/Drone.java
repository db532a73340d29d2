package org.hoverplan.problem;

import org.hoverplan.radio.Decibels;

/** What one drone can do. Only the sum-rate problem reads {@code quota}, its most users. */
public record Drone(String id, double powerDbm, double bandwidthHz, int quota) {
  /** Its power in watts. */
  public double powerW() {
    return Decibels.dbmToWatts(powerDbm);
  }
}
