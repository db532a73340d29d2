package org.hoverplan.flight;

/**
 * One drone's flight: out along its route, a hover at the end, and back. Times are in seconds, and
 * moments count from the fleet's first take-off.
 */
public final class Flight {
  private final Route route;
  private final double launchS;
  private final double travelS;
  private final double stationS;

  Flight(Route route, double launchS, double travelS, double stationS) {
    this.route = route;
    this.launchS = launchS;
    this.travelS = travelS;
    this.stationS = stationS;
  }

  /** The way out, from where it takes off to its position. The first leg is vertical. */
  public Route route() {
    return route;
  }

  /** When it takes off. */
  public double launchS() {
    return launchS;
  }

  /** How long the way out takes. */
  public double travelS() {
    return travelS;
  }

  /** How long it hovers at its position. */
  public double stationS() {
    return stationS;
  }

  /** When it has landed again. */
  public double landingS() {
    return launchS + 2 * travelS + stationS;
  }

  /** Where it is from its launch to its landing. */
  public Track track() {
    double speedMps = route.lengthM() / travelS;
    return Track.standing(route.start())
        .until(launchS)
        .then(route, speedMps)
        .until(arrivingS() + stationS)
        .then(route.reversed(), speedMps);
  }

  double arrivingS() {
    return launchS + travelS;
  }

  double leavingS() {
    return landingS() - travelS;
  }
}
