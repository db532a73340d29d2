package org.hoverplan.export.internal.mission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.flight.internal.HeightBand;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Tests the autopilots' return to launch from every sample of a route: a climb to the height of
 * return if the drone is lower, a level flight, and a descent to the pad. It must keep the
 * clearance from buildings and the ground, and stay out of the zones and the drone's own fence.
 */
final class StraightReturn {
  /** What lies between the ways home from two neighbouring samples is this near to one of them. */
  private static final double HALF_STEP_M = RouteTrace.STEP_M / 2;

  /** A route may keep the clearance exactly. */
  private static final double SLACK_M = 0.01;

  /** The z, between two limits, at which one way home may not be flown. */
  private record Barrier(String name, double lowZ, double highZ) {}

  private record Way(Point3 start, double lowestGroundZ, List<Barrier> barriers) {
    Optional<String> blockedAt(double returnZ) {
      double z = Math.max(start.z(), returnZ);
      return barriers.stream()
          .filter(barrier -> z > barrier.lowZ && z < barrier.highZ)
          .max(Comparator.comparingDouble(Barrier::highZ))
          .map(Barrier::name);
    }
  }

  /** A building or a zone, with the distance to keep from it. */
  private record Prism(String name, Polygon outline, double lowZ, double highZ, double keepM) {}

  private final City city;
  private final Point3 pad;
  private final double takeOffZ;
  private final double clearanceM;
  private final double zoneMarginM;
  private final Geofence fence;
  private final List<Prism> prisms = new ArrayList<>();

  private StraightReturn(Instance instance, RouteTrace route, Geofence fence) {
    this.fence = fence;
    city = instance.city();
    pad = route.pad();
    takeOffZ = route.route().waypoints().get(1).z();
    clearanceM = instance.scenario().get(InstanceKeys.CLEARANCE);
    // A saved plan may hover nearer to a zone than that, and still have a clear way home.
    zoneMarginM = Math.min(HALF_STEP_M, fence.gapM() / 2);
    double keepM = Math.max(HALF_STEP_M, clearanceM - SLACK_M);
    Geometry reach = route.fromAbove().convexHull();
    city.footprints()
        .forEachNear(
            route.bounds().grownBy(keepM),
            building ->
                prisms.add(
                    new Prism(
                        ("the building " + city.id(building)).strip(),
                        city.footprints().polygon(building),
                        city.baseZ(building),
                        city.topZ(building),
                        keepM)));
    for (NoFlyZone zone : instance.airspace().zones()) {
      if (zone.outline().isWithinDistance(reach, zoneMarginM)) {
        // The limits follow the ground, so each is taken at its most cautious.
        DoubleSummaryStatistics groundZ = groundUnder(zone, route.bounds(), city.terrain());
        prisms.add(
            new Prism(
                Cautions.name(List.of(zone)),
                zone.outline(),
                zone.floorZ(groundZ.getMin()) + zoneMarginM + SLACK_M,
                zone.ceilingZ(groundZ.getMax()),
                zoneMarginM));
      }
    }
    prisms.removeIf(prism -> !prism.outline.isWithinDistance(reach, prism.keepM));
  }

  static WayHome check(Instance instance, RouteTrace route, Geofence fence) {
    StraightReturn test = new StraightReturn(instance, route, fence);
    double padZ = route.pad().z();
    // During the take-off a drone is over its pad, as it is at the top of that climb.
    List<Way> ways =
        route.samples().stream()
            .dropWhile(at -> at.z() < test.takeOffZ)
            .map(test::wayFrom)
            .toList();
    double clearOfAllZ =
        ways.stream()
            .flatMap(way -> way.barriers.stream())
            .mapToDouble(Barrier::highZ)
            .filter(Double::isFinite)
            .reduce(test.takeOffZ, Math::max);
    OptionalInt leastM =
        IntStream.rangeClosed(
                (int) Math.max(1, test.takeOffZ - padZ + SLACK_M), (int) (clearOfAllZ - padZ) + 1)
            .filter(
                heightM -> ways.stream().allMatch(way -> way.blockedAt(padZ + heightM).isEmpty()))
            .findFirst();
    double returnZ = padZ + leastM.orElse(0);
    double ceilingM = instance.airspace().maxHeightM() + SLACK_M;
    return new WayHome(
        blockedByDefault(ways.subList(ways.size() - 1, ways.size()), padZ),
        blockedByDefault(ways, padZ),
        leastM,
        ways.stream()
            .allMatch(way -> returnZ <= way.start.z() || returnZ - way.lowestGroundZ <= ceilingM),
        ways.stream()
            .mapToDouble(way -> Math.max(way.start.z(), returnZ) - way.lowestGroundZ)
            .max()
            .orElseThrow());
  }

  /** The ground's z under the part of a zone's bounds that lies in a rectangle, or is nearest. */
  static DoubleSummaryStatistics groundUnder(NoFlyZone zone, Rect within, Terrain terrain) {
    Envelope box = zone.outline().getEnvelopeInternal();
    DoubleUnaryOperator heldX = x -> Math.max(box.getMinX(), Math.min(box.getMaxX(), x));
    DoubleUnaryOperator heldY = y -> Math.max(box.getMinY(), Math.min(box.getMaxY(), y));
    return HeightBand.groundUnder(
        terrain,
        new Rect(
            heldX.applyAsDouble(within.minX()),
            heldY.applyAsDouble(within.minY()),
            heldX.applyAsDouble(within.maxX()),
            heldY.applyAsDouble(within.maxY())));
  }

  private static Optional<String> blockedByDefault(List<Way> ways, double padZ) {
    return Stream.of(Autopilot.values())
        .flatMap(
            autopilot ->
                ways.stream()
                    .flatMap(way -> way.blockedAt(padZ + autopilot.defaultReturnM).stream()))
        .findFirst();
  }

  private Way wayFrom(Point3 start) {
    List<Barrier> barriers = new ArrayList<>();
    Geometry line = RouteTrace.fromAbove(List.of(start, pad));
    for (Prism prism : prisms) {
      if (prism.highZ + prism.keepM > start.z()
          && prism.outline.isWithinDistance(line, prism.keepM)) {
        barriers.add(barrier(prism, start, line));
      }
    }
    if (fence.shapes().stream()
        .anyMatch(shape -> shape.isWithin(zoneMarginM, RouteTrace.xy(start), RouteTrace.xy(pad)))) {
      barriers.add(
          new Barrier("its own fence", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }
    double steps = Math.max(1, Math.ceil(start.groundDistanceTo(pad) / RouteTrace.STEP_M));
    DoubleSummaryStatistics groundZ =
        IntStream.rangeClosed(0, (int) steps)
            .mapToDouble(
                step ->
                    city.terrain()
                        .elevationAt(
                            pad.x() + step / steps * (start.x() - pad.x()),
                            pad.y() + step / steps * (start.y() - pad.y())))
            .summaryStatistics();
    // A drone that hovers lower than the clearance need only keep the height that it has.
    double aboveM = Math.min(clearanceM, Math.min(city.heightOf(start), takeOffZ - pad.z()));
    barriers.add(
        new Barrier("the terrain", Double.NEGATIVE_INFINITY, groundZ.getMax() + aboveM - SLACK_M));
    return new Way(start, groundZ.getMin(), barriers);
  }

  /**
   * A drone cannot climb past what hangs over it, nor come down through what hangs over its pad.
   */
  private Barrier barrier(Prism prism, Point3 start, Geometry line) {
    double reachM =
        Math.sqrt(
            Math.max(0, Math.pow(prism.keepM, 2) - Math.pow(prism.outline.distance(line), 2)));
    boolean endless = hangsOver(prism, start, start.z()) || hangsOver(prism, pad, takeOffZ);
    return new Barrier(
        prism.name, prism.lowZ - reachM, endless ? Double.POSITIVE_INFINITY : prism.highZ + reachM);
  }

  private static boolean hangsOver(Prism prism, Point3 place, double z) {
    return prism.lowZ > z
        && prism.outline.isWithinDistance(RouteTrace.fromAbove(List.of(place)), prism.keepM);
  }
}
