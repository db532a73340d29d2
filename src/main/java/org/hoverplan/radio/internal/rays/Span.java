package org.hoverplan.radio.internal.rays;

import org.hoverplan.city.Point3;
import org.hoverplan.radio.Link;
import org.hoverplan.sight.LineOfSight;

/**
 * A link from its lower end to its higher one. Paths are always sought this way round, so a link
 * loses exactly the same in both directions.
 */
record Span(Point3 low, Point3 high, double groundM, double lengthM) {
  static Span between(Point3 one, Point3 other) {
    boolean rising = Link.isLower(one, other);
    return new Span(
        rising ? one : other,
        rising ? other : one,
        one.groundDistanceTo(other),
        one.distanceTo(other));
  }

  /**
   * How far a path can stray sideways from the link if, seen from above, it is this much longer.
   */
  double furthestAsideM(double detourM) {
    return Math.sqrt(detourM * (detourM + 2 * groundM)) / 2;
  }

  /** Much quicker than {@link Math#hypot}. */
  static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  double dx() {
    return high.x() - low.x();
  }

  double dy() {
    return high.y() - low.y();
  }

  double riseM() {
    return high.z() - low.z();
  }

  /** The z of a path that rises evenly, at a fraction of its level length. */
  double zAt(double fraction) {
    return low.z() + fraction * riseM();
  }

  /** The length of a path that rises evenly over this level length. */
  double slantM(double levelM) {
    return length(levelM, riseM());
  }

  /** Whether both ends see the point. The low leg is the likelier to be blocked. */
  boolean isClearBy(Point3 via, LineOfSight sight) {
    return sight.isClear(low, via) && sight.isClear(via, high);
  }
}
