package org.hoverplan.planner.internal.fair;

import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Task;
import org.hoverplan.problem.Airspace;

/** The heights that a drone may take over one spot, from share 0 at the lowest to 1. */
record Column(Point3 lowest, double spanM) {
  private static final int PROBES = 200;

  /** Down from the ceiling over the spot, or the nearest allowed one, to the first obstacle. */
  static Column over(Point3 spot, Task task) {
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
    return new Column(lowest, top.z() - lowest.z());
  }

  Point3 at(double share) {
    return new Point3(lowest.x(), lowest.y(), lowest.z() + share * spanM);
  }
}
