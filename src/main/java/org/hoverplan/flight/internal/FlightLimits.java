package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.Door;

/**
 * What a drone can do in the air. Where autopilots differ, each speed is the slower one's.
 *
 * @param speedMps its greatest speed along a route
 * @param takeoffMps its speed on the climb from its pad
 * @param landingMps its speed over the last metres down to its pad
 * @param enduranceS its time from take-off to landing
 * @param separationM the least distance between two drones in the air
 */
@Door
public record FlightLimits(
    double speedMps,
    double climbMps,
    double descentMps,
    double takeoffMps,
    double landingMps,
    double enduranceS,
    double separationM) {
  /** The time of a straight move at the greatest steady speed that keeps every limit. */
  public double steadyS(Point3 from, Point3 to) {
    double riseM = to.z() - from.z();
    return Math.max(
        from.distanceTo(to) / speedMps, Math.max(riseM / climbMps, -riseM / descentMps));
  }

  /** The same with an endurance that lets a drone on each route hover so long, all together. */
  public FlightLimits hoveringFor(double hoverS, List<Route> routes) {
    // Drones whose ways pass close may have to go up and come down one after another.
    double travelS =
        routes.stream().mapToDouble(route -> Pace.SLOWEST.roundTripS(route, this)).sum();
    return new FlightLimits(
        speedMps,
        climbMps,
        descentMps,
        takeoffMps,
        landingMps,
        Math.ceil(hoverS + travelS),
        separationM);
  }

  /** The track, and then a route that starts where it ends, each leg at its steady speed. */
  public Track flown(Track track, Route route) {
    List<Track.Fix> fixes = new ArrayList<>(track.fixes());
    double timeS = track.last().timeS();
    for (Leg leg : Leg.along(route).toList()) {
      timeS += steadyS(leg.from(), leg.to());
      fixes.add(new Track.Fix(timeS, leg.to()));
    }
    return new Track(fixes);
  }
}
