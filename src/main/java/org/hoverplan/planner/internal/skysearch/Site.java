package org.hoverplan.planner.internal.skysearch;

import org.hoverplan.city.Point3;

/** An allowed position with its gain to every user, so that a drone can return to it for free. */
final class Site {
  private final Point3 position;
  private final double[] gains;

  Site(Point3 position, double[] gains) {
    this.position = position;
    this.gains = gains;
  }

  Point3 position() {
    return position;
  }

  double gain(int user) {
    return gains[user];
  }
}
