package org.hoverplan.view.internal.control;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.User;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Ray;
import org.hoverplan.view.internal.plan.Blockage;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;

/**
 * What lies under a pixel.
 *
 * @param scale the pixels in a point
 */
record Picker(EditablePlan plan, Lens lens, double scale) {
  private static final double DRONE_REACH = 24;
  private static final double USER_REACH = 9;

  /** A drone before a user, and a user before a building, as they are drawn. */
  Selection at(double x, double y) {
    List<Point3> users = plan.users().stream().map(User::position).toList();
    return nearest(plan.positions(), x, y, DRONE_REACH)
        .map(Selection::drone)
        .or(() -> nearest(users, x, y, USER_REACH).map(Selection::user))
        .or(
            () ->
                surfaceAt(x, y)
                    .flatMap(hit -> hit.building().stream().boxed().findAny())
                    .map(Selection::building))
        .orElse(Selection.NONE);
  }

  /** The first building or ground on the line of view; empty for the sky. */
  Optional<Blockage> surfaceAt(double x, double y) {
    Ray ray = lens.rayThrough(x, y);
    Optional<Point3> ground = ray.overGround(plan.city().terrain(), 0);
    return Blockage.between(plan, ray.origin(), ground.orElse(ray.at(10_000)))
        .or(() -> ground.map(point -> new Blockage(point, OptionalInt.empty())));
  }

  private Optional<Integer> nearest(List<Point3> points, double x, double y, double reach) {
    double[] pixels =
        points.stream().mapToDouble(point -> lens.project(point).distanceTo(x, y)).toArray();
    return IntStream.range(0, pixels.length)
        .filter(i -> pixels[i] <= reach * scale)
        .boxed()
        .min(Comparator.comparingDouble(i -> pixels[i]));
  }
}
