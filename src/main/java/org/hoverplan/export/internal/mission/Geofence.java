package org.hoverplan.export.internal.mission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hoverplan.city.Terrain;
import org.hoverplan.problem.NoFlyZone;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The no-fly zones near a route, as a fence that both autopilots can hold. A fence has no heights,
 * so it closes a zone at every height or leaves it out.
 *
 * @param shapes the nearest first. At most one is an inclusion, since the autopilots differ on what
 *     two would mean.
 * @param passed the zones that the route passes over or under, so that a fence would stop it
 * @param unfitted the zones for which no points were left, the nearest first
 * @param distant the zones that are over {@link #NEAR_M} from the route
 * @param gapM the least distance from the route to a zone that it must go round
 */
public record Geofence(
    List<FenceShape> shapes,
    List<NoFlyZone> passed,
    List<NoFlyZone> unfitted,
    List<NoFlyZone> distant,
    double gapM) {
  /** How far a drone may stray from its route. */
  static final double DRIFT_M = 5;

  static final double NEAR_M = 1000;

  /** PX4 has room for 64, and its older releases keep their count in one of them. */
  static final int MOST_POINTS = 63;

  /** ArduCopter's fence storage on a Pixhawk, less its header and end mark. */
  private static final int MOST_BYTES = 560 - 5;

  /**
   * (1) Sorts the zones by how the route meets them, (2) gives each line its coarsest shape, the
   * nearest first, while points last, and (3) spends the other points where they help most.
   */
  static Geofence around(RouteTrace route, List<NoFlyZone> zones, Terrain terrain) {
    List<NoFlyZone> passed = new ArrayList<>();
    List<NoFlyZone> distant = new ArrayList<>();
    List<NoFlyZone> beside = new ArrayList<>();
    List<NoFlyZone> overhead = new ArrayList<>();
    double gapM = Double.POSITIVE_INFINITY;
    for (NoFlyZone zone : zones) {
      double distanceM = zone.outline().distance(route.fromAbove());
      if (distanceM > NEAR_M) {
        distant.add(zone);
      } else if (distanceM == 0 || (distanceM < DRIFT_M && !isLevelWith(zone, route, terrain))) {
        passed.add(zone);
      } else {
        (zone.floorZ(terrain.lowestM()) > route.topZ() + DRIFT_M ? overhead : beside).add(zone);
        gapM = Math.min(gapM, distanceM);
      }
    }

    // A zone that starts above the whole route comes last, since a height limit also guards it.
    List<FencePiece> pieces = new ArrayList<>(pieces(beside, route.fromAbove()));
    pieces.addAll(pieces(overhead, route.fromAbove()));
    List<FencePiece> kept = new ArrayList<>();
    List<NoFlyZone> unfitted = new ArrayList<>();
    for (FencePiece piece : pieces) {
      Optional<FenceShape> shape =
          piece
              .coarsest(MOST_POINTS - sum(kept, FenceShape::points))
              .filter(coarsest -> fits(kept, coarsest.points(), coarsest.bytes()))
              .filter(
                  coarsest ->
                      !coarsest.inclusion()
                          || kept.stream().noneMatch(other -> other.shape().inclusion()));
      if (shape.isPresent()) {
        kept.add(piece);
      } else {
        unfitted.addAll(piece.zones);
      }
    }
    refine(kept);
    return new Geofence(
        kept.stream().map(FencePiece::shape).toList(), passed, unfitted, distant, gapM);
  }

  /** Whether the route is at the zone's heights anywhere within drift of its outline. */
  private static boolean isLevelWith(NoFlyZone zone, RouteTrace route, Terrain terrain) {
    GeometryFactory factory = zone.outline().getFactory();
    return route.samples().stream()
        .filter(at -> zone.holdsZ(at.z(), terrain.elevationAt(at.x(), at.y())))
        .map(at -> factory.createPoint(RouteTrace.xy(at)))
        .anyMatch(at -> zone.outline().isWithinDistance(at, DRIFT_M + RouteTrace.STEP_M));
  }

  /**
   * The lines round these zones, the nearest first. Circles stay apart, and other zones that touch
   * are joined. A hole is closed, unless the route lies in it: then its edge is the line, and
   * stands for all that is beyond it.
   */
  private static List<FencePiece> pieces(List<NoFlyZone> zones, Geometry route) {
    GeometryFactory factory = route.getFactory();
    List<FencePiece> pieces = new ArrayList<>();
    List<NoFlyZone> others = new ArrayList<>();
    for (NoFlyZone zone : zones) {
      FencePiece alone =
          new FencePiece(zone.outline().getExteriorRing(), false, List.of(zone), route);
      if (alone.circle().isPresent()) {
        pieces.add(alone);
      } else {
        others.add(zone);
      }
    }
    Geometry joined =
        OverlayNGRobust.union(
            others.stream().map(zone -> GeometryFixer.fix(zone.outline())).toList(), factory);
    List<Polygon> parts =
        IntStream.range(0, joined.getNumGeometries())
            .mapToObj(joined::getGeometryN)
            .filter(part -> part instanceof Polygon && !part.isEmpty())
            .map(Polygon.class::cast)
            .toList();
    Optional<Polygon> hole =
        parts.stream()
            .flatMap(
                part ->
                    IntStream.range(0, part.getNumInteriorRing()).mapToObj(part::getInteriorRingN))
            .map(factory::createPolygon)
            .filter(route::intersects)
            .min(Comparator.comparingDouble(Polygon::getArea));
    List<NoFlyZone> beyond = new ArrayList<>();
    for (Polygon part : parts) {
      PreparedGeometry prepared = PreparedGeometryFactory.prepare(part);
      List<NoFlyZone> own =
          others.stream().filter(zone -> prepared.intersects(zone.outline())).toList();
      if (hole.isPresent() && !hole.get().contains(part.getInteriorPoint())) {
        beyond.addAll(own);
      } else {
        pieces.add(new FencePiece(part.getExteriorRing(), false, own, route));
      }
    }
    hole.ifPresent(open -> pieces.add(new FencePiece(open.getExteriorRing(), true, beyond, route)));
    pieces.sort(Comparator.comparingDouble(piece -> piece.distanceM));
    return pieces;
  }

  private static void refine(List<FencePiece> kept) {
    while (true) {
      Optional<FencePiece> best =
          kept.stream()
              .filter(
                  piece ->
                      piece
                          .finer()
                          .filter(finer -> fits(kept, 1, finer.bytes() - piece.shape().bytes()))
                          .isPresent())
              .max(Comparator.comparingDouble(FencePiece::gainOfRefining));
      if (best.isEmpty()) {
        return;
      }
      best.get().refine();
    }
  }

  private static boolean fits(List<FencePiece> kept, int morePoints, int moreBytes) {
    return sum(kept, FenceShape::points) + morePoints <= MOST_POINTS
        && sum(kept, FenceShape::bytes) + moreBytes <= MOST_BYTES;
  }

  private static int sum(List<FencePiece> pieces, ToIntFunction<FenceShape> size) {
    return pieces.stream().map(FencePiece::shape).mapToInt(size).sum();
  }
}
