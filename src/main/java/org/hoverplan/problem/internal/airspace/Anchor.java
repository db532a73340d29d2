package org.hoverplan.problem.internal.airspace;

import java.util.OptionalInt;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.internal.ListedNodes.ListedAnchor;

/** Where a cable may start. A van's site has an empty id. */
record Anchor(String id, Point3 point) {
  /** A point on the ground or on a roof is looked up this far above it. */
  private static final double PROBE_M = 0.01;

  /** With no height it is on the ground, and one that is inside a building is on its roof. */
  static Anchor of(ListedAnchor listed, City city) {
    Point3 at = SavedPosition.of(city, listed.place().in(city, 0));
    while (true) {
      OptionalInt inside = city.buildingAt(new Point3(at.x(), at.y(), at.z() + PROBE_M));
      if (inside.isEmpty()) {
        return new Anchor(listed.id(), at);
      }
      at = new Point3(at.x(), at.y(), city.topZ(inside.getAsInt()));
    }
  }
}
