package org.hoverplan.problem;

import org.hoverplan.Setting;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.internal.evaluator.ProblemDefinition;

/** What a plan is scored on. {@link Instance#evaluate} applies the problem's evaluator. */
public enum Problem {
  /** Served demand, under bandwidth limits. */
  DEMAND,
  /** The sum of rates, under quotas of users. */
  SUM_RATE,
  /** The worst user's spectral efficiency, through a relay to the base station. */
  RELAY,
  /** The worst user's spectral efficiency, over subchannels and powers. */
  FAIR,
  /** The share of users, from 0 to 1, whose SINR and received power reach their thresholds. */
  COVERAGE;

  /** A label for the objective, such as "Sum rate". */
  public String objectiveName() {
    return definition().objectiveName();
  }

  /** The objective, its unit and its limits, in one line. */
  public String description() {
    return definition().description();
  }

  /** Whether the objective is the worst user's, and not a sum over users. */
  public boolean isMaxMin() {
    return definition().isMaxMin();
  }

  /** The objective's unit, such as "bit/s". */
  public String unit() {
    return definition().unit().symbol();
  }

  /** An objective with its unit, for people to read. */
  public String format(double objective) {
    return definition().unit().format(objective);
  }

  /** Not offered: all that makes this problem what it is. */
  @Door
  public ProblemDefinition definition() {
    return ProblemDefinition.valueOf(name());
  }

  /** The name in files and flags, such as "sum-rate". */
  @Override
  public String toString() {
    return Setting.nameOf(this);
  }
}
