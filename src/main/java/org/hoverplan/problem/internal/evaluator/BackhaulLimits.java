package org.hoverplan.problem.internal.evaluator;

import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.network.internal.Network;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.RadioKeys;
import org.jspecify.annotations.Nullable;

/**
 * The most that each drone, and the whole fleet, can carry. A limit that is not set is infinite.
 */
@Door
public final class BackhaulLimits {
  private final Network network;
  private final double eachDroneBps;
  private final double gatewayBps;
  private final @Nullable RadioLink radio;

  private record RadioLink(Backhaul path, double bandwidthHz, double noiseW) {}

  public BackhaulLimits(Instance instance) {
    Scenario scenario = instance.hasBackhaulLimit() ? instance.scenario() : Scenario.defaults();
    network = instance.downlink().network();
    eachDroneBps = scenario.find(NetworkKeys.BACKHAUL_CAP).orElse(Double.POSITIVE_INFINITY);
    gatewayBps = scenario.find(NetworkKeys.GATEWAY_CAP).orElse(Double.POSITIVE_INFINITY);
    radio =
        scenario
            .find(NetworkKeys.BACKHAUL_BANDWIDTH)
            .map(
                bandHz ->
                    new RadioLink(
                        new Backhaul(instance), bandHz, RadioKeys.noiseW(scenario, bandHz)))
            .orElse(null);
  }

  /** A radio link has a band to itself, and the drone's power. */
  public double droneBps(int drone, Point3 position) {
    if (radio == null) {
      return eachDroneBps;
    }
    double snr = network.powerW(drone) * radio.path().gain(position) / radio.noiseW();
    return Math.min(eachDroneBps, radio.bandwidthHz() * network.spectralEfficiency(snr));
  }

  public double gatewayBps() {
    return gatewayBps;
  }

  /** What the fleet cannot exceed, wherever it and the base station are. */
  public double fleetBps() {
    double radioBps =
        radio == null
            ? Double.POSITIVE_INFINITY
            : radio.bandwidthHz() * network.rateModel().efficiency(Double.POSITIVE_INFINITY);
    return Math.min(gatewayBps, network.drones() * Math.min(eachDroneBps, radioBps));
  }
}
