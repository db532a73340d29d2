package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.internal.ColumnSearch.Entry;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Parallel;
import org.jspecify.annotations.Nullable;

/** Where the fleet takes off and lands, and what it can reach. It may be shared between threads. */
@Door
public final class LaunchSite {
  /** The vertical climb from a roof ends this far above the clearance. */
  private static final double ABOVE_ROOF_M = 1;

  private static final int MAX_SUGGESTION_M = 150;
  private static final int SUGGESTION_STEP_M = 3;

  private final Router router;
  private final FlightLimits limits;
  private final Leg climb;
  private final ColumnSearch reach;
  private volatile @Nullable FlightSchedule latest;

  /**
   * A site on the ground or, within a footprint, on the roof.
   *
   * @throws BadInputException if a drone cannot climb straight up from it
   */
  public LaunchSite(
      City city, double x, double y, Router router, double clearanceM, FlightLimits limits) {
    this.router = router;
    this.limits = limits;
    climb =
        climbAt(city, x, y, clearanceM)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "launch: a drone cannot climb straight up from %s without entering a no-fly zone, passing max_height_m, or coming within %s m of a building. %s"
                            .formatted(
                                lonLat(city, x, y),
                                Decimals.exact(clearanceM),
                                advice(city, x, y))));
    reach = router.flood(climb.to());
  }

  /** Why a position that keeps the clearance cannot be flown to, in words that follow its name. */
  public Optional<String> whyUnreachable(Point3 position) {
    Optional<Entry> entry = router.entries(position, reach::hasReached).findFirst();
    double rangeM = limits.rangeM() - climb.lengthM();
    if (entry.isPresent() && reach.lengthToM(entry.get()) < rangeM) {
      return Optional.empty();
    }
    if (climb.to().distanceTo(position) < rangeM
        && new RouteShortener(router.space, climb.to(), position).isSafe(climb.to(), position)) {
      return Optional.empty();
    }
    return Optional.of(
        entry.isPresent()
            ? "is too far from the launch point to fly there and back within endurance_min"
            : "cannot be reached from the launch point by any safe route");
  }

  /** The flights to these positions, which must be reachable, and back. */
  public FlightSchedule schedule(List<Point3> positions) {
    FlightSchedule schedule = latest;
    if (schedule == null
        || !schedule.flights().stream()
            .map(flight -> flight.route().end())
            .toList()
            .equals(positions)) {
      Route[] routes = new Route[positions.size()];
      Parallel.forEach(routes.length, drone -> routes[drone] = route(positions, drone));
      schedule = new FlightSchedule(climb.from(), List.of(routes), limits);
      latest = schedule;
    }
    return schedule;
  }

  /**
   * A route that keeps its distance from the other drones' positions. If there is none in range,
   * one that ignores them, and the schedule reports the conflict.
   */
  private Route route(List<Point3> positions, int drone) {
    List<Point3> others = new ArrayList<>(positions);
    Point3 position = others.remove(drone);
    Route cruise =
        router
            .between(climb.to(), position, others, limits.separationM())
            .filter(route -> climb.lengthM() + route.lengthM() < limits.rangeM())
            .or(() -> router.between(climb.to(), position))
            .orElseThrow(() -> new IllegalArgumentException("There is no route to " + position));
    return new Route(Stream.concat(Stream.of(climb.from()), cruise.waypoints().stream()).toList())
        .straightened();
  }

  /** The take-off, from the surface up to where the drone may fly on; empty if it is not safe. */
  private Optional<Leg> climbAt(City city, double x, double y, double clearanceM) {
    Point3 ground = city.pointAt(x, y, 0);
    double[] surfaceZ = {ground.z()};
    city.footprints()
        .forEachNear(
            Rect.centred(x, y, 0, 0),
            building -> {
              if (city.footprints().signedDistance(building, x, y) < 0) {
                surfaceZ[0] = Math.max(surfaceZ[0], city.topZ(building));
              }
            });
    double clearZ = surfaceZ[0] > ground.z() ? surfaceZ[0] + clearanceM + ABOVE_ROOF_M : ground.z();
    Point3 top = Leg.atZ(ground, Math.max(clearZ, ground.z() + router.space.band.floorM()));
    return router.space.keepsClearance(new Leg(Leg.atZ(ground, clearZ), top))
        ? Optional.of(new Leg(Leg.atZ(ground, surfaceZ[0]), top))
        : Optional.empty();
  }

  /** Names the nearest open ground that would do, with room for the rounding of its degrees. */
  private String advice(City city, double x, double y) {
    for (int radiusM = SUGGESTION_STEP_M;
        radiusM <= MAX_SUGGESTION_M;
        radiusM += SUGGESTION_STEP_M) {
      for (double angle = 0; angle < 2 * Math.PI; angle += (double) SUGGESTION_STEP_M / radiusM) {
        Point3 ground =
            city.pointAt(x + radiusM * Math.cos(angle), y + radiusM * Math.sin(angle), 0);
        Point3 top = Leg.atZ(ground, ground.z() + router.space.band.ceilingM());
        if (router.space.keepsMargin(new Leg(ground, top))
            && city.ground().isLand(ground.x(), ground.y())) {
          return "There is room %d m away, at %s."
              .formatted(radiusM, lonLat(city, ground.x(), ground.y()));
        }
      }
    }
    return "Choose open ground.";
  }

  private static String lonLat(City city, double x, double y) {
    double[] lonLat = city.frame().toLonLat(x, y);
    return Decimals.places(lonLat[0], 6) + "," + Decimals.places(lonLat[1], 6);
  }
}
