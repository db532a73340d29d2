package org.hoverplan.view.internal.plan;

import java.util.Optional;
import java.util.OptionalInt;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;

/**
 * Where a line first runs into something.
 *
 * @param building empty for the ground
 */
public record Blockage(Point3 point, OptionalInt building) {
  public static Optional<Blockage> between(EditablePlan plan, Point3 from, Point3 to) {
    return plan.sight()
        .firstObstruction(from, to)
        .map(first -> new Blockage(along(from, to, first.fraction()), first.building()));
  }

  /** The id of the building, or "the terrain". */
  public String name(City city) {
    return building.isPresent() ? city.id(building.getAsInt()) : "the terrain";
  }

  private static Point3 along(Point3 from, Point3 to, double share) {
    return new Point3(
        from.x() + share * (to.x() - from.x()),
        from.y() + share * (to.y() - from.y()),
        from.z() + share * (to.z() - from.z()));
  }
}
