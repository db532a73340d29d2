package org.hoverplan.view.internal.scene;

import com.jme3.renderer.Camera;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.export.internal.mesh.Meshes;

/**
 * A round part of the city that is drawn in detail. It moves and grows in coarse steps, so most
 * changes of view leave it as it is.
 */
record ViewRegion(Point3 centre, double radiusM) {
  private static final double LEAST_RADIUS_M = 400;

  /** What the camera looks at, with room to spare. */
  static ViewRegion before(Camera camera, City city) {
    Point3 eye = Meshes.toLocal(camera.getLocation());
    Point3 focus =
        WorldAxes.groundAhead(camera, city.terrain())
            .filter(ahead -> ahead.distanceTo(eye) < 8 * city.heightOf(eye))
            .orElse(eye);
    double neededM = Math.max(1.3 * focus.distanceTo(eye), 8 * city.heightOf(focus));
    double radiusM = LEAST_RADIUS_M;
    while (radiusM < neededM) {
      radiusM *= 1.5;
    }
    double stepM = radiusM / 4;
    return new ViewRegion(
        city.pointAt(stepM * Math.rint(focus.x() / stepM), stepM * Math.rint(focus.y() / stepM), 0),
        radiusM);
  }
}
