package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.internal.ColumnSearch.Entry;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;

/** Where the fleet takes off and lands, and what it can reach. It may be shared between threads. */
@Door
public final class LaunchSite {
  /** For the stops, out and back, at the two or so corners of a way round buildings. */
  private static final double DETOUR_STOPS_S = 25;

  private final Router router;
  private final FlightLimits limits;
  private final FleetRoutes routes;
  private final Pads pads;
  private final Leg climb;
  private final ColumnSearch reach;
  private volatile @Nullable FlightSchedule latest;

  /**
   * A site on the ground or, within a footprint, on the roof.
   *
   * @param preferred the same router or a stricter one, whose routes are taken where it finds any
   * @throws BadInputException if a drone cannot climb straight up from it
   */
  public LaunchSite(
      LineOfSight sight,
      Point3 launch,
      Router router,
      Router preferred,
      double clearanceM,
      FlightLimits limits) {
    this.router = router;
    this.limits = limits;
    routes = new FleetRoutes(router, preferred, limits);
    pads = new Pads(sight, router.space, clearanceM, limits.separationM());
    climb =
        pads.climbAt(launch.x(), launch.y())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "launch: a drone cannot climb straight up from %s without coming within no_fly_margin_m of a no-fly zone, passing max_height_m, or coming within %s m of a building. %s"
                            .formatted(
                                pads.lonLat(launch),
                                Decimals.exact(clearanceM),
                                pads.advice(launch, 1))));
    reach = router.flood(climb.to());
  }

  /** The launch point, on the ground or on a roof. */
  public Point3 point() {
    return climb.from();
  }

  /** Whether a pilot who stands on the pad has a clear line to the position. */
  public static boolean isInSight(LineOfSight sight, Point3 pad, Point3 position) {
    return Pads.isInSight(sight, pad, position);
  }

  /**
   * Why a position that keeps the clearance cannot be flown to, in words that follow its name.
   *
   * @param byLength whether to take the whole route as flown at {@code speed_mps}, with no stops
   */
  public Optional<String> whyUnreachable(Point3 position, boolean byLength) {
    Optional<Entry> entry = router.entries(position, reach::hasReached).findFirst();
    if (entry.isPresent()) {
      double lengthM = reach.lengthToM(entry.get());
      if ((byLength ? atCruiseS(lengthM) : detourS(position, lengthM)) < limits.enduranceS()) {
        return Optional.empty();
      }
    }
    double straightS = byLength ? atCruiseS(climb.to().distanceTo(position)) : straightS(position);
    if (straightS < limits.enduranceS()
        && new RouteShortener(router.space, climb.to(), position).isSafe(climb.to(), position)) {
      return Optional.empty();
    }
    return Optional.of(
        entry.isPresent()
            ? "is too far from the launch point to fly there and back within endurance_min"
            : "cannot be reached from the launch point by any safe route");
  }

  /** The time out and back from the launch point, if nothing were in the way. */
  public double straightS(Point3 position) {
    return Pace.SLOWEST.roundTripS(new Route(List.of(climb.from(), climb.to(), position)), limits);
  }

  /** Why so many drones cannot each have a pad here, and where they can; empty if they can. */
  public Optional<String> whyNoRoomFor(int drones) {
    int found = pads.around(climb, drones, this::isConnected).size();
    return found == drones
        ? Optional.empty()
        : Optional.of(
            "launch: %d drones need a pad each, separation_m apart, and within %s m of %s there is room for %d. %s"
                .formatted(
                    drones,
                    Decimals.places(pads.radiusM(drones), 0),
                    pads.lonLat(point()),
                    found,
                    pads.advice(point(), drones)));
  }

  /**
   * The flights to these positions, which must be reachable, and back. If there is {@linkplain
   * #whyNoRoomFor no room}, drones share pads.
   */
  public FlightSchedule schedule(List<Point3> positions) {
    FlightSchedule schedule = latest;
    if (schedule == null
        || !schedule.flights().stream()
            .map(flight -> flight.route().end())
            .toList()
            .equals(positions)) {
      schedule =
          new FlightSchedule(
              point(), routes.between(climbsTo(positions), positions, climb.to()), limits);
      latest = schedule;
    }
    return schedule;
  }

  /**
   * Each drone's take-off. If there is room, none passes a hovering drone. Drones then trade pads
   * while that shortens their ways, so that few routes cross.
   */
  private List<Leg> climbsTo(List<Point3> positions) {
    int drones = positions.size();
    Predicate<Leg> passesNobody =
        pad ->
            drones == 1
                || positions.stream().allMatch(at -> pad.distanceTo(at) > limits.separationM() + 1);
    List<Leg> found = pads.around(climb, drones, passesNobody.and(this::isConnected));
    if (found.size() < drones) {
      found = pads.around(climb, drones, this::isConnected);
    }
    List<Leg> climbs = new ArrayList<>();
    while (climbs.size() < drones) {
      climbs.add(found.get(climbs.size() % found.size()));
    }
    for (boolean traded = true; traded; ) {
      traded = false;
      for (int one = 0; one < drones; one++) {
        for (int other = 0; other < one; other++) {
          Point3 here = positions.get(one);
          Point3 there = positions.get(other);
          if (cost(climbs.get(other), here) + cost(climbs.get(one), there)
              < cost(climbs.get(one), here) + cost(climbs.get(other), there) - 1e-3) {
            Collections.swap(climbs, one, other);
            traded = true;
          }
        }
      }
    }
    return climbs;
  }

  /** Squares keep routes apart, as in Turpin, Michael and Kumar's CAPT. */
  private static double cost(Leg climb, Point3 position) {
    double distanceM = climb.to().distanceTo(position);
    return distanceM * distanceM;
  }

  private boolean isConnected(Leg pad) {
    return pad.equals(climb) || router.entries(pad.to(), reach::hasReached).findAny().isPresent();
  }

  private double atCruiseS(double cruiseM) {
    return 2 * (climb.lengthM() + cruiseM) / limits.speedMps();
  }

  /** An estimate from the length of a path along the ceiling, less its climb and its descent. */
  private double detourS(Point3 position, double pathM) {
    HeightBand band = router.space.band;
    Point3 top = climb.to();
    double verticalM = 2 * band.ceilingM() - band.heightOf(top) - band.heightOf(position);
    double levelM = Math.max(top.groundDistanceTo(position), pathM - verticalM);
    return straightS(new Point3(top.x() + levelM, top.y(), position.z())) + DETOUR_STOPS_S;
  }
}
