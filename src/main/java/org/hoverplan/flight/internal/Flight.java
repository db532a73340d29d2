package org.hoverplan.flight.internal;

import org.hoverplan.internal.Door;

/**
 * One drone's flight: out along its route, a hover at the end, and back the same way. Times are in
 * seconds.
 *
 * @param route from the launch point on the ground; its first leg is vertical
 * @param launchS when it takes off, after the first drone
 * @param travelS the time of the route, one way
 * @param stationS how long it can hover
 */
@Door
public record Flight(Route route, double launchS, double travelS, double stationS) {
  /** When it is on the ground again, after the first drone took off. */
  public double landingS() {
    return launchS + 2 * travelS + stationS;
  }

  /** Where it is from its launch to its landing. */
  public Track track() {
    double speedMps = route.lengthM() / travelS;
    return Track.standing(route.start())
        .until(launchS)
        .then(route, speedMps)
        .until(launchS + travelS + stationS)
        .then(route.reversed(), speedMps);
  }
}
