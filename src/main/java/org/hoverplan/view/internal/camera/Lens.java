package org.hoverplan.view.internal.camera;

import org.hoverplan.city.Point3;

/** A viewpoint and a picture's size: it maps points to pixels, counted from the bottom left. */
public record Lens(Viewpoint viewpoint, int width, int height) {
  /** A place in the picture, and how far in front of the eye its point is. */
  public record Pixel(double x, double y, double depthM) {
    public double distanceTo(double otherX, double otherY) {
      return depthM > 0 ? Math.hypot(x - otherX, y - otherY) : Double.POSITIVE_INFINITY;
    }
  }

  public Ray rayThrough(double x, double y) {
    return new Ray(
        viewpoint.eye(),
        viewpoint.direction((x - width / 2.0) / focalPx(), (y - height / 2.0) / focalPx()));
  }

  public Pixel project(Point3 point) {
    Point3 offset = Ray.between(viewpoint.eye(), point).direction();
    double depthM = dot(offset, viewpoint.direction(0, 0));
    double rightM = dot(offset, viewpoint.direction(1, 0)) - depthM;
    double upM = dot(offset, viewpoint.direction(0, 1)) - depthM;
    return new Pixel(
        width / 2.0 + focalPx() * rightM / depthM, height / 2.0 + focalPx() * upM / depthM, depthM);
  }

  /** The length that one pixel spans at a depth. */
  public double pixelM(double depthM) {
    return depthM / focalPx();
  }

  private double focalPx() {
    return height / 2.0 / Math.tan(Math.toRadians(viewpoint.fieldDeg() / 2));
  }

  private static double dot(Point3 a, Point3 b) {
    return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
  }
}
