package org.hoverplan.problem.internal.evaluator;

import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;

/** What an objective is measured in. */
@Door
public enum ObjectiveUnit {
  BIT_RATE("bit/s"),
  SPECTRAL_EFFICIENCY("bit/s/Hz"),
  /** From 0 to 1. */
  SHARE("share");

  private final String symbol;

  ObjectiveUnit(String symbol) {
    this.symbol = symbol;
  }

  /** As plan.json and runs.csv spell it. */
  public String symbol() {
    return symbol;
  }

  /** Words that follow an objective's name, as in "Sum rate in bit/s". */
  String phrase() {
    return this == SHARE ? "as a share of all" : "in " + symbol;
  }

  /** A value with its unit, for people to read. */
  public String format(double value) {
    return switch (this) {
      case BIT_RATE -> Decimals.bitRate(value);
      case SPECTRAL_EFFICIENCY -> Decimals.digits(value, 4) + " " + symbol;
      case SHARE -> Decimals.percent(value);
    };
  }
}
