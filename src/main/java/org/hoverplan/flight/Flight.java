package org.hoverplan.flight;

import java.util.function.Function;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;

/**
 * One drone's flight: out along its route, a hover at the end, and back. Times are in seconds, at
 * the slower autopilot's pace, and moments count from the fleet's first take-off.
 */
public final class Flight {
  private final Passage passage;
  private final double launchS;
  private final double stationS;

  Flight(Passage passage, double launchS, double stationS) {
    this.passage = passage;
    this.launchS = launchS;
    this.stationS = stationS;
  }

  /** Where it takes off and lands, on the ground or on a roof: the start of its route. */
  public Point3 pad() {
    return route().start();
  }

  /** The way out, from its pad to its position. The first leg is vertical. */
  public Route route() {
    return passage.route;
  }

  /** When it takes off. */
  public double launchS() {
    return launchS;
  }

  /** How long the way out takes, with the take-off and a stop at each waypoint. */
  public double travelS() {
    return passage.travelS();
  }

  /** How long it hovers at its position: a whole number of seconds. */
  public double stationS() {
    return stationS;
  }

  /** How long the way back takes, with a stop at each waypoint and the landing. */
  public double returnS() {
    return passage.returnS();
  }

  /** When it has landed again. */
  public double landingS() {
    return leavingS() + returnS();
  }

  /** Where it is from its launch to its landing, at the latest. */
  public Track track() {
    return new Track(
        Stream.of(
                Stream.of(new Track.Fix(0, pad())),
                delayed(passage.out, launchS),
                delayed(passage.back, leavingS()))
            .flatMap(Function.identity())
            .toList());
  }

  double arrivingS() {
    return launchS + travelS();
  }

  double leavingS() {
    return arrivingS() + stationS;
  }

  Passage passage() {
    return passage;
  }

  private static Stream<Track.Fix> delayed(Track track, double delayS) {
    return track.fixes().stream().map(fix -> new Track.Fix(delayS + fix.timeS(), fix.position()));
  }
}
