package org.hoverplan.flight.internal;

import org.hoverplan.internal.Door;

/**
 * What a drone can do in the air.
 *
 * @param speedMps its speed along a route, climbs included
 * @param enduranceS its time from take-off to landing
 * @param separationM the least distance between two drones in the air
 */
@Door
public record FlightLimits(double speedMps, double enduranceS, double separationM) {
  /** The longest route that it can fly out and back. */
  double rangeM() {
    return speedMps * enduranceS / 2;
  }
}
