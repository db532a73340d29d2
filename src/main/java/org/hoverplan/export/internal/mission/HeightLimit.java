package org.hoverplan.export.internal.mission;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hoverplan.city.Terrain;
import org.hoverplan.problem.NoFlyZone;

/**
 * The top of a drone's fence. It guards the zones overhead that the fence's lines leave out.
 *
 * @param heightM above the pad, in whole metres
 * @param unguarded the zones that the route passes, and that the limit does not keep the drone from
 */
record HeightLimit(int heightM, List<NoFlyZone> unguarded) {
  private static final double USUAL_ROOM_M = 10;

  /** ArduCopter returns no higher than FENCE_MARGIN, 2 m, under the limit. */
  private static final double LEAST_ROOM_M = 2;

  /** So that the rounding of a saved height does not cost a whole metre. */
  private static final double SLACK_M = 0.01;

  /** The least that ArduCopter's FENCE_ALT_MAX takes. */
  private static final int LOWEST_M = 10;

  static HeightLimit over(RouteTrace route, WayHome wayHome, Geofence fence, Terrain terrain) {
    double padZ = route.pad().z();
    double flownM = Math.max(route.topZ() - padZ, wayHome.safeHeightM().orElse(0));
    ToDoubleFunction<NoFlyZone> floorM =
        zone ->
            zone.floorZ(StraightReturn.groundUnder(zone, route.bounds(), terrain).getMin()) - padZ;
    double wantedM =
        Stream.concat(fence.passed().stream(), fence.unfitted().stream())
            .mapToDouble(floorM)
            .filter(heightM -> heightM > flownM - Geofence.DRIFT_M)
            .reduce(flownM + USUAL_ROOM_M, Math::min);

    int leastM = (int) Math.ceil(flownM + LEAST_ROOM_M - SLACK_M);
    int heightM = Math.max(LOWEST_M, Math.max(leastM, (int) (wantedM + SLACK_M)));
    return new HeightLimit(
        heightM,
        fence.passed().stream()
            .filter(zone -> floorM.applyAsDouble(zone) + SLACK_M < heightM)
            .toList());
  }
}
