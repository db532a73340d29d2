package org.hoverplan.flight;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.internal.FlightLimits;

/** The timetable of a fleet's flights from a launch point, as {@code Airspace.flights} gives it. */
public final class FlightSchedule {
  /** Two drones that no timing keeps {@code separation_m} apart. */
  public static final class Conflict {
    private final int drone;
    private final int other;
    private final double distanceM;

    Conflict(int drone, int other, double distanceM) {
      this.drone = drone;
      this.other = other;
      this.distanceM = distanceM;
    }

    /** The lower of their indices in the fleet. */
    public int drone() {
      return drone;
    }

    /** The higher of their indices. */
    public int other() {
      return other;
    }

    /** The distance between their positions. */
    public double distanceM() {
      return distanceM;
    }
  }

  private final Point3 launch;
  private final List<Flight> flights;
  private final List<Conflict> conflicts;

  /** Not offered: times the flights along these routes. */
  public FlightSchedule(Point3 launch, List<Route> routes, FlightLimits limits) {
    this.launch = launch;
    flights = FlightTiming.flightsAlong(routes, limits);
    List<Conflict> found = new ArrayList<>();
    for (int drone = 0; drone < routes.size(); drone++) {
      for (int other = drone + 1; other < routes.size(); other++) {
        double distanceM = routes.get(drone).end().distanceTo(routes.get(other).end());
        if (distanceM < FlightTiming.tooCloseM(limits)) {
          found.add(new Conflict(drone, other, distanceM));
        }
      }
    }
    conflicts = List.copyOf(found);
  }

  /** The launch point, on the ground or on a roof. The pads lie around it. */
  public Point3 launch() {
    return launch;
  }

  /** In the fleet's order. */
  public List<Flight> flights() {
    return flights;
  }

  /** Empty if all the drones keep their separation. */
  public List<Conflict> conflicts() {
    return conflicts;
  }

  /** The time for which all the drones are on station together, in seconds. */
  public double togetherS() {
    double lastArrivingS = flights.stream().mapToDouble(Flight::arrivingS).max().orElse(0);
    return Math.max(
        0, flights.stream().mapToDouble(Flight::leavingS).min().orElse(0) - lastArrivingS);
  }
}
