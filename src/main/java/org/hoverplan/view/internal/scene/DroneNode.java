package org.hoverplan.view.internal.scene;

import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.export.internal.mesh.Meshes;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;

/** The drones, each sized to look the same from any distance. */
final class DroneNode {

  private static final double TRUE_RADIUS_M = 0.6;

  private final Node node = new Node("Drones");
  private final Materials materials;
  private final Mesh mesh = Meshes.drone();

  DroneNode(Materials materials) {
    this.materials = materials;
  }

  Node node() {
    return node;
  }

  void show(List<Point3> positions) {
    while (node.getQuantity() > positions.size()) {
      node.detachChildAt(node.getQuantity() - 1);
    }
    while (node.getQuantity() < positions.size()) {
      Material paint = materials.opaque("Drone");
      paint.setVector4("Tint", WorldAxes.of(Colours.series(node.getQuantity())));
      Overlay drone = new Overlay(Overlay.Order.DRONES, paint);
      drone.show(mesh);
      node.attachChild(drone);
    }
    for (int drone = 0; drone < positions.size(); drone++) {
      node.getChild(drone).setLocalTranslation(Meshes.toWorld(positions.get(drone)));
    }
  }

  /** A drone that the camera is behind, or is sitting in, is hidden. */
  void follow(Camera camera, double scale) {
    double crowd = Math.max(0.5, Math.min(1, Math.sqrt(12.0 / Math.max(1, node.getQuantity()))));
    for (Spatial drone : node.getChildren()) {
      double depthM =
          camera.getDirection().dot(drone.getLocalTranslation().subtract(camera.getLocation()));
      drone.setLocalScale(
          (float)
              Math.max(
                  TRUE_RADIUS_M,
                  crowd * Style.DRONE.screenSize() * scale * WorldAxes.pixelM(camera, depthM)));
      drone.setCullHint(
          depthM > 2 * TRUE_RADIUS_M ? Spatial.CullHint.Never : Spatial.CullHint.Always);
    }
  }
}
