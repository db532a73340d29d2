package org.hoverplan.flight.internal;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Route;
import org.hoverplan.internal.Door;

/**
 * A tether, taken as a straight line from its anchor up to a hovering drone.
 *
 * @param anchorId what the list of anchors calls it; empty for a van's site
 */
@Door
public record Cable(String anchorId, Point3 anchor, Point3 drone) {
  /** A take-off that ends nearer than this to the cable's line is on it. */
  private static final double ON_LINE_M = 0.01;

  public double lengthM() {
    return anchor.distanceTo(drone);
  }

  /** Its angle above the horizontal. */
  public double angleDeg() {
    return Math.toDegrees(Math.atan2(riseM(), anchor.groundDistanceTo(drone)));
  }

  /** The least distance between two cables. */
  public double distanceTo(Cable other) {
    return line().distanceTo(other.line());
  }

  /**
   * The way up: the shortest vertical take-off, a step across to the cable's line, and then along
   * that. From there on, what has been paid out is a part of the final cable.
   */
  public Route route() {
    Point3 top = Leg.atZ(anchor, anchor.z() + Pads.MIN_CLIMB_M);
    Point3 onLine = line().at(Pads.MIN_CLIMB_M / riseM());
    return new Route(
        top.distanceTo(onLine) < ON_LINE_M
            ? List.of(anchor, top, drone)
            : List.of(anchor, top, onLine, drone));
  }

  double riseM() {
    return drone.z() - anchor.z();
  }

  Leg line() {
    return new Leg(anchor, drone);
  }
}
