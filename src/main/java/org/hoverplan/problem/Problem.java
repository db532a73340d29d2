package org.hoverplan.problem;

import org.hoverplan.Setting;
import org.hoverplan.internal.Decimals;

/** What a plan is scored on. {@link Instance#evaluate} applies the problem's evaluator. */
public enum Problem {
  DEMAND("Served demand", "under bandwidth limits"),
  SUM_RATE("Sum rate", "under user quotas"),
  RELAY("Worst user", "through a relay to the base station"),
  FAIR("Worst user", "over subchannels and power");

  private final String objectiveName;
  private final String terms;

  Problem(String objectiveName, String terms) {
    this.objectiveName = objectiveName;
    this.terms = terms;
  }

  /** A label for the objective, such as "Sum rate". */
  public String objectiveName() {
    return objectiveName;
  }

  public String description() {
    return objectiveName + " in " + unit() + ", " + terms;
  }

  /** Whether the objective is the worst user's, and not a sum over users. */
  public boolean isMaxMin() {
    return this == RELAY || this == FAIR;
  }

  public String unit() {
    return isMaxMin() ? "bit/s/Hz" : "bit/s";
  }

  /** An objective with its unit, for people to read. */
  public String format(double objective) {
    return isMaxMin() ? Decimals.digits(objective, 4) + " " + unit() : Decimals.bitRate(objective);
  }

  @Override
  public String toString() {
    return Setting.nameOf(this);
  }
}
