package org.hoverplan.flight.internal;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/**
 * A fleet's flights from one launch point.
 *
 * @param launch on the ground, or on a roof
 * @param flights in the fleet's order
 * @param conflicts the pairs of drones that no timing keeps the separation apart
 */
@Door
public record FlightSchedule(Point3 launch, List<Flight> flights, List<Conflict> conflicts) {
  /** Two drones, by index, and the least distance between them. */
  public record Conflict(int drone, int other, double distanceM) {}

  public FlightSchedule {
    flights = List.copyOf(flights);
    conflicts = List.copyOf(conflicts);
  }

  /** The time for which all the drones are on station together, in seconds. */
  public double togetherS() {
    double arrivedS = flights.stream().mapToDouble(f -> f.launchS() + f.travelS()).max().orElse(0);
    double leavingS = flights.stream().mapToDouble(f -> f.landingS() - f.travelS()).min().orElse(0);
    return Math.max(0, leavingS - arrivedS);
  }

  List<Point3> positions() {
    return flights.stream().map(flight -> flight.route().end()).toList();
  }
}
