package org.hoverplan.flight;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Passage.Piece;
import org.hoverplan.flight.Passage.Window;
import org.hoverplan.flight.internal.FlightLimits;
import org.hoverplan.flight.internal.Leg;
import org.hoverplan.flight.internal.Obstacle;

/**
 * Times a fleet's flights by prioritised planning (Erdmann and Lozano-Pérez, "On multiple moving
 * objects"). Where two routes come within the separation, one drone must have left, at the slowest
 * pace, before the other can arrive, at the fastest. Each drone in turn takes the launch and the
 * hover that lose the fewest seconds to waiting and to coming home early. It can always wait until
 * the others have landed, so only positions that are too close cannot be timed apart.
 */
final class FlightTiming {
  /** The least time between two take-offs, and between two landings. */
  private static final double SLOT_S = 10;

  /** One drone may start 10 s late, and the other 10 s early. */
  private static final double START_ERRORS_S = 20;

  /** Beyond the separation, between two moving drones. It covers a mission's rounding. */
  private static final double PASSING_MARGIN_M = 0.2;

  private final Passage passage;
  private final FlightLimits limits;

  /** The seconds at which the drone may not take off. */
  private final BitSet barredLaunches = new BitSet();

  /** The values that its launch and its hover may not add up to. They fix its way back. */
  private final BitSet barredReturns = new BitSet();

  /** When others pass its position. */
  private final List<Window> passersBy = new ArrayList<>();

  private FlightTiming(Passage passage, FlightLimits limits) {
    this.passage = passage;
    this.limits = limits;
  }

  /** A flight for each route, in their order. */
  static List<Flight> flightsAlong(List<Route> routes, FlightLimits limits) {
    List<Passage> passages = routes.stream().map(route -> new Passage(route, limits)).toList();
    int[] balances =
        routes.stream().mapToInt(route -> passingBalance(route, routes, limits)).toArray();
    List<Integer> order =
        IntStream.range(0, routes.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(drone -> -balances[drone])
                    .thenComparingDouble(drone -> -passages.get(drone).travelS()))
            .toList();
    Flight[] flights = new Flight[routes.size()];
    for (int turn = 0; turn < flights.length; turn++) {
      FlightTiming timing = new FlightTiming(passages.get(order.get(turn)), limits);
      order.subList(0, turn).forEach(earlier -> timing.giveWayTo(flights[earlier]));
      flights[order.get(turn)] = timing.best();
    }
    return List.of(flights);
  }

  /** The distance under which two drones are too close, less the rounding of saved positions. */
  static double tooCloseM(FlightLimits limits) {
    return limits.separationM() - 2 * Obstacle.SLACK_M;
  }

  /**
   * The positions that a route passes, less the routes that pass its position. A drone that must
   * pass another's position has to go first.
   */
  private static int passingBalance(Route route, List<Route> routes, FlightLimits limits) {
    int balance = 0;
    for (Route other : routes) {
      balance += route.distanceTo(other.end()) < tooCloseM(limits) ? 1 : 0;
      balance -= other.distanceTo(route.end()) < tooCloseM(limits) ? 1 : 0;
    }
    return balance;
  }

  private void giveWayTo(Flight other) {
    bar(barredLaunches, other.launchS() - SLOT_S, other.launchS() + SLOT_S);
    double sameLandingS = other.landingS() - passage.travelS() - passage.returnS();
    bar(barredReturns, sameLandingS - SLOT_S, sameLandingS + SLOT_S);
    Point3 position = passage.route.end();
    Point3 itsPosition = other.route().end();
    if (position.distanceTo(itsPosition) < tooCloseM(limits)) {
      return;
    }

    double passingM = limits.separationM() > 0 ? limits.separationM() + PASSING_MARGIN_M : 0;
    List<Piece> its = other.passage().piecesNear(Leg.along(passage.route).toList(), passingM);
    Window arrival = other.passage().arrival.delayed(other.launchS());
    for (Piece own : passage.piecesNear(Leg.along(other.route()).toList(), passingM)) {
      its.stream()
          .filter(piece -> piece.leg().distanceTo(own.leg()) < passingM)
          .flatMap(piece -> timesOn(piece, other))
          .forEach(taken -> keepOff(own, taken));
      if (own.leg().distanceTo(itsPosition) < tooCloseM(limits)) {
        keepOff(own, new Window(arrival.fromS(), other.leavingS()));
      }
    }
    its.stream()
        .filter(piece -> piece.leg().distanceTo(position) < tooCloseM(limits))
        .flatMap(piece -> timesOn(piece, other))
        .forEach(passersBy::add);
  }

  private static Stream<Window> timesOn(Piece piece, Flight flight) {
    return Stream.of(
        piece.out().delayed(flight.launchS()),
        piece.back().delayed(flight.launchS() + flight.stationS()));
  }

  private void keepOff(Piece own, Window taken) {
    double fromS = taken.fromS() - START_ERRORS_S;
    double toS = taken.toS() + START_ERRORS_S;
    bar(barredLaunches, fromS - own.out().toS(), toS - own.out().fromS());
    bar(barredReturns, fromS - own.back().toS(), toS - own.back().fromS());
  }

  /** Bars the whole seconds strictly between two times. */
  private static void bar(BitSet seconds, double fromS, double toS) {
    int first = (int) Math.max(0, Math.floor(fromS) + 1);
    seconds.set(first, (int) Math.max(first, Math.ceil(toS)));
  }

  private Flight best() {
    int fullHoverS = (int) Math.max(0, limits.enduranceS() - passage.travelS() - passage.returnS());
    Flight best = new Flight(passage, 0, fullHoverS);
    int leastLossS = Integer.MAX_VALUE;
    for (int launchS = barredLaunches.nextClearBit(0);
        launchS < leastLossS;
        launchS = barredLaunches.nextClearBit(launchS + 1)) {
      int hoverS = longestHoverS(launchS, fullHoverS);
      if (hoverS >= 0 && launchS + fullHoverS - hoverS < leastLossS) {
        leastLossS = launchS + fullHoverS - hoverS;
        best = new Flight(passage, launchS, hoverS);
      }
    }
    return best;
  }

  /** Negative if no hover after this launch keeps the drone apart. */
  private int longestHoverS(int launchS, int fullHoverS) {
    Window arrival = passage.arrival.delayed(launchS);
    double hoverS = fullHoverS;
    for (Window passing : passersBy) {
      if (passing.toS() + START_ERRORS_S > arrival.fromS()) {
        hoverS = Math.min(hoverS, passing.fromS() - START_ERRORS_S - arrival.toS());
      }
    }
    return hoverS < 0 ? -1 : barredReturns.previousClearBit(launchS + (int) hoverS) - launchS;
  }
}
