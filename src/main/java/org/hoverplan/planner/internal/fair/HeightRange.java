package org.hoverplan.planner.internal.fair;

import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Task;
import org.hoverplan.problem.Airspace;

/**
 * The heights that a drone may take over one ground position. A height is given as a share of the
 * range: 0 at the lowest point and 1 at {@code spanM} above it.
 */
record HeightRange(Point3 lowest, double spanM) {
  private static final int PROBES = 200;

  /**
   * From the ceiling over the spot, or over the nearest allowed one, down to the first obstacle.
   */
  static HeightRange over(Point3 spot, Task task) {
    Airspace airspace = task.instance().airspace();
    City city = task.instance().city();
    Point3 top = task.allowed(city.pointAt(spot.x(), spot.y(), airspace.maxHeightM()));
    double spanM = Math.max(0, city.heightOf(top) - airspace.minHeightM());
    Point3 lowest = top;
    for (int probe = PROBES - 1; probe >= 0; probe--) {
      Point3 lower = city.pointAt(top.x(), top.y(), airspace.minHeightM() + spanM * probe / PROBES);
      if (!airspace.allows(lower)) {
        break;
      }
      lowest = lower;
    }
    return new HeightRange(lowest, top.z() - lowest.z());
  }

  Point3 at(double share) {
    return new Point3(lowest.x(), lowest.y(), lowest.z() + share * spanM);
  }
}
