package org.hoverplan.city;

import java.io.Serializable;

/**
 * A point of the local frame, in metres: x east, y north, z up. Over terrain z is an elevation;
 * {@link City#pointAt} and {@link City#heightOf} convert to and from heights above the ground.
 */
public record Point3(double x, double y, double z) implements Serializable {
  /** The straight distance, in metres. */
  public double distanceTo(Point3 other) {
    double dx = other.x - x;
    double dy = other.y - y;
    double dz = other.z - z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /** The distance as seen from above, in metres. */
  public double groundDistanceTo(Point3 other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
