package org.hoverplan.export.internal.mesh;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Footprints;
import org.locationtech.jts.geom.Coordinate;

/**
 * Many buildings as one mesh of faces and one of edges, which share their vertices. Each corner of
 * a footprint has just two: the lower carries the normal of the wall that starts there, and the
 * upper that of the roof.
 */
final class BuildingMesh {
  /** Walls that meet at a smaller angle than this one's are a curve, and get no line between. */
  private static final double CREASE_COSINE = Math.cos(Math.toRadians(28));

  /** How far walls go on under sloping ground, which may dip between two corners. */
  private static final double FOOTING_M = 5;

  private static final int MOST_APEXES = 40;

  private final MeshBuilder faces = new MeshBuilder();
  private final IntStream.Builder edges = IntStream.builder();
  private final City city;
  private final Footprints footprints;

  private BuildingMesh(City city) {
    this.city = city;
    footprints = city.footprints();
  }

  static Meshes.Buildings of(City city, int... buildings) {
    BuildingMesh builder = new BuildingMesh(city);
    for (int building : buildings) {
      builder.add(building);
    }
    Mesh faces = builder.faces.build();
    Mesh edges = new Mesh();
    edges.setMode(Mesh.Mode.Lines);
    edges.setBuffer(faces.getBuffer(VertexBuffer.Type.Position));
    edges.setBuffer(VertexBuffer.Type.Index, 2, builder.edges.build().toArray());
    edges.setBound(faces.getBound().clone());
    return new Meshes.Buildings(faces, edges);
  }

  private void add(int building) {
    int firstRing = footprints.firstRing(building);
    int endRing = footprints.firstRing(building + 1);
    int firstVertex = faces.vertexCount();
    for (int ring = firstRing; ring < endRing; ring++) {
      addWalls(building, ring);
    }
    if (endRing - firstRing == 1 && !city.isRaised(building) && addFan(firstRing, firstVertex)) {
      return;
    }
    List<Coordinate> corners = Triangles.of(footprints.polygon(building));
    addLid(building, corners, city.topZ(building), 1);
    if (city.isRaised(building)) {
      Collections.reverse(corners);
      addLid(building, corners, city.baseZ(building), -1);
    }
  }

  /** Most roofs are a fan from some corner, which is quick and needs no more vertices. */
  private boolean addFan(int ring, int firstVertex) {
    int first = footprints.firstVertex(ring);
    int count = footprints.firstVertex(ring + 1) - first - 1;
    for (int apex = 0; apex < Math.min(count, MOST_APEXES); apex++) {
      if (seesEveryWall(first + apex, first, count)) {
        for (int corner = apex + 1; corner < apex + count - 1; corner++) {
          int upper = firstVertex + 1;
          faces.triangle(
              upper + 2 * apex, upper + 2 * (corner % count), upper + 2 * ((corner + 1) % count));
        }
        return true;
      }
    }
    return false;
  }

  private boolean seesEveryWall(int apex, int first, int count) {
    double x = footprints.x(apex);
    double y = footprints.y(apex);
    for (int wall = first; wall < first + count; wall++) {
      if ((footprints.x(wall) - x) * (footprints.y(wall + 1) - y)
          < (footprints.y(wall) - y) * (footprints.x(wall + 1) - x)) {
        return false;
      }
    }
    return true;
  }

  private void addWalls(int building, int ring) {
    int first = footprints.firstVertex(ring);
    int count = footprints.firstVertex(ring + 1) - first - 1;
    int start = faces.vertexCount();
    double[] before = direction(first + count - 1);
    for (int corner = 0; corner < count; corner++) {
      double[] along = direction(first + corner);
      int lower = addCorner(building, first + corner, along);
      int next = start + 2 * ((corner + 1) % count);
      faces.quad(lower, next, next + 1, lower + 1);
      edges.add(lower + 1).add(next + 1);
      if (before[0] * along[0] + before[1] * along[1] < CREASE_COSINE) {
        edges.add(lower).add(lower + 1);
      }
      before = along;
    }
  }

  private int addCorner(int building, int vertex, double[] along) {
    double x = footprints.x(vertex);
    double y = footprints.y(vertex);
    double topZ = city.topZ(building);
    double baseZ = city.baseZ(building);
    if (!city.isRaised(building)) {
      baseZ = Math.max(baseZ, Math.min(topZ, city.terrain().elevationAt(x, y)) - FOOTING_M);
    }
    int lower = addVertex(building, x, y, baseZ);
    faces.normal(along[1], -along[0], 0);
    addVertex(building, x, y, topZ);
    faces.normal(0, 0, 1);
    return lower;
  }

  private void addLid(int building, List<Coordinate> corners, double z, int facing) {
    Map<Coordinate, Integer> added = new HashMap<>();
    int[] indices = new int[corners.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] =
          added.computeIfAbsent(
              corners.get(i),
              corner -> {
                int vertex = addVertex(building, corner.x, corner.y, z);
                faces.normal(0, 0, facing);
                return vertex;
              });
    }
    for (int i = 0; i < indices.length; i += 3) {
      faces.triangle(indices[i], indices[i + 1], indices[i + 2]);
    }
  }

  private int addVertex(int building, double x, double y, double z) {
    int vertex = faces.vertex(x, y, z);
    faces.extras(
        z - city.terrain().elevationAt(x, y), city.heightOrigin(building).isGuess() ? 1 : 0);
    return vertex;
  }

  /** The unit vector along the wall that starts at the vertex. */
  private double[] direction(int vertex) {
    double dx = footprints.x(vertex + 1) - footprints.x(vertex);
    double dy = footprints.y(vertex + 1) - footprints.y(vertex);
    double length = Math.max(1e-12, Math.sqrt(dx * dx + dy * dy));
    return new double[] {dx / length, dy / length};
  }
}
