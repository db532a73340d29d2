package org.hoverplan.export.internal;

import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.export.internal.mesh.Meshes;

/** Triangles in the city's own frame, with z up, to be written as a binary PLY file. */
final class PlyMesh {
  private static final String HEADER =
      """
      ply
      format binary_little_endian 1.0
      element vertex %s
      property float x
      property float y
      property float z
      element face %s
      property list uchar int vertex_indices
      end_header
      """;

  private final List<Vector3f> vertices = new ArrayList<>();
  private final List<int[]> faces = new ArrayList<>();

  /**
   * Adds one surface. Its corners at one place become one vertex, by which a ray tracer finds the
   * edges that diffract. Triangles of no area have no normal, and are left out.
   */
  void add(Mesh surface) {
    Map<Vector3f, Integer> indexOf = new HashMap<>();
    for (int triangle = 0; triangle < surface.getTriangleCount(); triangle++) {
      Vector3f a = new Vector3f();
      Vector3f b = new Vector3f();
      Vector3f c = new Vector3f();
      surface.getTriangle(triangle, a, b, c);
      if (b.subtract(a).cross(c.subtract(a)).lengthSquared() > 0) {
        faces.add(
            Stream.of(a, b, c)
                .mapToInt(corner -> indexOf.computeIfAbsent(corner, this::addVertex))
                .toArray());
      }
    }
  }

  boolean isEmpty() {
    return faces.isEmpty();
  }

  void write(Path file) throws IOException {
    byte[] header =
        HEADER.formatted(vertices.size(), faces.size()).getBytes(StandardCharsets.US_ASCII);
    ByteBuffer bytes =
        ByteBuffer.allocate(header.length + 12 * vertices.size() + 13 * faces.size())
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(header);
    for (Vector3f vertex : vertices) {
      Point3 at = Meshes.toLocal(vertex);
      bytes.putFloat((float) at.x()).putFloat((float) at.y()).putFloat((float) at.z());
    }
    for (int[] face : faces) {
      bytes.put((byte) 3).putInt(face[0]).putInt(face[1]).putInt(face[2]);
    }
    Files.write(file, bytes.array());
  }

  private int addVertex(Vector3f vertex) {
    vertices.add(vertex);
    return vertices.size() - 1;
  }
}
