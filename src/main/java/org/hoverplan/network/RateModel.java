package org.hoverplan.network;

import org.hoverplan.Setting;
import org.hoverplan.internal.Door;
import org.hoverplan.radio.Fading;

/**
 * What share of Shannon's limit a real cell carries, on one stream. Each model is a rising function
 * of that limit, so under fading it applies to the limit's mean.
 */
public enum RateModel {
  /** The limit itself, as the papers assume. */
  SHANNON(1, Double.POSITIVE_INFINITY, 0),

  /** 3GPP TR 36.942, annex A: nothing below -10 dB, then 0.6 of the limit, up to 4.4 bit/s/Hz. */
  LTE(0.6, 4.4, 0.1),

  /** 3GPP TR 38.803: the same, but flat only above 30 dB. */
  NR(0.6, 0.6 * Fading.shannon(1000), 0.1);

  private final double share;
  private final double highest;
  private final double lowestShannon;

  RateModel(double share, double highest, double lowestSinr) {
    this.share = share;
    this.highest = highest;
    lowestShannon = Fading.shannon(lowestSinr);
  }

  /** The bit/s/Hz of a link with this Shannon limit. */
  public double efficiency(double shannonEfficiency) {
    double scaled = shannonEfficiency < lowestShannon ? 0 : share * shannonEfficiency;
    return scaled < highest ? scaled : highest;
  }

  /** The least Shannon limit that gives so many bit/s/Hz; infinite if none does. */
  public double shannonNeededFor(double efficiency) {
    if (efficiency <= 0) {
      return 0;
    }
    return efficiency > highest
        ? Double.POSITIVE_INFINITY
        : Math.max(lowestShannon, efficiency / share);
  }

  /** Not offered: the efficiency with no cut-off, so that a search can climb out of weak links. */
  @Door
  public double uncutEfficiency(double shannonEfficiency) {
    return Math.min(highest, share * shannonEfficiency);
  }

  /** Not offered: the least efficiency above 0. */
  @Door
  public double lowestEfficiency() {
    return share * lowestShannon;
  }

  /** The name in files and flags. */
  @Override
  public String toString() {
    return Setting.nameOf(this);
  }
}
