package org.hoverplan.problem;

import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.network.internal.Network;
import org.hoverplan.radio.Fading;

/**
 * From gains to SINR at one receiver, while every drone and ground station sends at full power over
 * its band. In the relay problem the links are orthogonal, and nothing interferes.
 *
 * <p>{@code gains} has each drone's gain to the receiver, and {@code stationsW} is what {@link
 * #stationPowersW} gives for it.
 */
public final class Downlink {
  private final Network network;

  Downlink(Network network) {
    this.network = network;
  }

  /** Not offered: the model behind it. */
  @Door
  public Network network() {
    return network;
  }

  /** The small-scale fading of every link. */
  public Fading fading() {
    return network.fading();
  }

  /** What the drone sends, in watts over its whole band. */
  public double powerW(int drone) {
    return network.powerW(drone);
  }

  /** The noise over the drone's whole band. */
  public double noiseW(int drone) {
    return network.noiseW(drone);
  }

  /** Whether these are two different drones on one band. */
  public boolean interferes(int drone, int other) {
    return network.interferes(drone, other);
  }

  /** Whether the one at this place in {@link #stationPowersW} is on the drone's band. */
  public boolean stationInterferes(int drone, int station) {
    return network.interferes(drone, network.drones() + station);
  }

  /** The power that a receiver gets from each tower, and then from each ground station. */
  public double[] stationPowersW(Point3 receiver) {
    return network.groundPowersW(receiver);
  }

  /** Noise and ground stations on the drone's band: what no placement can change. */
  public double backgroundW(int drone, double[] stationsW) {
    return network.backgroundW(drone, stationsW);
  }

  /** The ratio of the mean powers. */
  public double sinr(int drone, double[] gains, double[] stationsW) {
    return network.sinr(drone, gains, stationsW);
  }

  /**
   * In bit/s/Hz, averaged over the fading, by the scenario's rate model. A drone whose gain is 0
   * does not interfere.
   */
  public double spectralEfficiency(int drone, double[] gains, double[] stationsW) {
    return network.spectralEfficiency(drone, gains, stationsW);
  }
}
