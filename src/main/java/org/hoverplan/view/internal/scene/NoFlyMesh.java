package org.hoverplan.view.internal.scene;

import com.jme3.scene.Mesh;
import org.hoverplan.problem.Instance;
import org.hoverplan.view.internal.content.PolygonRings;
import org.hoverplan.view.internal.content.ZoneSolid;
import org.locationtech.jts.geom.Coordinate;

/** No-fly zones as walls with a lid. */
public final class NoFlyMesh {
  private NoFlyMesh() {}

  public static Mesh of(Instance instance) {
    MeshBuilder mesh = new MeshBuilder();
    for (ZoneSolid solid : ZoneSolid.allOf(instance)) {
      boolean aloft = solid.isAloft();
      for (Coordinate[] ring : PolygonRings.of(solid.zone().outline())) {
        for (int corner = 0; corner < ring.length; corner++) {
          Coordinate at = ring[corner];
          // The ground may dip between two corners.
          int lower =
              mesh.vertex(
                  at.x, at.y, aloft ? solid.bottom(at).z() : solid.city().terrain().lowestM());
          mesh.vertex(solid.top(at));
          if (corner > 0) {
            mesh.quad(lower - 2, lower, lower + 1, lower - 1);
          }
        }
      }
      int[] lid =
          Triangles.of(solid.zone().outline()).stream()
              .map(solid::top)
              .mapToInt(mesh::vertex)
              .toArray();
      for (int corner = 0; corner < lid.length; corner += 3) {
        mesh.triangle(lid[corner], lid[corner + 1], lid[corner + 2]);
      }
    }
    return mesh.build();
  }
}
