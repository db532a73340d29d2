package org.hoverplan.planner;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * What was found out about a plan beyond its score.
 *
 * @param spread present where the scenario gives error sizes
 * @param fleetCurve each fleet size that {@code drones: auto} tried, ascending
 * @param freshCrowds the objective on other people than the plan lists, drawn the same way and
 *     never seen by the planner; empty where the users came from a file or a caller
 * @param headcount the people served in those fresh crowds
 * @param changes what {@link Result#withChangesTried} found, the greatest gain first
 */
public record Analysis(
    Optional<Bound> bound,
    Optional<Spread> spread,
    List<Fleet> fleetCurve,
    Optional<Spread> freshCrowds,
    Optional<Headcount> headcount,
    List<Change> changes) {
  public static final Analysis NONE = new Analysis(Optional.empty(), Optional.empty(), List.of());

  /**
   * An objective that no plan exceeds while its drones are within the scope. That is usually a
   * grid, and a plan between its points can do better.
   *
   * @param scope the positions for which that is proved, in words that follow "over"
   */
  public record Bound(double value, String scope) {
    static final String ALL_POSITIONS = "all positions";

    /** Whether it is proved over all positions, and not only on a grid. */
    public boolean holdsEverywhere() {
      return scope.equals(ALL_POSITIONS);
    }
  }

  /** The objective's mean and percentiles over draws of errors, or over crowds. */
  public record Spread(int trials, double mean, double p5, double median, double p95) {
    static Spread of(double[] objectives) {
      Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
      percentile.setData(objectives);
      return new Spread(
          objectives.length,
          Arrays.stream(objectives).average().orElseThrow(),
          percentile.evaluate(5),
          percentile.evaluate(50),
          percentile.evaluate(95));
    }
  }

  /**
   * The service that one fleet size reached.
   *
   * @param servedShare of users served at the target's minimum rate or more
   */
  public record Fleet(int drones, double objective, double servedShare, double minRateBps) {}

  /**
   * People with service, over fresh crowds.
   *
   * @param gained how many more than the towers serve with no drones, net of those who lose
   *     service; empty with no towers
   */
  public record Headcount(Spread served, Optional<Spread> gained) {}

  /**
   * What one change to the scenario would add, by a short search. A full plan may gain more.
   *
   * @param description a noun phrase, such as "one more drone"
   * @param keys the scenario keys that make the change
   * @param gain in the objective's unit
   * @param margin how much gain chance alone could give
   * @param people how many more are served
   */
  public record Change(
      String description, Map<String, String> keys, double gain, double margin, double people) {
    public Change {
      keys = Collections.unmodifiableMap(new TreeMap<>(keys));
    }

    /** Whether the gain exceeds its margin. */
    public boolean isClearGain() {
      return gain > margin;
    }
  }

  public Analysis {
    fleetCurve = List.copyOf(fleetCurve);
    changes = List.copyOf(changes);
  }

  /** An analysis with no changes tried. */
  public Analysis(
      Optional<Bound> bound,
      Optional<Spread> spread,
      List<Fleet> fleetCurve,
      Optional<Spread> freshCrowds,
      Optional<Headcount> headcount) {
    this(bound, spread, fleetCurve, freshCrowds, headcount, List.of());
  }

  /** An analysis with no fresh crowds. */
  public Analysis(Optional<Bound> bound, Optional<Spread> spread, List<Fleet> fleetCurve) {
    this(bound, spread, fleetCurve, Optional.empty());
  }

  /** An analysis with no headcount. */
  public Analysis(
      Optional<Bound> bound,
      Optional<Spread> spread,
      List<Fleet> fleetCurve,
      Optional<Spread> freshCrowds) {
    this(bound, spread, fleetCurve, freshCrowds, Optional.empty());
  }

  Analysis withFreshCrowds(Optional<FreshCrowds> fresh) {
    return new Analysis(
        bound,
        spread,
        fleetCurve,
        fresh.map(FreshCrowds::spread),
        fresh.map(FreshCrowds::headcount),
        changes);
  }

  Analysis withBoundAndSpread(Optional<Bound> bound, Optional<Spread> spread) {
    return new Analysis(bound, spread, fleetCurve, freshCrowds, headcount, changes);
  }

  Analysis withFleetCurve(List<Fleet> fleetCurve) {
    return new Analysis(bound, spread, fleetCurve, freshCrowds, headcount, changes);
  }

  Analysis withChanges(List<Change> changes) {
    return new Analysis(bound, spread, fleetCurve, freshCrowds, headcount, changes);
  }
}
