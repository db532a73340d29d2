package org.hoverplan.view.internal.camera;

import org.hoverplan.city.Point3;

/**
 * Where the camera is: it circles a focus or, at distance 0, stands on it and looks around.
 *
 * @param bearingDeg the way that it faces, clockwise from north
 * @param tiltDeg 0 looks straight down and 90 at the horizon
 */
public record Viewpoint(Point3 focus, double distanceM, double bearingDeg, double tiltDeg) {
  public static final double MAX_ORBIT_TILT_DEG = 88;
  public static final double MIN_DISTANCE_M = 15;
  public static final double MAX_DISTANCE_M = 200_000;

  /** Standing at one point and looking at another. */
  public static Viewpoint standingAt(Point3 eye, Point3 target) {
    double bearing = Math.atan2(target.x() - eye.x(), target.y() - eye.y());
    double tilt = Math.atan2(eye.groundDistanceTo(target), eye.z() - target.z());
    return new Viewpoint(eye, 0, Math.toDegrees(bearing), Math.toDegrees(tilt));
  }

  public boolean isStanding() {
    return distanceM == 0;
  }

  /**
   * The vertical field of view: wide in the street, and narrow from afar so towers stay upright.
   */
  public double fieldDeg() {
    return isStanding() ? 65 : 30;
  }

  public Point3 eye() {
    return new Ray(focus, direction(0, 0)).at(-distanceM);
  }

  /** The screen's up, as a unit vector. */
  public Point3 up() {
    return new Viewpoint(focus, distanceM, bearingDeg, tiltDeg + 90).direction(0, 0);
  }

  /** The line of view, plus so much of the screen's right and up. */
  public Point3 direction(double right, double up) {
    double bearing = Math.toRadians(bearingDeg);
    double tilt = Math.toRadians(tiltDeg);
    double ahead = Math.sin(tilt) + up * Math.cos(tilt);
    return new Point3(
        ahead * Math.sin(bearing) + right * Math.cos(bearing),
        ahead * Math.cos(bearing) - right * Math.sin(bearing),
        up * Math.sin(tilt) - Math.cos(tilt));
  }

  public Viewpoint facing(double bearingDeg, double tiltDeg) {
    double mostTiltDeg = isStanding() ? 179 : MAX_ORBIT_TILT_DEG;
    return new Viewpoint(
        focus, distanceM, bearingDeg % 360, Math.max(0, Math.min(mostTiltDeg, tiltDeg)));
  }

  public Viewpoint movedBy(double eastM, double northM) {
    return centredOn(new Point3(focus.x() + eastM, focus.y() + northM, focus.z()));
  }

  public Viewpoint centredOn(Point3 point) {
    return new Viewpoint(point, distanceM, bearingDeg, tiltDeg);
  }

  /** So many times nearer, with the anchor staying where it is on the screen. */
  public Viewpoint zoomed(double factor, Point3 anchor) {
    if (isStanding()) {
      return this;
    }
    double newDistanceM = Math.max(MIN_DISTANCE_M, Math.min(MAX_DISTANCE_M, distanceM / factor));
    Point3 newFocus = Ray.between(anchor, focus).at(newDistanceM / distanceM);
    return new Viewpoint(newFocus, newDistanceM, bearingDeg, tiltDeg);
  }
}
