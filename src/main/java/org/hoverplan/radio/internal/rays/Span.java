package org.hoverplan.radio.internal.rays;

import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.radio.Link;
import org.hoverplan.sight.LineOfSight;

/**
 * A link from its lower end to its higher one. Paths are always sought this way round, so a link
 * loses exactly the same in both directions.
 */
record Span(Point3 low, Point3 high, double groundM, double lengthM) {
  private static final int MOST_GROUND_SAMPLES = 128;

  /** Takes the z of the ground at a fraction of the link. */
  @FunctionalInterface
  interface GroundSink {
    void add(double fraction, double z);
  }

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

  /** The fraction at which the link's line crosses the wall, seen from above; NaN if nowhere. */
  double crossing(Walls walls, int wall) {
    double x = walls.x(wall) - low.x();
    double y = walls.y(wall) - low.y();
    double startSide = dx() * y - dy() * x;
    double across = dx() * walls.unitY(wall) - dy() * walls.unitX(wall);
    return startSide * (startSide + across * walls.lengthM(wall)) <= 1e-9 && across != 0
        ? (x * walls.unitY(wall) - y * walls.unitX(wall)) / across
        : Double.NaN;
  }

  /** Two samples for each cell of the terrain, between the link's ends. */
  void sampleGround(Terrain terrain, GroundSink sink) {
    int samples = (int) Math.min(MOST_GROUND_SAMPLES, 2 + 2 * groundM / terrain.grid().cellM());
    for (int i = 1; i < samples; i++) {
      double fraction = (double) i / samples;
      sink.add(fraction, terrain.elevationAt(low.x() + fraction * dx(), low.y() + fraction * dy()));
    }
  }

  /** How much longer than the link a path by way of this point is. */
  double excessByM(Point3 via) {
    return low.distanceTo(via) + via.distanceTo(high) - lengthM;
  }

  /** Whether both ends see the point. The low leg is the likelier to be blocked. */
  boolean isClearBy(Point3 via, LineOfSight sight) {
    return sight.isClear(low, via) && sight.isClear(via, high);
  }
}
