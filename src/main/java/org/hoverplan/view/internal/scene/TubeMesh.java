package org.hoverplan.view.internal.scene;

import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import java.util.List;
import org.hoverplan.city.Point3;

/** Lines as square tubes, for programs that draw only surfaces. */
public final class TubeMesh {
  private static final int SIDES = 4;

  private TubeMesh() {}

  /** Each line is a run of points. */
  public static Mesh of(List<List<Point3>> lines, double radiusM) {
    MeshBuilder mesh = new MeshBuilder();
    for (List<Point3> line : lines) {
      for (int i = 1; i < line.size(); i++) {
        add(mesh, WorldAxes.of(line.get(i - 1)), WorldAxes.of(line.get(i)), (float) radiusM);
      }
    }
    return mesh.build();
  }

  private static void add(MeshBuilder mesh, Vector3f from, Vector3f to, float radiusM) {
    Vector3f along = to.subtract(from).normalizeLocal();
    Vector3f out =
        along
            .cross(Math.abs(along.y) < 0.9 ? Vector3f.UNIT_Y : Vector3f.UNIT_X)
            .normalizeLocal()
            .multLocal(radiusM);
    int first = mesh.vertexCount();
    for (int side = 0; side < SIDES; side++) {
      int start = mesh.vertex(WorldAxes.toLocal(from.add(out)));
      mesh.vertex(WorldAxes.toLocal(to.add(out)));
      int next = first + 2 * ((side + 1) % SIDES);
      mesh.quad(start, next, next + 1, start + 1);
      out = along.cross(out);
    }
  }
}
