package org.hoverplan.flight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hoverplan.flight.internal.FlightLimits;
import org.hoverplan.flight.internal.Obstacle;

/**
 * Times a fleet's flights by prioritised planning (Erdmann and Lozano-Pérez, "On multiple moving
 * objects"). The drone with the longest route goes first. Each other one takes off in the earliest
 * time slot, and leaves its station in the latest, that keeps it apart from those before it.
 */
final class FlightTiming {
  /** The least time between two take-offs, and between two landings. */
  private static final double SLOT_S = 10;

  private final FlightLimits limits;
  private final List<Flight> timed = new ArrayList<>();

  FlightTiming(FlightLimits limits) {
    this.limits = limits;
  }

  /** A flight for each route, in their order. Call it once. */
  List<Flight> flightsAlong(List<Route> routes) {
    Flight[] flights = new Flight[routes.size()];
    IntStream.range(0, flights.length)
        .boxed()
        .sorted(Comparator.comparingDouble(drone -> -routes.get(drone).lengthM()))
        .forEachOrdered(drone -> flights[drone] = add(routes.get(drone)));
    return List.of(flights);
  }

  List<FlightSchedule.Conflict> conflictsAmong(List<Flight> flights) {
    List<FlightSchedule.Conflict> conflicts = new ArrayList<>();
    for (int drone = 0; drone < flights.size(); drone++) {
      for (int other = drone + 1; other < flights.size(); other++) {
        double distanceM =
            closestM(flights.get(drone), flights.get(other), 0, Double.POSITIVE_INFINITY);
        if (distanceM < limits.separationM() - 2 * Obstacle.SLACK_M) {
          conflicts.add(new FlightSchedule.Conflict(drone, other, distanceM));
        }
      }
    }
    return List.copyOf(conflicts);
  }

  static double lastArrivingS(List<Flight> flights) {
    return flights.stream().mapToDouble(Flight::arrivingS).max().orElse(0);
  }

  static double firstLeavingS(List<Flight> flights) {
    return flights.stream().mapToDouble(Flight::leavingS).min().orElse(0);
  }

  private Flight add(Route route) {
    double travelS = route.lengthM() / limits.speedMps();
    double stationS = Math.max(0, limits.enduranceS() - 2 * travelS);
    double earliestS = timed.isEmpty() ? 0 : timed.get(timed.size() - 1).launchS() + SLOT_S;
    // Once the others are all on station, or before any has left it, more waiting cannot help.
    Flight out =
        firstApart(
            slot -> new Flight(route, earliestS + slot * SLOT_S, travelS, stationS),
            (lastArrivingS(timed) - earliestS) / SLOT_S + 1,
            (flight, other) -> closestM(flight, other, 0, flight.arrivingS()));
    Flight flight =
        firstApart(
            slot -> new Flight(route, out.launchS(), travelS, stationS - slot * SLOT_S),
            Math.min(stationS / SLOT_S, (out.landingS() - firstLeavingS(timed)) / SLOT_S + 2),
            (back, other) ->
                Math.abs(back.landingS() - other.landingS()) < SLOT_S - 1e-6
                    ? 0
                    : closestM(back, other, out.arrivingS(), Double.POSITIVE_INFINITY));
    timed.add(flight);
    return flight;
  }

  /** The first slot that keeps the separation; if none does, the first that comes nearest to it. */
  private Flight firstApart(
      IntFunction<Flight> inSlot, double lastSlot, ToDoubleBiFunction<Flight, Flight> distanceM) {
    Flight best = inSlot.apply(0);
    double bestShortfallM = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot <= lastSlot && bestShortfallM > Obstacle.SLACK_M; slot++) {
      Flight flight = inSlot.apply(slot);
      double shortfallM =
          timed.stream()
              .mapToDouble(
                  other ->
                      Math.max(0, limits.separationM() - distanceM.applyAsDouble(flight, other)))
              .sum();
      if (shortfallM < bestShortfallM - Obstacle.SLACK_M) {
        best = flight;
        bestShortfallM = shortfallM;
      }
    }
    return best;
  }

  /** The least distance between two drones while both are in the air, between two times. */
  private static double closestM(Flight one, Flight other, double fromS, double toS) {
    return one.track()
        .closestM(
            other.track(),
            Math.max(fromS, Math.max(one.launchS(), other.launchS())),
            Math.min(toS, Math.min(one.landingS(), other.landingS())));
  }
}
