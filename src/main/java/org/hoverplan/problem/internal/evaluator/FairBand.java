package org.hoverplan.problem.internal.evaluator;

import org.hoverplan.BadInputException;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.radio.RadioKeys;

/**
 * The fair problem's constants. Every drone's band is cut into the same number of subchannels, and
 * a ground station spreads its power evenly over them.
 */
@Door
public final class FairBand {
  private static final int DEFAULT_SUBCHANNELS_PER_USER = 3;

  private final Instance instance;
  private final int subchannels;
  private final double[] noiseW;

  public FairBand(Instance instance) {
    this.instance = instance;
    subchannels =
        instance
            .scenario()
            .find(InstanceKeys.SUBCHANNELS)
            .orElse(DEFAULT_SUBCHANNELS_PER_USER * Math.max(1, mostUsers()));
    if (subchannels < mostUsers()) {
      throw new BadInputException(
          "A drone has %d subchannels for up to %d users, and each user needs one. Raise subchannels, or add drones."
              .formatted(subchannels, mostUsers()));
    }
    noiseW =
        instance.drones().stream()
            .mapToDouble(d -> RadioKeys.noiseW(instance.scenario(), d.bandwidthHz() / subchannels))
            .toArray();
  }

  public int subchannels() {
    return subchannels;
  }

  /** Every drone serves at least this many users. */
  public int fewestUsers() {
    return instance.users().size() / Math.max(1, instance.drones().size());
  }

  /** Every drone serves at most this many users. */
  public int mostUsers() {
    return -Math.floorDiv(-instance.users().size(), Math.max(1, instance.drones().size()));
  }

  /** Noise and ground stations on one of the drone's subchannels, at the user. */
  public double backgroundW(int drone, int user) {
    Downlink downlink = instance.downlink();
    double allStationsW =
        downlink.backgroundW(drone, instance.groundSignals().powersW(user))
            - downlink.noiseW(drone);
    return noiseW[drone] + allStationsW / subchannels;
  }

  /** Noise alone, on one of the drone's subchannels. */
  public double noiseW(int drone) {
    return noiseW[drone];
  }

  /** Each ground station's power on one subchannel at the user; 0 off the drone's band. */
  double[] stationsW(int drone, int user) {
    double[] receivedW = new double[instance.groundSignals().powersW(user).length];
    for (int station = 0; station < receivedW.length; station++) {
      boolean heard = instance.downlink().stationInterferes(drone, station);
      receivedW[station] =
          heard ? instance.groundSignals().powersW(user)[station] / subchannels : 0;
    }
    return receivedW;
  }
}
