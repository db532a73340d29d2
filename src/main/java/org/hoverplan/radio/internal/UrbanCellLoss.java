package org.hoverplan.radio.internal;

import org.hoverplan.Scenario;
import org.hoverplan.radio.Link;
import org.hoverplan.radio.PathLoss;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.ValidRange;

/** The urban macro and micro cell laws of 3GPP TR 38.901, which share one form. */
public record UrbanCellLoss(Clear clear, Blocked blocked, double frequencyHz) implements PathLoss {
  /** The constants of the line-of-sight law, in dB and dB a decade. */
  record Clear(double baseDb, double nearSlope, double breakpointSlope) {}

  /** The constants of the law without line of sight. */
  record Blocked(double baseDb, double slope, double frequencySlope, double dbPerUserMetre) {}

  @Override
  public double lossDb(Link link, boolean isClear) {
    double logDistance = Math.log10(link.distanceM());
    double logGhz = Math.log10(frequencyHz / 1e9);
    double mastM = link.transmitterHeightM();
    double userM = link.receiverHeightM();
    // The standard has no antenna below 1.5 m; lower, the breakpoint would vanish.
    double breakpointM =
        4 * Math.max(0.5, mastM - 1) * Math.max(0.5, userM - 1) * frequencyHz / Waves.LIGHT_M_PER_S;
    double clearDb = clear.baseDb + 20 * logGhz;
    if (link.groundDistanceM() <= breakpointM) {
      clearDb += clear.nearSlope * logDistance;
    } else {
      double squared = breakpointM * breakpointM + (mastM - userM) * (mastM - userM);
      clearDb += 40 * logDistance - clear.breakpointSlope * Math.log10(squared);
    }
    if (isClear) {
      return clearDb;
    }
    double blockedDb =
        blocked.baseDb
            + blocked.slope * logDistance
            + blocked.frequencySlope * logGhz
            - blocked.dbPerUserMetre * (userM - 1.5);
    return Math.max(clearDb, blockedDb);
  }

  /** The urban macro cell, UMa. */
  public static final class Macro implements PathLossModel {
    @Override
    public String name() {
      return "uma";
    }

    @Override
    public String description() {
      return "3GPP TR 38.901 urban macro cell, extrapolated from 25 m masts";
    }

    @Override
    public ValidRange validRange(Scenario scenario) {
      return new ValidRange(0.5e9, 100e9, 25, 25);
    }

    @Override
    public PathLoss create(Scenario scenario, double frequencyHz) {
      return new UrbanCellLoss(
          new Clear(28, 22, 9), new Blocked(13.54, 39.08, 20, 0.6), frequencyHz);
    }
  }

  /** The urban micro cell in a street canyon, UMi. */
  public static final class Micro implements PathLossModel {
    @Override
    public String name() {
      return "umi";
    }

    @Override
    public String description() {
      return "3GPP TR 38.901 urban micro cell, extrapolated from 10 m masts";
    }

    @Override
    public ValidRange validRange(Scenario scenario) {
      return new ValidRange(0.5e9, 100e9, 10, 10);
    }

    @Override
    public PathLoss create(Scenario scenario, double frequencyHz) {
      return new UrbanCellLoss(
          new Clear(32.4, 21, 9.5), new Blocked(22.4, 35.3, 21.3, 0.3), frequencyHz);
    }
  }
}
