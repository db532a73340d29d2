package org.hoverplan.problem.internal.airspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Flight;
import org.hoverplan.flight.internal.FlightLimits;
import org.hoverplan.flight.internal.LaunchSite;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.Airspace;

/**
 * What positions that are each allowed must also keep as a fleet, once there is a launch point or a
 * tether. A rule between two drones belongs in {@link #canFlyTogether}, and one on a drone's own
 * flight in {@link #mended}. Threads may share it.
 */
@Door
public final class FleetRules {
  /** Beyond the separation. It covers the rounding of a saved position and of a mission. */
  private static final double MARGIN_M = 0.06;

  /** A move can change who has which pad, so flights are checked again, up to so many times. */
  private static final int MAX_ROUNDS = 12;

  /** The most of its battery that a planned drone spends on the way out and back. */
  private static final double MAX_TRAVEL_SHARE = 0.9;

  private final Airspace airspace;
  private final Airways airways;
  private final City city;

  public FleetRules(Airspace airspace, Airways airways, City city) {
    this.airspace = airspace;
    this.airways = airways;
    this.city = city;
  }

  /** Whether one drone may hover at one position while another hovers at the other. */
  public boolean canFlyTogether(Point3 one, Point3 other) {
    double separationM = airways.limits.separationM();
    return (airways.launchSite.isEmpty() && !airspace.isTethered())
        || separationM == 0
        || one.distanceTo(other) >= separationM + MARGIN_M;
  }

  /** Whether a drone at an allowed position may join these, with a cable of its own if need be. */
  boolean canJoin(Point3 position, List<Point3> others) {
    return fitsAmong(others).test(position) && hasAnchorAfter(others, position);
  }

  /** Tethered drones are moved {@link #apart}, since an anchor holds only one. Free ones stay. */
  public List<Point3> anchored(List<Point3> positions) {
    return airspace.isTethered() ? apart(positions) : positions;
  }

  /** The allowed positions, each moved as little as it takes to fly with those before it. */
  public List<Point3> apart(List<Point3> positions) {
    List<Point3> placed = new ArrayList<>(positions);
    for (int drone = 1; drone < placed.size(); drone++) {
      List<Point3> earlier = List.copyOf(placed.subList(0, drone));
      if (!canJoin(placed.get(drone), earlier)) {
        placed.set(
            drone,
            moved(placed, drone, position -> hasAnchorAfter(earlier, position))
                .orElseThrow(() -> new BadInputException(whyNoRoomFor(placed.size()))));
      }
    }
    return List.copyOf(placed);
  }

  /**
   * The allowed positions, {@linkplain #apart apart}, and each moved until its flight from its own
   * pad leaves a tenth of the battery for the hover and, if that is required, ends in the pilot's
   * sight. What cannot be mended is left for {@link FlightFaults} to report.
   */
  public List<Point3> mended(List<Point3> positions) {
    List<Point3> placed = new ArrayList<>(apart(positions));
    LaunchSite site = airways.launchSite.orElse(null);
    if (site == null || (!airways.needsSight && hasTimeToSpare(site, placed))) {
      return List.copyOf(placed);
    }
    List<Predicate<Point3>> needs = new ArrayList<>(Collections.nCopies(placed.size(), at -> true));
    List<Point3> before = List.of();
    for (int round = 0; round < MAX_ROUNDS && !placed.equals(before); round++) {
      before = List.copyOf(placed);
      List<Flight> flights = airways.flights(before).orElseThrow().flights();
      for (int drone = 0; drone < placed.size(); drone++) {
        Optional<Predicate<Point3>> need = unmetNeed(site, flights.get(drone));
        if (need.isPresent()) {
          Predicate<Point3> all = needs.get(drone).and(need.get());
          Optional<Point3> better = moved(placed, drone, all);
          if (better.isPresent()) {
            needs.set(drone, all);
            placed.set(drone, better.get());
          }
        }
      }
    }
    return List.copyOf(placed);
  }

  /** Why so many drones cannot each have a pad or a listed anchor; empty if they can. */
  public Optional<String> whyNoPadsFor(int drones) {
    if (airspace
        .tethers()
        .filter(own -> own.vans == null && own.listed.size() < drones)
        .isPresent()) {
      return Optional.of(whyNoRoomFor(drones));
    }
    return airways.launchSite.flatMap(site -> site.whyNoRoomFor(drones));
  }

  /** Whether a pilot on the flight's pad has a clear line to its position. */
  public boolean isInPilotsSight(Flight flight) {
    return airways.isInSight(flight.pad(), flight.route().end());
  }

  /** What a better position than the flight's own must satisfy; empty if its own will do. */
  private Optional<Predicate<Point3>> unmetNeed(LaunchSite site, Flight flight) {
    double roundTripS = flight.travelS() + flight.returnS();
    double enduranceS = airways.limits.enduranceS();
    if (roundTripS > enduranceS) {
      return Optional.of(quickerBy(roundTripS - enduranceS, site, flight));
    }
    if (airways.needsSight && !isInPilotsSight(flight)) {
      return Optional.of(position -> airways.isWellInSight(flight.pad(), position));
    }
    // Time on station comes last, since a very short battery may leave no place that has it.
    return roundTripS > MAX_TRAVEL_SHARE * enduranceS
        ? Optional.of(quickerBy(roundTripS - MAX_TRAVEL_SHARE * enduranceS, site, flight))
        : Optional.empty();
  }

  /** A long overrun comes of a detour, so the step is shorter: that may already avoid it. */
  private static Predicate<Point3> quickerBy(double overrunS, LaunchSite site, Flight flight) {
    double limitS = site.straightS(flight.route().end()) - Math.min(overrunS, 5 + overrunS / 3);
    return position -> site.straightS(position) < limitS - 1;
  }

  /** Whether each flight would fit even at twice the length, and by way of the ceiling. */
  private boolean hasTimeToSpare(LaunchSite site, List<Point3> positions) {
    FlightLimits limits = airways.limits;
    double overTheTopS =
        2 * airspace.maxHeightM() * (1 / limits.climbMps() + 1 / limits.descentMps());
    return positions.stream()
        .allMatch(
            position ->
                2 * site.straightS(position) + overTheTopS
                    < MAX_TRAVEL_SHARE * limits.enduranceS());
  }

  private Optional<Point3> moved(List<Point3> positions, int drone, Predicate<Point3> need) {
    List<Point3> others = new ArrayList<>(positions);
    Point3 position = others.remove(drone);
    return NearestAllowed.to(
        position, fitsAmong(others).and(airspace::allows).and(need), airspace, city);
  }

  private String whyNoRoomFor(int drones) {
    return AnchorAdvice.of(airspace)
        .map(advice -> advice.whyNoRoomFor(drones))
        .orElse(
            "The airspace has no room for %d drones separation_m apart. Lower it, take fewer drones, or widen the area, the height limits or endurance_min."
                .formatted(drones));
  }

  private boolean hasAnchorAfter(List<Point3> earlier, Point3 position) {
    return airspace
        .tethers()
        .map(
            tethers ->
                tethers.canAnchor(
                    earlier.size(), Stream.concat(earlier.stream(), Stream.of(position)).toList()))
        .orElse(true);
  }

  private Predicate<Point3> fitsAmong(List<Point3> others) {
    return position -> others.stream().allMatch(other -> canFlyTogether(position, other));
  }
}
