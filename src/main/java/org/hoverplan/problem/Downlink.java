package org.hoverplan.problem;

import java.util.List;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.radio.Channel;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.Fading;
import org.hoverplan.radio.RadioKeys;

/**
 * From gains to SINR at one receiver, while every drone and ground station sends at full power over
 * its band. In the relay problem the links are orthogonal, and nothing interferes.
 *
 * <p>{@code gains} has each drone's gain to the receiver, and {@code stationsW} is what {@link
 * #stationPowersW} gives for it.
 */
public final class Downlink {
  private final Channel channel;
  private final List<GroundStation> stations;
  private final Fading fading;
  private final boolean orthogonal;
  private final int bands;
  private final double[] powerW;
  private final double[] noiseW;

  Downlink(
      Scenario scenario,
      Problem problem,
      Channel channel,
      List<Drone> drones,
      List<GroundStation> stations) {
    this.channel = channel;
    this.stations = stations;
    fading = RadioKeys.fading(scenario);
    orthogonal = !problem.definition().hasInterference();
    bands = scenario.get(RadioKeys.REUSE);
    powerW = drones.stream().mapToDouble(Drone::powerW).toArray();
    noiseW =
        drones.stream().mapToDouble(d -> RadioKeys.noiseW(scenario, d.bandwidthHz())).toArray();
  }

  /** The small-scale fading of every link. */
  public Fading fading() {
    return fading;
  }

  /** What the drone sends, in watts over its whole band. */
  public double powerW(int drone) {
    return powerW[drone];
  }

  /** The noise over the drone's whole band. */
  public double noiseW(int drone) {
    return noiseW[drone];
  }

  /** Whether these are two different drones on one band. */
  public boolean interferes(int drone, int other) {
    return drone != other && stationInterferes(drone, other);
  }

  /** Whether the ground station is on the drone's band. */
  public boolean stationInterferes(int drone, int station) {
    return !orthogonal && (bands == 1 || drone % bands == station % bands);
  }

  /** The power that a receiver gets from each ground station. */
  public double[] stationPowersW(Point3 receiver) {
    double[] receivedW = new double[stations.size()];
    for (int i = 0; i < receivedW.length; i++) {
      GroundStation station = stations.get(i);
      receivedW[i] =
          Decibels.dbmToWatts(station.powerDbm()) * channel.pathGain(station.position(), receiver);
    }
    return receivedW;
  }

  /** Noise and ground stations on the drone's band: what no placement can change. */
  public double backgroundW(int drone, double[] stationsW) {
    double sumW = noiseW[drone];
    for (int station = 0; station < stationsW.length; station++) {
      sumW += stationInterferes(drone, station) ? stationsW[station] : 0;
    }
    return sumW;
  }

  /** The ratio of the mean powers. */
  public double sinr(int drone, double[] gains, double[] stationsW) {
    double unwantedW = backgroundW(drone, stationsW);
    for (int other = 0; other < powerW.length; other++) {
      unwantedW += interferes(drone, other) ? powerW[other] * gains[other] : 0;
    }
    return powerW[drone] * gains[drone] / unwantedW;
  }

  /** In bit/s/Hz, averaged over the fading. A drone whose gain is 0 does not interfere. */
  public double spectralEfficiency(int drone, double[] gains, double[] stationsW) {
    if (fading.isNone()) {
      return Fading.shannon(sinr(drone, gains, stationsW));
    }
    double[] interferersW = new double[powerW.length + stationsW.length];
    int count = 0;
    for (int other = 0; other < powerW.length; other++) {
      if (interferes(drone, other) && gains[other] > 0) {
        interferersW[count++] = powerW[other] * gains[other];
      }
    }
    for (int station = 0; station < stationsW.length; station++) {
      if (stationInterferes(drone, station)) {
        interferersW[count++] = stationsW[station];
      }
    }
    return fading.spectralEfficiency(
        powerW[drone] * gains[drone], interferersW, count, noiseW[drone]);
  }
}
