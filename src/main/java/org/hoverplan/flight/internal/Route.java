package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/** A path of straight legs through one or more waypoints of the local frame. */
@Door
public record Route(List<Point3> waypoints) {
  public Route {
    waypoints = List.copyOf(waypoints);
  }

  public Point3 start() {
    return waypoints.get(0);
  }

  public Point3 end() {
    return waypoints.get(waypoints.size() - 1);
  }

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
    return legs().mapToDouble(leg -> leg.distanceTo(point)).min().orElse(start().distanceTo(point));
  }

  Stream<Leg> legs() {
    return IntStream.range(1, waypoints.size())
        .mapToObj(i -> new Leg(waypoints.get(i - 1), waypoints.get(i)));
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
