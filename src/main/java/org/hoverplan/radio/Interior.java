package org.hoverplan.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hoverplan.city.City;
import org.hoverplan.city.Footprints;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.jspecify.annotations.Nullable;

/**
 * The inside of one building or part, which knows those that it touches. Parts that touch or
 * overlap make one indoor space. Threads may share it.
 */
final class Interior {
  /**
   * A link is in the open this far past a surface, which steps over the seam between neighbours.
   */
  private static final double STEP_OUT_M = 0.02;

  private final City city;
  private final int building;
  private final Rect bounds;
  private final double baseZ;
  private final double topZ;
  private final Map<Integer, Interior> known;
  private volatile @Nullable List<Interior> neighbours;

  private Interior(City city, int building, Map<Integer, Interior> known) {
    this.city = city;
    this.building = building;
    this.known = known;
    bounds = city.footprints().bounds(building);
    baseZ = city.isRaised(building) ? city.baseZ(building) : Double.NEGATIVE_INFINITY;
    topZ = city.topZ(building);
  }

  /** The building's interior, from a concurrent map of those made so far for this city. */
  static Interior of(City city, int building, Map<Integer, Interior> known) {
    return known.computeIfAbsent(building, unused -> new Interior(city, building, known));
  }

  /**
   * The fraction of a link from a point in here at which it first is in the open air, or 1 if it
   * stays indoors.
   */
  double exitFraction(Point3 inside, Point3 far) {
    double step = STEP_OUT_M / inside.distanceTo(far);
    double fraction = 0;
    for (Interior part = this; part != null && fraction < 1; ) {
      fraction = part.nextSurface(inside, far, fraction) + step;
      part = part.neighbourAt(along(inside, far, fraction));
    }
    return Math.min(1, fraction);
  }

  static Point3 along(Point3 from, Point3 to, double fraction) {
    return new Point3(
        from.x() + fraction * (to.x() - from.x()),
        from.y() + fraction * (to.y() - from.y()),
        from.z() + fraction * (to.z() - from.z()));
  }

  /**
   * The first fraction from {@code start} on at which the link leaves by a wall, roof or underside.
   */
  private double nextSurface(Point3 from, Point3 to, double start) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double dz = to.z() - from.z();
    double first = dz == 0 ? 1 : Math.min(1, ((dz > 0 ? topZ : baseZ) - from.z()) / dz);
    Footprints footprints = city.footprints();
    for (int ring = footprints.firstRing(building);
        ring < footprints.firstRing(building + 1);
        ring++) {
      for (int v = footprints.firstVertex(ring); v < footprints.firstVertex(ring + 1) - 1; v++) {
        double ax = footprints.x(v) - from.x();
        double ay = footprints.y(v) - from.y();
        double bx = footprints.x(v + 1) - from.x();
        double by = footprints.y(v + 1) - from.y();
        double aSide = dx * ay - dy * ax;
        double bSide = dx * by - dy * bx;
        // The solid is on a wall's left, so a wall that the link leaves by runs from its right to
        // its left.
        if (aSide <= 0 && bSide >= 0 && aSide < bSide) {
          double crossing = (ax * by - ay * bx) / (bSide - aSide);
          first = crossing >= start && crossing < first ? crossing : first;
        }
      }
    }
    return Math.max(start, first);
  }

  private @Nullable Interior neighbourAt(Point3 point) {
    for (Interior part : neighbours()) {
      if (point.z() < part.topZ
          && point.z() > part.baseZ
          && part.bounds.contains(point.x(), point.y())
          && city.footprints().signedDistance(part.building, point.x(), point.y()) <= 0) {
        return part;
      }
    }
    return null;
  }

  /**
   * The interiors that touch this one. It lists itself too, since a link may leave it and re-enter
   * at once.
   */
  private List<Interior> neighbours() {
    List<Interior> found = neighbours;
    if (found == null) {
      List<Interior> near = new ArrayList<>();
      city.footprints()
          .forEachNear(bounds.grownBy(STEP_OUT_M), other -> near.add(of(city, other, known)));
      found = near;
      neighbours = found;
    }
    return found;
  }
}
