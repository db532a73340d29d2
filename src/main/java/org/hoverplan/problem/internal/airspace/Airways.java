package org.hoverplan.problem.internal.airspace;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.internal.FlightLimits;
import org.hoverplan.flight.internal.LaunchSite;
import org.hoverplan.flight.internal.Router;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;

/** The ways through an airspace: its router and, if the scenario has one, its launch site. */
public final class Airways {
  /** Routes may leave the area by this much, or by a quarter of its size, to go round something. */
  private static final double MIN_MARGIN_M = 200;

  /** From the area. A large map is not read beyond this distance. */
  private static final double MAX_LAUNCH_DISTANCE_M = 3000;

  private final Scenario scenario;
  private final City city;
  private final LineOfSight sight;
  private final Rect area;
  private final List<NoFlyZone> zones;
  private @Nullable Router router;
  final Optional<LaunchSite> launchSite;

  final FlightLimits limits;
  final boolean needsSight;
  private final boolean hasOlderRules;

  /** Takes the zones with their margin. */
  public Airways(Scenario scenario, LineOfSight sight, Rect area, List<NoFlyZone> zones) {
    this.scenario = scenario;
    city = sight.city();
    this.zones = zones;
    this.sight = sight;
    Optional<Point3> launch =
        FlightKeys.isTethered(scenario)
            ? Optional.empty()
            : TypedPlace.of(FlightKeys.LAUNCH, scenario, city, area, MAX_LAUNCH_DISTANCE_M);
    this.area = launch.map(at -> area.union(Rect.centred(at.x(), at.y(), 0, 0))).orElse(area);
    limits = FlightKeys.limits(scenario);
    needsSight = scenario.get(FlightKeys.PILOT_SIGHT);
    hasOlderRules = scenario.get(FlightKeys.RULES) == 1;
    double clearanceM = scenario.get(InstanceKeys.CLEARANCE);
    launchSite = launch.map(at -> siteAt(at, clearanceM));
  }

  /** A launch point that is refused under a zone or its margin has that zone named. */
  private LaunchSite siteAt(Point3 launch, double clearanceM) {
    try {
      return new LaunchSite(sight, launch, router(), preferredRouter(), clearanceM, limits);
    } catch (BadInputException e) {
      Coordinate below = new Coordinate(launch.x(), launch.y());
      double groundZ = city.terrain().elevationAt(launch.x(), launch.y());
      throw zones.stream()
          .filter(zone -> SimplePointInAreaLocator.isContained(below, zone.outline()))
          .min(Comparator.comparingDouble(zone -> zone.floorZ(groundZ)))
          .filter(zone -> zone.floorZ(groundZ) < groundZ + scenario.get(InstanceKeys.MAX_HEIGHT))
          .map(
              zone ->
                  new BadInputException(
                      "%s The zone there is %s."
                          .formatted(e.getMessage(), NoPositionAdvice.described(zone)),
                      e))
          .orElse(e);
    }
  }

  public boolean hasLaunchPoint() {
    return launchSite.isPresent();
  }

  /** Why the launch point rules out a position that keeps the clearance, after its name. */
  public Optional<String> violation(Point3 position) {
    return launchSite.flatMap(
        site ->
            needsSight && !isInSight(site.point(), position)
                ? Optional.of("cannot be seen from the launch point")
                : site.whyUnreachable(position, hasOlderRules));
  }

  /** Whether a pilot who stands on the pad has a clear line to the position. */
  boolean isInSight(Point3 pad, Point3 position) {
    return LaunchSite.isInSight(sight, pad, position);
  }

  /** Whether a position is in sight of a pad, and stays so once it is saved. */
  boolean isWellInSight(Point3 pad, Point3 position) {
    return isInSight(pad, position) && isInSight(pad, SavedPosition.of(city, position));
  }

  /** Empty with no launch point. */
  public Optional<FlightSchedule> flights(List<Point3> positions) {
    return launchSite.map(
        site -> site.schedule(positions.stream().map(at -> SavedPosition.of(city, at)).toList()));
  }

  /** An older plan's positions have no margin from the zones. Its routes keep one if they can. */
  private Router preferredRouter() {
    double missingM =
        Scenario.defaults().get(FlightKeys.NO_FLY_MARGIN) - scenario.get(FlightKeys.NO_FLY_MARGIN);
    return hasOlderRules && missingM > 0 && !zones.isEmpty()
        ? router().keepingFrom(routerZones(zones), missingM)
        : router();
  }

  static List<Router.Zone> routerZones(List<NoFlyZone> zones) {
    return zones.stream()
        .map(zone -> new Router.Zone(zone.outline(), zone::floorZ, zone::ceilingZ))
        .toList();
  }

  /** Built on first use. */
  public synchronized Router router() {
    if (router == null) {
      double clearanceM = scenario.get(InstanceKeys.CLEARANCE);
      double ceilingM = scenario.get(InstanceKeys.MAX_HEIGHT);
      if (clearanceM > ceilingM) {
        throw new BadInputException(
            "No route can keep clearance_m from the ground and stay under max_height_m. Change one of them.");
      }
      // Where drones hover in a thin layer, they still need room to follow the ground.
      double floorM =
          Math.max(clearanceM, Math.min(scenario.get(InstanceKeys.MIN_HEIGHT), ceilingM / 2));
      Rect region = area.grownBy(Math.max(MIN_MARGIN_M, Math.max(area.width(), area.depth()) / 4));
      router = new Router(city, region, floorM, ceilingM, clearanceM, routerZones(zones));
    }
    return router;
  }
}
