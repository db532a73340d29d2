package org.hoverplan.view.internal.control;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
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
  private static final double MAST_REACH = 11;
  private static final double SECTOR_REACH = 6;

  /** A drone, then a tower, then a user, then a building, as they are drawn. */
  Selection at(double x, double y) {
    List<Point3> users = plan.users().stream().map(User::position).toList();
    return nearest(plan.positions(), x, y, DRONE_REACH)
        .map(Selection::drone)
        .or(() -> sectorAt(x, y).or(() -> mastAt(x, y)).map(Selection::tower))
        .or(() -> nearest(users, x, y, USER_REACH).map(Selection::user))
        .or(
            () ->
                surfaceAt(x, y)
                    .flatMap(hit -> hit.building().stream().boxed().findAny())
                    .map(Selection::building))
        .orElse(Selection.NONE);
  }

  /** The tower whose sector's pointer ends there. */
  Optional<Integer> sectorAt(double x, double y) {
    List<Feature> sectors = features().of(Kind.SECTOR).toList();
    // From afar a pointer ends inside its mast's symbol, and the mast is meant.
    return nearest(
            sectors.stream().map(sector -> sector.points().get(1)).toList(), x, y, SECTOR_REACH)
        .map(sectors::get)
        .filter(sector -> lens.project(sector.position()).distanceTo(x, y) > SECTOR_REACH * scale)
        .map(Feature::index);
  }

  private Optional<Integer> mastAt(double x, double y) {
    PlanFeatures features = features();
    List<Feature> masts = features.masts();
    return nearest(
            masts.stream().map(Feature::position).toList(),
            x,
            y,
            MAST_REACH * features.towerScale())
        .map(mast -> masts.get(mast).index());
  }

  private PlanFeatures features() {
    return new PlanFeatures(plan.instance(), plan.positions(), Optional.empty());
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
