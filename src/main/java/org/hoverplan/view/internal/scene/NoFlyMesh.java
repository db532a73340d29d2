package org.hoverplan.view.internal.scene;

import com.jme3.scene.Mesh;
import org.hoverplan.city.City;
import org.hoverplan.problem.Airspace;
import org.hoverplan.view.internal.content.PolygonRings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** No-fly zones as prisms from the ground to the ceiling. */
final class NoFlyMesh {
  private NoFlyMesh() {}

  static Mesh of(City city, Airspace airspace) {
    MeshBuilder mesh = new MeshBuilder();
    for (Polygon zone : airspace.noFlyZones()) {
      for (Coordinate[] ring : PolygonRings.of(zone)) {
        for (int corner = 0; corner < ring.length; corner++) {
          int lower = mesh.vertex(ring[corner].x, ring[corner].y, city.terrain().lowestM());
          mesh.vertex(city.pointAt(ring[corner].x, ring[corner].y, airspace.maxHeightM()));
          if (corner > 0) {
            mesh.quad(lower - 2, lower, lower + 1, lower - 1);
          }
        }
      }
      int[] lid =
          Triangles.of(zone).stream()
              .mapToInt(at -> mesh.vertex(city.pointAt(at.x, at.y, airspace.maxHeightM())))
              .toArray();
      for (int corner = 0; corner < lid.length; corner += 3) {
        mesh.triangle(lid[corner], lid[corner + 1], lid[corner + 2]);
      }
    }
    return mesh.build();
  }
}
