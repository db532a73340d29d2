package org.hoverplan.simulation.internal.learning;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.internal.FlightLimits;

/**
 * Between actions and velocities. An action is east, north and up for each drone, each from -1 to 1
 * of its greatest speed that way.
 */
record ActionScale(FlightLimits limits) {
  /** Values beyond -1 and 1 are clipped. */
  double[] velocitiesMps(double[] actions) {
    double[] velocities = new double[actions.length];
    for (int i = 0; i < actions.length; i++) {
      velocities[i] = Math.max(-1, Math.min(1, actions[i])) * fastestMps(i, actions[i]);
    }
    return velocities;
  }

  /**
   * The actions that take each drone to its point in this time, or as fast as it can towards it.
   */
  List<Point3> between(List<Point3> from, List<Point3> to, double seconds) {
    List<Point3> actions = new ArrayList<>();
    for (Point3 start : from) {
      Point3 end = to.get(actions.size());
      double[] way = {end.x() - start.x(), end.y() - start.y(), end.z() - start.z()};
      double largest = 1;
      for (int axis = 0; axis < 3; axis++) {
        way[axis] /= seconds * fastestMps(axis, way[axis]);
        largest = Math.max(largest, Math.abs(way[axis]));
      }
      actions.add(new Point3(way[0] / largest, way[1] / largest, way[2] / largest));
    }
    return actions;
  }

  private double fastestMps(int index, double direction) {
    if (index % 3 < 2) {
      return limits.speedMps();
    }
    return Math.min(limits.speedMps(), direction > 0 ? limits.climbMps() : limits.descentMps());
  }
}
