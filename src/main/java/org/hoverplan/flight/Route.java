package org.hoverplan.flight;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.internal.Leg;

/** A path of straight legs through one or more waypoints of the local frame. */
public record Route(List<Point3> waypoints) {
  /** Throws a {@link BadInputException} if there is no waypoint. */
  public Route {
    waypoints = List.copyOf(waypoints);
    if (waypoints.isEmpty()) {
      throw new BadInputException("A route needs at least one waypoint.");
    }
  }

  /** The first waypoint. */
  public Point3 start() {
    return waypoints.get(0);
  }

  /** The last waypoint. */
  public Point3 end() {
    return waypoints.get(waypoints.size() - 1);
  }

  /** The sum of its legs, in three dimensions. */
  public double lengthM() {
    double lengthM = 0;
    for (int i = 1; i < waypoints.size(); i++) {
      lengthM += waypoints.get(i - 1).distanceTo(waypoints.get(i));
    }
    return lengthM;
  }

  /** The way back. */
  public Route reversed() {
    List<Point3> backwards = new ArrayList<>(waypoints);
    Collections.reverse(backwards);
    return new Route(backwards);
  }

  /** The least distance from the route to a point. */
  public double distanceTo(Point3 point) {
    return Leg.along(this)
        .mapToDouble(leg -> leg.distanceTo(point))
        .min()
        .orElse(start().distanceTo(point));
  }

  /** The same path, without the waypoints that it passes straight through. */
  public Route straightened() {
    List<Point3> corners = new ArrayList<>(List.of(start()));
    for (int i = 1; i < waypoints.size() - 1; i++) {
      Leg across = new Leg(corners.get(corners.size() - 1), waypoints.get(i + 1));
      if (across.distanceTo(waypoints.get(i)) > 1e-7) {
        corners.add(waypoints.get(i));
      }
    }
    corners.add(end());
    return new Route(corners);
  }
}
