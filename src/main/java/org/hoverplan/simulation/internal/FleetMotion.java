package org.hoverplan.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Track;
import org.hoverplan.flight.internal.FlightLimits;
import org.hoverplan.problem.Airspace;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;

/** The tracks of a fleet in the air. No change to them brings two drones within the separation. */
final class FleetMotion {
  private static final int MAX_WAIT_S = 20;
  private static final int WAIT_STEP_S = 2;
  private static final double SLACK_M = 1e-3;

  private final Airspace airspace;
  private final FlightLimits limits;
  private final double separationM;
  private final List<Track> tracks;

  FleetMotion(Instance instance, List<Track> tracks) {
    airspace = instance.airspace();
    limits = FlightKeys.limits(instance.scenario());
    separationM = limits.separationM();
    this.tracks = new ArrayList<>(tracks);
  }

  List<Track> tracks() {
    return List.copyOf(tracks);
  }

  /** Where each drone hovers, or is flying to. */
  List<Point3> stations() {
    return tracks.stream().map(track -> track.last().position()).toList();
  }

  /**
   * Sends the drones towards their targets from this time on. One with no safe route, or none that
   * keeps it apart after a short wait, goes on as it was.
   */
  void send(List<Point3> targets, double timeS) {
    // A second pass, for a drone whose target another had yet to leave.
    for (int pass = 0; pass < 2; pass++) {
      for (int drone = 0; drone < tracks.size(); drone++) {
        if (!targets.get(drone).equals(tracks.get(drone).last().position())) {
          send(drone, targets.get(drone), timeS);
        }
      }
    }
  }

  private void send(int drone, Point3 target, double timeS) {
    Track flown = tracks.get(drone).until(timeS);
    List<Track> others = new ArrayList<>(tracks);
    others.remove(drone);
    List<Point3> hovering = others.stream().map(other -> other.last().position()).toList();
    airspace
        .router()
        .between(flown.last().position(), target, hovering, separationM)
        .flatMap(
            route ->
                IntStream.iterate(0, waitS -> waitS <= MAX_WAIT_S, waitS -> waitS + WAIT_STEP_S)
                    .mapToObj(waitS -> limits.flown(flown.until(timeS + waitS), route))
                    .filter(
                        track -> others.stream().allMatch(other -> keepsApart(track, other, timeS)))
                    .findFirst())
        .ifPresent(track -> tracks.set(drone, track));
  }

  /** Two drones that were planned closer than the separation may part, and come no nearer. */
  private boolean keepsApart(Track one, Track other, double timeS) {
    double minM = Math.min(separationM, one.at(timeS).distanceTo(other.at(timeS)));
    return one.closestM(other, timeS, Double.POSITIVE_INFINITY) >= minM - SLACK_M;
  }
}
