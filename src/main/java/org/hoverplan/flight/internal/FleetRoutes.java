package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Route;
import org.hoverplan.internal.Parallel;

/** Each drone's route from its pad to its position, with waypoints that an autopilot accepts. */
final class FleetRoutes {
  /** PX4 refuses a leg of over 900 m. */
  private static final double MAX_LEG_M = 890;

  /** ArduCopter takes a height of 0 above its home for "keep the present height". */
  private static final double MIN_OFF_PAD_LEVEL_M = 0.05;

  /** Beyond the separation. It covers a mission's rounding. */
  private static final double PASSING_MARGIN_M = 0.05;

  private final Router router;
  private final Router preferred;
  private final FlightLimits limits;

  FleetRoutes(Router router, Router preferred, FlightLimits limits) {
    this.preferred = preferred;
    this.router = router;
    this.limits = limits;
  }

  /**
   * Takes each drone's climb and position. A route keeps its distance from the other drones' pads
   * and positions. If none that does fits the battery it ignores them, and the timetable must.
   */
  List<Route> between(List<Leg> climbs, List<Point3> positions, Point3 hub) {
    Route[] routes = new Route[positions.size()];
    Parallel.forEach(
        routes.length,
        drone -> {
          Leg climb = climbs.get(drone);
          Point3 position = positions.get(drone);
          List<Point3> others =
              IntStream.range(0, routes.length)
                  .filter(other -> other != drone)
                  .boxed()
                  .flatMap(other -> Stream.of(positions.get(other), climbs.get(other).from()))
                  .toList();
          routes[drone] =
              Stream.of(preferred, router)
                  .distinct()
                  .flatMap(
                      each ->
                          each
                              .between(
                                  climb.to(),
                                  position,
                                  others,
                                  limits.separationM() + PASSING_MARGIN_M)
                              .stream())
                  .map(cruise -> flyable(climb, cruise))
                  .filter(route -> Pace.SLOWEST.roundTripS(route, limits) <= limits.enduranceS())
                  .findFirst()
                  .orElseGet(() -> flyable(climb, alone(climb.to(), position, hub)));
        });
    return List.of(routes);
  }

  /** The way through the hub is for a position that only a straight line from there reaches. */
  private Route alone(Point3 from, Point3 to, Point3 hub) {
    return router
        .between(from, to)
        .orElseGet(
            () ->
                new Route(
                    Stream.of(router.between(from, hub), router.between(hub, to))
                        .map(
                            part ->
                                part.orElseThrow(
                                    () -> new IllegalArgumentException("No route to " + to)))
                        .flatMap(part -> part.waypoints().stream())
                        .toList()));
  }

  private Route flyable(Leg climb, Route cruise) {
    Route route =
        new Route(Stream.concat(Stream.of(climb.from()), cruise.waypoints().stream()).toList())
            .straightened();
    List<Point3> waypoints = new ArrayList<>(List.of(route.start()));
    for (Leg leg : Leg.along(route).toList()) {
      double parts = leg.isVertical() ? 1 : Math.ceil(leg.lengthM() / MAX_LEG_M);
      for (int part = 1; part < parts; part++) {
        waypoints.add(leg.at(part / parts));
      }
      waypoints.add(leg.to());
    }
    waypoints.subList(1, waypoints.size() - 1).replaceAll(at -> offPadLevel(at, route.start()));
    return new Route(waypoints);
  }

  /** The shift is well within the margin that routes keep from buildings. */
  private Point3 offPadLevel(Point3 waypoint, Point3 pad) {
    if (Math.abs(waypoint.z() - pad.z()) >= MIN_OFF_PAD_LEVEL_M) {
      return waypoint;
    }
    HeightBand band = router.space.band;
    Point3 above = Leg.atZ(waypoint, pad.z() + MIN_OFF_PAD_LEVEL_M);
    return band.heightOf(above) <= band.ceilingM()
        ? above
        : Leg.atZ(waypoint, pad.z() - MIN_OFF_PAD_LEVEL_M);
  }
}
