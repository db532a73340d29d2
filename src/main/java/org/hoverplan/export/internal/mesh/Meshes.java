package org.hoverplan.export.internal.mesh;

import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.plan.ZoneSolid;
import org.hoverplan.problem.Instance;
import org.locationtech.jts.geom.Coordinate;

/**
 * The shapes of a 3D scene, in the axes of glTF and jMonkeyEngine: x east, y up, z south, in
 * metres.
 */
@Door
public final class Meshes {
  private static final int MOST_TILES_ACROSS = 9;
  private static final double LEAST_TILE_M = 400;
  private static final int TUBE_SIDES = 4;

  private Meshes() {}

  /** The faces of some buildings and their edges, which share their vertices. */
  public record Buildings(Mesh faces, Mesh edges) {}

  public static Vector3f toWorld(Point3 point) {
    return new Vector3f((float) point.x(), (float) point.z(), (float) -point.y());
  }

  public static Point3 toLocal(Vector3f point) {
    return new Point3(point.x, -point.z, point.y);
  }

  public static Buildings buildings(City city, int... buildings) {
    return BuildingMesh.of(city, buildings);
  }

  /**
   * The buildings in square tiles, few enough to draw each in one call. Those beyond the city's
   * area join the nearest tile.
   */
  public static List<Buildings> buildingTiles(City city) {
    Rect area = city.area();
    double sideM = Math.max(LEAST_TILE_M, Math.max(area.width(), area.depth()) / MOST_TILES_ACROSS);
    Map<Integer, IntStream.Builder> tiles = new TreeMap<>();
    for (int building = 0; building < city.buildingCount(); building++) {
      Rect bounds = city.footprints().bounds(building);
      int column = tileIndex((bounds.centreX() - area.minX()) / sideM);
      int row = tileIndex((bounds.centreY() - area.minY()) / sideM);
      tiles
          .computeIfAbsent(row * MOST_TILES_ACROSS + column, unused -> IntStream.builder())
          .add(building);
    }
    return tiles.values().parallelStream()
        .map(tile -> buildings(city, tile.build().toArray()))
        .toList();
  }

  /** All the ground, out to the horizon. */
  public static Mesh ground(Terrain terrain, Rect area) {
    return GroundMesh.of(terrain, area);
  }

  /** A sheet that follows the ground at a height above it. */
  public static Mesh sheet(Terrain terrain, Rect bounds, double heightM) {
    return GroundMesh.sheet(terrain, bounds, heightM);
  }

  public static Mesh drone() {
    return DroneMesh.build();
  }

  /** Walls with a lid. */
  public static Mesh noFlyZones(Instance instance) {
    MeshBuilder mesh = new MeshBuilder();
    for (ZoneSolid solid : ZoneSolid.allOf(instance)) {
      boolean aloft = solid.isAloft();
      for (Coordinate[] ring : solid.outlines()) {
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

  /** Lines as square tubes, for programs that draw only surfaces. */
  public static Mesh tubes(List<List<Point3>> lines, double radiusM) {
    MeshBuilder mesh = new MeshBuilder();
    for (List<Point3> line : lines) {
      for (int i = 1; i < line.size(); i++) {
        addTube(mesh, toWorld(line.get(i - 1)), toWorld(line.get(i)), (float) radiusM);
      }
    }
    return mesh.build();
  }

  private static void addTube(MeshBuilder mesh, Vector3f from, Vector3f to, float radiusM) {
    Vector3f along = to.subtract(from).normalizeLocal();
    Vector3f out =
        along
            .cross(Math.abs(along.y) < 0.9 ? Vector3f.UNIT_Y : Vector3f.UNIT_X)
            .normalizeLocal()
            .multLocal(radiusM);
    int first = mesh.vertexCount();
    for (int side = 0; side < TUBE_SIDES; side++) {
      int start = mesh.vertex(toLocal(from.add(out)));
      mesh.vertex(toLocal(to.add(out)));
      int next = first + 2 * ((side + 1) % TUBE_SIDES);
      mesh.quad(start, next, next + 1, start + 1);
      out = along.cross(out);
    }
  }

  private static int tileIndex(double tiles) {
    return (int) Math.max(0, Math.min(MOST_TILES_ACROSS - 1, tiles));
  }
}
