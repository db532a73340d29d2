package org.hoverplan.problem.internal.evaluator;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.internal.Door;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.User;
import org.hoverplan.radio.RadioKeys;

/** Everything that differs between problems, apart from how they are searched. */
@Door
public enum ProblemDefinition {
  DEMAND("Served demand", "under bandwidth limits", ObjectiveUnit.BIT_RATE),
  SUM_RATE("Sum rate", "under user quotas", ObjectiveUnit.BIT_RATE),
  RELAY("Worst user", "through a relay to the base station", ObjectiveUnit.SPECTRAL_EFFICIENCY),
  FAIR("Worst user", "over subchannels and power", ObjectiveUnit.SPECTRAL_EFFICIENCY),
  COVERAGE("People covered", "at a threshold of SINR and received power", ObjectiveUnit.SHARE);

  private final String objectiveName;
  private final String terms;
  private final ObjectiveUnit unit;

  ProblemDefinition(String objectiveName, String terms, ObjectiveUnit unit) {
    this.objectiveName = objectiveName;
    this.terms = terms;
    this.unit = unit;
  }

  /** A label for the objective, such as "Sum rate". */
  public String objectiveName() {
    return objectiveName;
  }

  /** The objective, its unit and its limits, in one line. */
  public String description() {
    return objectiveName + " " + unit.phrase() + ", " + terms;
  }

  public ObjectiveUnit unit() {
    return unit;
  }

  /** The keys that it reads and some other problem does not. */
  public List<Setting<?>> settings() {
    return switch (this) {
      case DEMAND ->
          List.of(
              InstanceKeys.DEMAND,
              InstanceKeys.MAX_DEMAND,
              NetworkKeys.BACKHAUL_CAP,
              NetworkKeys.GATEWAY_CAP,
              NetworkKeys.BACKHAUL_BANDWIDTH,
              InstanceKeys.MIN_EFFICIENCY,
              RadioKeys.REUSE,
              InstanceKeys.STATION_DENSITY);
      case SUM_RATE ->
          List.of(
              InstanceKeys.QUOTA,
              InstanceKeys.MIN_EFFICIENCY,
              RadioKeys.REUSE,
              InstanceKeys.STATION_DENSITY);
      case RELAY -> List.of(InstanceKeys.USER_POWER);
      case FAIR -> List.of(InstanceKeys.SUBCHANNELS, RadioKeys.REUSE, InstanceKeys.STATION_DENSITY);
      case COVERAGE ->
          List.of(
              CoverageEvaluator.MIN_SINR,
              CoverageEvaluator.MIN_POWER,
              RadioKeys.REUSE,
              InstanceKeys.STATION_DENSITY);
    };
  }

  /** Its constraints, objective and best association on one instance. */
  public Evaluator evaluator(Instance instance) {
    return switch (this) {
      case DEMAND -> new DemandEvaluator(instance);
      case SUM_RATE -> new SumRateEvaluator(instance);
      case RELAY -> new RelayEvaluator(instance);
      case FAIR -> new FairEvaluator(instance);
      case COVERAGE -> new CoverageEvaluator(instance);
    };
  }

  /** Whether everyone must be served, and the worst user sets the objective. */
  public boolean isMaxMin() {
    return this == RELAY || this == FAIR;
  }

  /** Whether transmitters on one band disturb each other. */
  public boolean hasInterference() {
    return this != RELAY;
  }

  /** Whether towers may serve beside the drones. */
  public boolean takesTowers() {
    return this == DEMAND || this == COVERAGE;
  }

  /** Whether a served user gets its demand and no more. */
  public boolean servesDemands() {
    return this == DEMAND;
  }

  /**
   * The smallest fleet with a legal plan: none beside towers. In the fair problem each user needs a
   * subchannel.
   */
  public int fewestDrones(Instance instance) {
    if (!instance.towers().isEmpty()) {
      return 0;
    }
    int users = instance.users().size();
    return instance
        .scenario()
        .find(InstanceKeys.SUBCHANNELS)
        .filter(unused -> this == FAIR)
        .map(subchannels -> Math.max(1, (users + subchannels - 1) / subchannels))
        .orElse(1);
  }

  /** The objective when nothing is left to gain, such as all of the demand; infinite if never. */
  public double fullScore(Instance instance) {
    return switch (this) {
      case DEMAND -> instance.users().stream().mapToDouble(User::demandBps).sum();
      case COVERAGE -> 1;
      case SUM_RATE, RELAY, FAIR -> Double.POSITIVE_INFINITY;
    };
  }

  /** What a link must reach to serve, and so where a coverage map shows outage. */
  public ServiceThreshold threshold(Scenario scenario) {
    return this == COVERAGE
        ? CoverageEvaluator.threshold(scenario)
        : new ServiceThreshold(scenario.get(InstanceKeys.MIN_EFFICIENCY), 0, 0);
  }
}
