package org.hoverplan.view.internal.scene;

import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import java.awt.Color;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.export.internal.mesh.Meshes;
import org.hoverplan.view.internal.camera.Ray;
import org.hoverplan.view.internal.camera.Viewpoint;

/** Cameras, colours and rasters as jMonkeyEngine takes them: x east, y up, z south, in metres. */
public final class WorldAxes {
  private WorldAxes() {}

  /** Points the camera, and sets its frustum for the shape of its viewport. */
  public static void aim(Camera camera, Viewpoint viewpoint) {
    float nearM = (float) Math.max(0.4, viewpoint.distanceM() / 100);
    float farM = (float) (40_000 + 10 * viewpoint.distanceM());
    camera.setFrustumPerspective(
        (float) viewpoint.fieldDeg(), (float) width(camera) / height(camera), nearM, farM);
    camera.setLocation(Meshes.toWorld(viewpoint.eye()));
    camera.lookAtDirection(
        Meshes.toWorld(viewpoint.direction(0, 0)), Meshes.toWorld(viewpoint.up()));
  }

  /** The width of the camera's viewport in pixels. */
  public static int width(Camera camera) {
    return Math.max(
        1, Math.round(camera.getWidth() * (camera.getViewPortRight() - camera.getViewPortLeft())));
  }

  public static int height(Camera camera) {
    return Math.max(
        1, Math.round(camera.getHeight() * (camera.getViewPortTop() - camera.getViewPortBottom())));
  }

  /** The length that a pixel spans at a depth in front of the camera. */
  public static double pixelM(Camera camera, double depthM) {
    return 2 * depthM * camera.getFrustumTop() / camera.getFrustumNear() / height(camera);
  }

  /** The ground in the middle of the camera's view, if that is not sky. */
  public static Optional<Point3> groundAhead(Camera camera, Terrain terrain) {
    return new Ray(Meshes.toLocal(camera.getLocation()), Meshes.toLocal(camera.getDirection()))
        .overGround(terrain, 0);
  }

  /** A colour as the shaders take it: as on the screen, never made linear. */
  static Vector4f of(Color colour) {
    float[] parts = colour.getRGBComponents(null);
    return new Vector4f(parts[0], parts[1], parts[2], parts[3]);
  }

  /** A raster's place as the shaders take it. */
  static Vector4f of(Rect bounds) {
    return new Vector4f(
        (float) bounds.minX(),
        (float) bounds.minY(),
        (float) bounds.width(),
        (float) bounds.depth());
  }
}
