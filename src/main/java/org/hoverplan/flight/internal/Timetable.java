package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;

/**
 * Times a fleet's flights by prioritised planning (Erdmann and Lozano-Pérez, "On multiple moving
 * objects"). The drone with the longest route goes first. Each other one takes off at the earliest
 * turn, and leaves its station at the latest, that keeps it apart from those before it.
 */
final class Timetable {
  /** The least time between two take-offs, and between two landings. */
  private static final double TURN_S = 10;

  private final FlightLimits limits;
  private final List<Flight> timed = new ArrayList<>();

  Timetable(FlightLimits limits) {
    this.limits = limits;
  }

  FlightSchedule schedule(Point3 launch, List<Route> routes) {
    Flight[] flights = new Flight[routes.size()];
    IntStream.range(0, flights.length)
        .boxed()
        .sorted(Comparator.comparingDouble(drone -> -routes.get(drone).lengthM()))
        .forEachOrdered(drone -> flights[drone] = add(routes.get(drone)));
    List<FlightSchedule.Conflict> conflicts = new ArrayList<>();
    for (int drone = 0; drone < flights.length; drone++) {
      for (int other = drone + 1; other < flights.length; other++) {
        double distanceM = closestM(flights[drone], flights[other], 0, Double.POSITIVE_INFINITY);
        if (distanceM < limits.separationM() - 2 * Obstacle.SLACK_M) {
          conflicts.add(new FlightSchedule.Conflict(drone, other, distanceM));
        }
      }
    }
    return new FlightSchedule(launch, List.of(flights), conflicts);
  }

  private Flight add(Route route) {
    double travelS = route.lengthM() / limits.speedMps();
    double stationS = Math.max(0, limits.enduranceS() - 2 * travelS);
    double earliestS = timed.isEmpty() ? 0 : timed.get(timed.size() - 1).launchS() + TURN_S;
    // Once the others are all on station, or before any has left it, more waiting cannot help.
    double arrivedS = timed.stream().mapToDouble(f -> f.launchS() + f.travelS()).max().orElse(0);
    double leavingS = timed.stream().mapToDouble(f -> f.landingS() - f.travelS()).min().orElse(0);
    Flight out =
        firstApart(
            turn -> new Flight(route, earliestS + turn * TURN_S, travelS, stationS),
            (arrivedS - earliestS) / TURN_S + 1,
            (flight, other) -> closestM(flight, other, 0, flight.launchS() + travelS));
    Flight flight =
        firstApart(
            turn -> new Flight(route, out.launchS(), travelS, stationS - turn * TURN_S),
            Math.min(stationS / TURN_S, (out.landingS() - leavingS) / TURN_S + 2),
            (back, other) ->
                Math.abs(back.landingS() - other.landingS()) < TURN_S - 1e-6
                    ? 0
                    : closestM(back, other, out.launchS() + travelS, Double.POSITIVE_INFINITY));
    timed.add(flight);
    return flight;
  }

  /** The first turn that keeps the separation; if none does, the first that comes nearest to it. */
  private Flight firstApart(
      IntFunction<Flight> atTurn, double lastTurn, ToDoubleBiFunction<Flight, Flight> distanceM) {
    Flight best = atTurn.apply(0);
    double bestShortfallM = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn <= lastTurn && bestShortfallM > Obstacle.SLACK_M; turn++) {
      Flight flight = atTurn.apply(turn);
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
