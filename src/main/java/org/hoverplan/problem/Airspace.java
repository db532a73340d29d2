package org.hoverplan.problem;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.internal.Cable;
import org.hoverplan.flight.internal.Router;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.problem.internal.ListedNodes.ListedAnchor;
import org.hoverplan.problem.internal.airspace.Airways;
import org.hoverplan.problem.internal.airspace.FleetRules;
import org.hoverplan.problem.internal.airspace.NearestAllowed;
import org.hoverplan.problem.internal.airspace.NoPositionAdvice;
import org.hoverplan.problem.internal.airspace.Tethers;
import org.hoverplan.problem.internal.airspace.ZoneIndex;
import org.hoverplan.sight.LineOfSight;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/**
 * Where a drone may hover: inside the area, between the height limits, outside the no-fly zones and
 * their margin, the clearance away from every building, within reach of the launch point if there
 * is one or of an anchor if it has a tether and, where that is required, in sight of the gateway
 * and the pilot.
 */
public final class Airspace {
  /** Slack for a position that was saved as longitude and latitude. */
  private static final double SLACK_M = 1e-5;

  private final City city;
  private final LineOfSight sight;
  private final Rect area;
  private final double minHeightM;
  private final double maxHeightM;
  private final double clearanceM;
  private final double gridStepM;
  private final double[] gridHeightsM;
  private final List<NoFlyZone> zones;
  private final ZoneIndex zoneIndex;
  private final ZoneIndex marginIndex;
  private final @Nullable Point3 gateway;
  private final Airways airways;
  private final Optional<Tethers> tethers;
  private final double ceilingM;

  Airspace(
      Scenario scenario,
      LineOfSight sight,
      Rect area,
      List<NoFlyZone> zones,
      List<ListedAnchor> anchors,
      @Nullable Point3 gateway) {
    this.city = sight.city();
    this.sight = sight;
    this.area = area;
    this.zones = zones;
    this.gateway = gateway;
    zoneIndex = new ZoneIndex(zones);
    minHeightM = scenario.get(InstanceKeys.MIN_HEIGHT);
    ceilingM = scenario.get(InstanceKeys.MAX_HEIGHT);
    clearanceM = scenario.get(InstanceKeys.CLEARANCE);
    gridStepM = scenario.get(InstanceKeys.GRID_STEP);
    if (minHeightM > ceilingM) {
      throw new BadInputException(
          "min_height_m (%s) is above max_height_m (%s). Change one of them."
              .formatted(Decimals.exact(minHeightM), Decimals.exact(ceilingM)));
    }

    List<NoFlyZone> widened = ZoneIndex.widened(zones, scenario.get(FlightKeys.NO_FLY_MARGIN));
    marginIndex = new ZoneIndex(widened);
    airways = new Airways(scenario, sight, area, widened);
    tethers =
        FlightKeys.isTethered(scenario)
            ? Optional.of(new Tethers(scenario, city, area, widened, anchors))
            : Optional.empty();
    maxHeightM = Math.min(ceilingM, tethers.map(Tethers::highestM).orElse(ceilingM));
    gridHeightsM = gridHeights(scenario);
  }

  /** The ground that drones stay over, edges included, in the city's frame. */
  public Rect area() {
    return area;
  }

  /** The floor, above the ground. */
  public double minHeightM() {
    return minHeightM;
  }

  /** The ceiling above the ground, or the most that a tether can reach if that is less. */
  public double maxHeightM() {
    return maxHeightM;
  }

  /** The outlines, in local metres, of the {@link #zones} that reach between the height limits. */
  public List<Polygon> noFlyZones() {
    return zones.stream().filter(this::limitsHovering).map(NoFlyZone::outline).toList();
  }

  /** Every no-fly zone with its limits, those above and below the heights of hovering too. */
  public List<NoFlyZone> zones() {
    return zones;
  }

  /** A zone that holds the point, which may be at any height, and outside the area. */
  public Optional<NoFlyZone> zoneAt(Point3 point) {
    return zones.isEmpty()
        ? Optional.empty()
        : zoneIndex.at(point, city.terrain().elevationAt(point.x(), point.y()));
  }

  /** Not offered: false only if the straight way keeps out of every zone and its margin. */
  @Door
  public boolean mayTouchZone(Point3 from, Point3 to) {
    return !zones.isEmpty() && marginIndex.mayTouch(from, to, city.terrain());
  }

  /** The spacing of the {@link #grid}. */
  public double gridStepM() {
    return gridStepM;
  }

  /** The columns that a grid search tries. Not all of its points are allowed. */
  public Grid grid() {
    return Grid.covering(area, gridStepM);
  }

  /** The heights above the ground that a grid search tries, ascending. */
  public double[] gridHeightsM() {
    return gridHeightsM.clone();
  }

  /**
   * Whether a drone may hover there. A position on a limit is allowed, but not one on the edge of a
   * zone.
   */
  public boolean allows(Point3 position) {
    return violation(position).isEmpty();
  }

  /** Why a drone may not be there, as in "is in a no-fly zone". */
  public Optional<String> violation(Point3 position) {
    double heightM = city.heightOf(position);
    if (!area.grownBy(SLACK_M).contains(position.x(), position.y())) {
      return Optional.of("is outside the area");
    }
    if (!(heightM >= minHeightM - SLACK_M && heightM <= ceilingM + SLACK_M)) {
      return Optional.of("is outside the height limits");
    }
    if (zoneAt(position).isPresent()) {
      return Optional.of("is in a no-fly zone");
    }
    if (!zones.isEmpty() && marginIndex.at(position, position.z() - heightM).isPresent()) {
      return Optional.of("is within no_fly_margin_m of a no-fly zone");
    }
    if (isNearBuilding(position)) {
      return Optional.of("is within the clearance of a building");
    }
    if (gateway != null && !sight.isClear(gateway, position)) {
      return Optional.of("has no clear link to the base station");
    }
    return tethers.isPresent() ? tethers.get().violation(position) : airways.violation(position);
  }

  /** Whether the drones fly on cables, as {@code tether_m} asks. */
  public boolean isTethered() {
    return tethers.isPresent();
  }

  /**
   * The anchor of the drone at each of these positions, on the ground or on a roof; an empty list
   * if drones fly free. The same positions always get the same anchors. If they are a planner's, no
   * two share one, and the cables keep apart.
   *
   * @throws IllegalPlanException if there are tethers and a position is not allowed
   */
  public List<Point3> anchors(List<Point3> positions) {
    return cables(positions).stream().map(Cable::anchor).toList();
  }

  /** Not offered: the cables from those {@link #anchors}. */
  @Door
  public List<Cable> cables(List<Point3> positions) {
    if (tethers.isEmpty()) {
      return List.of();
    }
    positions.forEach(this::requireAllowed);
    return tethers.get().cables(positions);
  }

  /** Not offered: empty if drones fly free. */
  @Door
  public Optional<Tethers> tethers() {
    return tethers;
  }

  /**
   * The routes and the timetable from the launch point to these positions, one for each drone, and
   * back. Tethered drones fly from their anchors instead. Empty if there is neither.
   *
   * @throws IllegalPlanException if there are flights and a position is not allowed
   */
  public Optional<FlightSchedule> flights(List<Point3> positions) {
    if (airways.hasLaunchPoint() || isTethered()) {
      positions.forEach(this::requireAllowed);
    }
    return isTethered() && !positions.isEmpty()
        ? tethers.map(own -> own.flights(positions))
        : airways.flights(positions);
  }

  /**
   * A short route from one position to another that keeps clear of buildings and no-fly zones;
   * empty if none is found. It may leave the area to go round something.
   *
   * @throws IllegalPlanException if either position is not allowed
   */
  public Optional<Route> route(Point3 from, Point3 to) {
    requireAllowed(from);
    requireAllowed(to);
    return router().between(from, to);
  }

  /** Not offered: finds routes through this airspace, and a little beyond its area. */
  public Router router() {
    return airways.router();
  }

  /** Not offered: what allowed positions must also keep as a fleet. */
  @Door
  public FleetRules fleetRules() {
    return new FleetRules(this, airways, city);
  }

  /** The position held to the area and the height limits, which may still not be allowed. */
  public Point3 clamp(Point3 position) {
    double x = Math.max(area.minX(), Math.min(area.maxX(), position.x()));
    double y = Math.max(area.minY(), Math.min(area.maxY(), position.y()));
    double groundZ = city.terrain().elevationAt(x, y);
    return new Point3(
        x, y, Math.max(groundZ + minHeightM, Math.min(groundZ + maxHeightM, position.z())));
  }

  /**
   * The position itself if it is allowed, or else the nearest allowed one. That takes a search of
   * thousands of points, so a planner's inner loop asks {@link #allows} instead.
   */
  public Point3 nearestAllowed(Point3 position) {
    if (!Double.isFinite(position.x() + position.y() + position.z())) {
      throw new IllegalPlanException("A drone's position is not finite: " + position);
    }
    return allows(position)
        ? position
        : NearestAllowed.to(position, this::allows, this, city).orElseThrow(this::noRoom);
  }

  /** An allowed position, uniform over the airspace. */
  public Point3 randomPosition(SplittableRandom random) {
    Point3 position;
    int tries = 0;
    do {
      position =
          city.pointAt(
              area.minX() + area.width() * random.nextDouble(),
              area.minY() + area.depth() * random.nextDouble(),
              minHeightM + (maxHeightM - minHeightM) * random.nextDouble());
    } while (!allows(position) && ++tries < 1000);
    return nearestAllowed(position);
  }

  private void requireAllowed(Point3 position) {
    Optional<String> violation = violation(position);
    if (violation.isPresent()) {
      throw new IllegalPlanException(
          "No drone can fly to %s, which %s.".formatted(position, violation.get()));
    }
  }

  private BadInputException noRoom() {
    return new BadInputException(new NoPositionAdvice(this, marginIndex, city).message());
  }

  private boolean limitsHovering(NoFlyZone zone) {
    double highestZ = city.terrain().highestM();
    double lowestZ = city.terrain().lowestM();
    return zone.isAboveFloor(highestZ + maxHeightM, highestZ)
        && zone.isWithinCeiling(lowestZ + minHeightM, lowestZ);
  }

  private boolean isNearBuilding(Point3 position) {
    boolean[] near = {false};
    double limitM = clearanceM - SLACK_M;
    city.footprints()
        .forEachNear(
            Rect.centred(position.x(), position.y(), 2 * clearanceM, 2 * clearanceM),
            building -> {
              double aboveM =
                  Math.max(position.z() - city.topZ(building), city.baseZ(building) - position.z());
              if (aboveM < limitM && !near[0]) {
                double besideM =
                    city.footprints().signedDistance(building, position.x(), position.y());
                boolean pastEdge = aboveM > 0 && besideM > 0;
                near[0] =
                    (pastEdge ? Math.hypot(aboveM, besideM) : Math.max(aboveM, besideM)) < limitM;
              }
            });
    return near[0];
  }

  private double[] gridHeights(Scenario scenario) {
    Optional<List<Double>> listed = scenario.find(InstanceKeys.GRID_HEIGHTS);
    if (listed.isPresent()) {
      return listed.get().stream()
          .mapToDouble(heightM -> Math.max(minHeightM, Math.min(maxHeightM, heightM)))
          .sorted()
          .distinct()
          .toArray();
    }
    double stepM = scenario.get(InstanceKeys.HEIGHT_STEP);
    return IntStream.rangeClosed(0, (int) Math.ceil((maxHeightM - minHeightM) / stepM - 1e-9))
        .mapToDouble(step -> Math.min(maxHeightM, minHeightM + step * stepM))
        .toArray();
  }
}
