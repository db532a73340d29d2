package org.hoverplan.view.internal.camera;

import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;

/** A half line. Its parameter counts lengths of {@code direction}, which need not be 1 m. */
public record Ray(Point3 origin, Point3 direction) {
  private static final int STEPS = 2000;

  /** From one point at parameter 0 to the other at 1. */
  public static Ray between(Point3 from, Point3 to) {
    return new Ray(from, new Point3(to.x() - from.x(), to.y() - from.y(), to.z() - from.z()));
  }

  public Point3 at(double t) {
    return new Point3(
        origin.x() + t * direction.x(),
        origin.y() + t * direction.y(),
        origin.z() + t * direction.z());
  }

  /** Where it crosses a level plane. */
  public Optional<Point3> atLevel(double z) {
    double t = (z - origin.z()) / direction.z();
    return t > 0 && Double.isFinite(t) ? Optional.of(at(t)) : Optional.empty();
  }

  /** Where it first comes down to a height above the ground. */
  public Optional<Point3> overGround(Terrain terrain, double heightM) {
    if (terrain.isFlat()) {
      return atLevel(heightM);
    }
    double stepM = terrain.grid().cellM() / 2;
    double above =
        direction.z() < 0
            ? Math.max(0, (terrain.highestM() + heightM - origin.z()) / direction.z())
            : 0;
    for (int step = 0; step < STEPS; step++, above += stepM) {
      if (isUnder(above + stepM, terrain, heightM)) {
        return Optional.of(at(crossing(above, above + stepM, terrain, heightM)));
      }
    }
    return Optional.empty();
  }

  private double crossing(double above, double under, Terrain terrain, double heightM) {
    while (under - above > 1e-4) {
      double middle = (above + under) / 2;
      if (isUnder(middle, terrain, heightM)) {
        under = middle;
      } else {
        above = middle;
      }
    }
    return above;
  }

  private boolean isUnder(double t, Terrain terrain, double heightM) {
    Point3 point = at(t);
    return point.z() < terrain.elevationAt(point.x(), point.y()) + heightM;
  }
}
