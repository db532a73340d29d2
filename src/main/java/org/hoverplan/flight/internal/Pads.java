package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;
import org.hoverplan.sight.LineOfSight;

/**
 * Finds where drones can take off near a launch point. A pad is on the same roof as that point, or
 * like it on the ground, is in sight of it, and has a safe vertical climb.
 */
final class Pads {
  /** The vertical climb from a roof ends this far above the clearance. */
  private static final double ABOVE_ROOF_M = 1;

  /** PX4 refuses a lower take-off. */
  static final double MIN_CLIMB_M = 3.1;

  /** Beyond the separation, so that drones may climb side by side. */
  private static final double SPACING_MARGIN_M = 0.5;

  private static final double MIN_SPACING_M = 3;
  private static final double MIN_RADIUS_M = 50;
  private static final double ROOF_EDGE_M = 1;
  private static final double SAME_ROOF_M = 0.5;
  private static final double EYE_HEIGHT_M = 1.7;
  private static final int MAX_SUGGESTION_M = 1000;
  private static final double MIN_SUGGESTION_STEP_M = 3;

  private final City city;
  private final LineOfSight sight;
  private final FreeSpace space;
  private final double clearanceM;
  private final double spacingM;

  Pads(LineOfSight sight, FreeSpace space, double clearanceM, double separationM) {
    city = sight.city();
    this.sight = sight;
    this.space = space;
    this.clearanceM = clearanceM;
    spacingM = Math.max(MIN_SPACING_M, separationM + SPACING_MARGIN_M);
  }

  /** The take-off, from the surface up to where the drone may fly on; empty if it is not safe. */
  Optional<Leg> climbAt(double x, double y) {
    Point3 ground = city.pointAt(x, y, 0);
    double surfaceZ = surfaceZ(ground, 0);
    double clearZ = surfaceZ > ground.z() ? surfaceZ + clearanceM + ABOVE_ROOF_M : ground.z();
    double topZ =
        Math.max(Math.max(clearZ, surfaceZ + MIN_CLIMB_M), ground.z() + space.band.floorM());
    Point3 top = Leg.atZ(ground, topZ);
    return space.keepsClearance(new Leg(Leg.atZ(ground, clearZ), top))
        ? Optional.of(new Leg(Leg.atZ(ground, surfaceZ), top))
        : Optional.empty();
  }

  /** Whether someone who stands on the pad has a clear line to the point. */
  static boolean isInSight(LineOfSight sight, Point3 pad, Point3 point) {
    return sight.isClear(eyeAt(pad), point);
  }

  /**
   * The climbs of up to so many pads that pass the test, the nearest first. The launch point's own
   * is the first, if it passes.
   */
  List<Leg> around(Leg launch, int count, Predicate<Leg> wanted) {
    List<Leg> pads = new ArrayList<>(Stream.of(launch).filter(wanted).limit(count).toList());
    Point3 centre = launch.from();
    double stepM = spacingM / 6;
    for (double ringM = stepM; ringM <= radiusM(count) && pads.size() < count; ringM += stepM) {
      for (Point3 at : ring(centre, ringM, stepM)) {
        if (pads.size() < count
            && pads.stream().allMatch(pad -> pad.from().groundDistanceTo(at) >= spacingM - 1e-6)) {
          climbAt(at.x(), at.y())
              .filter(climb -> sharesSurface(climb.from(), centre) && wanted.test(climb))
              .ifPresent(pads::add);
        }
      }
    }
    return pads;
  }

  /** How far from the launch point the pads of so many drones may lie. */
  double radiusM(int count) {
    return Math.max(MIN_RADIUS_M, 1.5 * spacingM * Math.sqrt(count));
  }

  /** Names the nearest open ground found to have room for so many pads. */
  String advice(Point3 from, int count) {
    List<Point3> cramped = new ArrayList<>();
    double stepM = MIN_SUGGESTION_STEP_M;
    for (double ringM = stepM; ringM <= MAX_SUGGESTION_M; ringM += stepM) {
      stepM = Math.max(MIN_SUGGESTION_STEP_M, Math.floor(ringM / 10));
      for (Point3 at : ring(from, ringM, stepM)) {
        // Counting pads is slow, and a spot near a cramped one has much the same room.
        if (cramped.stream().anyMatch(spot -> spot.groundDistanceTo(at) < radiusM(count) / 2)) {
          continue;
        }
        Optional<Leg> climb = climbFromOpenGround(asTyped(at));
        if (climb.isPresent()) {
          if (around(climb.get(), count, pad -> true).size() == count) {
            return "There is room %s m away, at %s."
                .formatted(Decimals.places(ringM, 0), lonLat(at));
          }
          cramped.add(at);
        }
      }
    }
    return "Choose open ground.";
  }

  String lonLat(Point3 point) {
    double[] lonLat = city.frame().toLonLat(point.x(), point.y());
    return Decimals.places(lonLat[0], 6) + "," + Decimals.places(lonLat[1], 6);
  }

  /** The point on the ground that its {@link #lonLat} stands for. */
  private Point3 asTyped(Point3 point) {
    double[] lonLat =
        Stream.of(lonLat(point).split(",")).mapToDouble(Double::parseDouble).toArray();
    double[] xy = city.frame().toLocal(lonLat[0], lonLat[1]);
    return city.pointAt(xy[0], xy[1], 0);
  }

  private Optional<Leg> climbFromOpenGround(Point3 ground) {
    Point3 ceiling = Leg.atZ(ground, ground.z() + space.band.ceilingM());
    return space.keepsMargin(new Leg(ground, ceiling))
            && city.ground().isLand(ground.x(), ground.y())
        ? climbAt(ground.x(), ground.y())
        : Optional.empty();
  }

  private boolean sharesSurface(Point3 pad, Point3 launch) {
    Point3 ground = city.pointAt(pad.x(), pad.y(), 0);
    boolean fits =
        city.heightOf(launch) > 0
            ? Math.abs(pad.z() - launch.z()) <= SAME_ROOF_M
                && surfaceZ(ground, ROOF_EDGE_M) == pad.z()
            : pad.z() == ground.z() && city.ground().isLand(pad.x(), pad.y());
    return fits && isInSight(sight, launch, eyeAt(pad));
  }

  /** The highest roof that reaches this far beyond a point on the ground, or else the ground. */
  private double surfaceZ(Point3 ground, double edgeM) {
    double[] surfaceZ = {ground.z()};
    city.footprints()
        .forEachNear(
            Rect.centred(ground.x(), ground.y(), 0, 0),
            building -> {
              if (city.footprints().signedDistance(building, ground.x(), ground.y()) < -edgeM) {
                surfaceZ[0] = Math.max(surfaceZ[0], city.topZ(building));
              }
            });
    return surfaceZ[0];
  }

  private static Point3 eyeAt(Point3 pad) {
    return Leg.atZ(pad, pad.z() + EYE_HEIGHT_M);
  }

  /** Points about a step apart on a circle. Six of them form a hexagon, which packs best. */
  private static List<Point3> ring(Point3 centre, double radiusM, double stepM) {
    int count = 6 * (int) Math.round(radiusM / stepM);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Point3(
                    centre.x() + radiusM * Math.cos(2 * Math.PI * i / count),
                    centre.y() + radiusM * Math.sin(2 * Math.PI * i / count),
                    centre.z()))
        .toList();
  }
}
