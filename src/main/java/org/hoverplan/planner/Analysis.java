package org.hoverplan.planner;

import java.util.List;
import java.util.Optional;

/**
 * What was found out about a plan beyond its score.
 *
 * @param spread present where the scenario gives error sizes
 * @param fleetCurve each fleet size that {@code drones: auto} tried, ascending
 */
public record Analysis(Optional<Bound> bound, Optional<Spread> spread, List<Fleet> fleetCurve) {
  public static final Analysis NONE = new Analysis(Optional.empty(), Optional.empty(), List.of());

  /**
   * An objective that no plan exceeds.
   *
   * @param scope the positions for which that is proved, in words that follow "over"
   */
  public record Bound(double value, String scope) {}

  /** The objective's mean and percentiles under the scenario's errors. */
  public record Spread(int trials, double mean, double p5, double median, double p95) {}

  /**
   * The service that one fleet size reached.
   *
   * @param servedShare of users served at the target's minimum rate or more
   */
  public record Fleet(int drones, double objective, double servedShare, double minRateBps) {}

  public Analysis {
    fleetCurve = List.copyOf(fleetCurve);
  }
}
