package org.hoverplan.view.internal.export;

import com.jme3.math.Vector3f;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Sphere;
import com.jme3.util.BufferUtils;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.flight.FlightSchedule;
import org.hoverplan.internal.Png;
import org.hoverplan.io.internal.presentation.GlbFile;
import org.hoverplan.io.internal.presentation.GlbFile.Attribute;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.map.BaseMap;
import org.hoverplan.view.internal.content.SceneColours;
import org.hoverplan.view.internal.scene.BuildingMesh;
import org.hoverplan.view.internal.scene.BuildingTiles;
import org.hoverplan.view.internal.scene.DroneMesh;
import org.hoverplan.view.internal.scene.GroundMesh;
import org.hoverplan.view.internal.scene.NoFlyMesh;
import org.hoverplan.view.internal.scene.TubeMesh;
import org.hoverplan.view.internal.scene.WorldAxes;

/**
 * The viewer's own meshes as a glTF scene, with x east, y up and z south. The city and the plan are
 * separate nodes, so a ray tracer can take the city alone.
 */
final class GltfExport {
  private static final int GROUND_TEXELS = 2048;

  /**
   * Marks are sized to be seen with the whole area: a drone's radius is this share of its width.
   */
  private static final double DRONE_SHARE = 0.012;

  private final Result result;
  private final Instance instance;
  private final City city;
  private final GlbFile glb;
  private final float droneRadiusM;
  private final Map<Color, Integer> materials = new HashMap<>();
  private final Map<Color, Integer> droneMeshes = new HashMap<>();
  private final Map<Color, Integer> ballMeshes = new HashMap<>();

  GltfExport(Result result) {
    this.result = result;
    instance = result.instance();
    city = instance.city();
    glb = new GlbFile(city.credit());
    Rect area = instance.airspace().area();
    droneRadiusM = (float) Math.max(1, DRONE_SHARE * Math.max(area.width(), area.depth()));
  }

  /** Call it once. */
  void write(Path file) throws IOException {
    int cityNode = glb.addGroup("City", List.of(ground(), glb.addGroup("Buildings", buildings())));
    List<Integer> parts = new ArrayList<>();
    addGroup(
        parts,
        "Drones",
        IntStream.range(0, instance.drones().size()).mapToObj(this::drone).toList());
    addGroup(
        parts, "Users", IntStream.range(0, instance.users().size()).mapToObj(this::user).toList());
    addGroup(parts, "Links", links());
    addGroup(
        parts,
        "Routes",
        instance.airspace().flights(result.plan().positions()).map(this::routes).orElse(List.of()));
    addGroup(parts, "Stations", stations());
    addPainted(
        parts, "No-fly zones", NoFlyMesh.of(instance), Colours.faded(SceneColours.NO_FLY, 0.25));
    glb.write(
        file,
        List.of(cityNode, glb.addGroup("Plan", parts)),
        Map.of(
            "origin_lon",
            city.frame().originLon(),
            "origin_lat",
            city.frame().originLat(),
            "axes",
            "x east, y up, z south, in metres"));
  }

  private int ground() {
    Rect area = instance.airspace().area();
    Rect mapped = instance.hasMap() ? area.union(city.area()) : area;
    Rect bounds = mapped.grownBy(0.05 * Math.max(mapped.width(), mapped.depth()));
    Mesh mesh = GroundMesh.sheet(city.terrain(), bounds, 0);
    float[] positions = floats(mesh, VertexBuffer.Type.Position);
    float[] texture = new float[2 * mesh.getVertexCount()];
    for (int vertex = 0; vertex < mesh.getVertexCount(); vertex++) {
      texture[2 * vertex] = (float) ((positions[3 * vertex] - bounds.minX()) / bounds.width());
      texture[2 * vertex + 1] =
          (float) ((bounds.maxY() + positions[3 * vertex + 2]) / bounds.depth());
    }
    int texels = city.ground().isEmpty() ? 1 : GROUND_TEXELS;
    int material =
        glb.addMaterial("Ground", Png.of(new BaseMap(city).ground(bounds, texels, texels)));
    return glb.addNode(
        "Ground",
        glb.addMesh(
            "Ground",
            Map.of(
                Attribute.POSITION,
                positions,
                Attribute.NORMAL,
                unitNormals(mesh),
                Attribute.TEXCOORD_0,
                texture),
            indices(mesh),
            material));
  }

  private List<Integer> buildings() {
    List<Integer> tiles = new ArrayList<>();
    if (instance.hasMap()) {
      int material = glb.addMaterial("Buildings", new Color(0xf4f3f0));
      for (BuildingMesh tile : BuildingTiles.of(city)) {
        tiles.add(flat("Buildings " + (tiles.size() + 1), tile.faces(), material));
      }
    }
    return tiles;
  }

  private int drone(int drone) {
    int mesh = droneMeshes.computeIfAbsent(SceneColours.drone(drone), this::droneMesh);
    return glb.addNode(
        instance.drones().get(drone).id(),
        mesh,
        place(result.plan().positions().get(drone)),
        droneRadiusM,
        PlanProperties.ofDrone(result, drone));
  }

  /** A vertex's alpha is the share of the drone's own colour that it takes. */
  private int droneMesh(Color own) {
    Mesh mesh = DroneMesh.build();
    float[] rgba = floats(mesh, VertexBuffer.Type.Color);
    float[] tint = own.getRGBColorComponents(null);
    float[] colours = new float[3 * mesh.getVertexCount()];
    for (int i = 0; i < colours.length; i++) {
      float paint = rgba[4 * (i / 3) + i % 3];
      colours[i] = GlbFile.linear(paint + rgba[4 * (i / 3) + 3] * (tint[i % 3] - paint));
    }
    return glb.addMesh(
        "Drone",
        Map.of(
            Attribute.POSITION,
            floats(mesh, VertexBuffer.Type.Position),
            Attribute.NORMAL,
            unitNormals(mesh),
            Attribute.COLOR_0,
            colours),
        indices(mesh),
        material(Color.WHITE));
  }

  private int user(int index) {
    User user = instance.users().get(index);
    Color colour =
        result
            .evaluation()
            .services()
            .get(index)
            .map(service -> SceneColours.drone(service.drone()))
            .orElse(SceneColours.UNSERVED);
    return ball(user.id(), user.position(), colour, 0.22f, PlanProperties.ofUser(result, index));
  }

  private List<Integer> links() {
    List<Integer> nodes = new ArrayList<>();
    for (int drone = 0; drone < instance.drones().size(); drone++) {
      Point3 from = result.plan().positions().get(drone);
      List<List<Point3>> lines =
          Arrays.stream(result.plan().association().usersOf(drone))
              .mapToObj(user -> List.of(from, instance.users().get(user).position()))
              .toList();
      addPainted(
          nodes,
          "Links of " + instance.drones().get(drone).id(),
          TubeMesh.of(lines, 0.03 * droneRadiusM),
          SceneColours.drone(drone));
    }
    instance
        .baseStation()
        .ifPresent(
            station ->
                addPainted(
                    nodes,
                    "Backhaul",
                    TubeMesh.of(
                        result.plan().positions().stream().map(at -> List.of(station, at)).toList(),
                        0.07 * droneRadiusM),
                    SceneColours.BACKHAUL));
    return nodes;
  }

  private List<Integer> routes(FlightSchedule schedule) {
    List<Integer> nodes =
        new ArrayList<>(
            List.of(ball("Launch", schedule.launch(), SceneColours.INK, 0.4f, Map.of())));
    for (int drone = 0; drone < schedule.flights().size(); drone++) {
      addPainted(
          nodes,
          "Route of " + instance.drones().get(drone).id(),
          TubeMesh.of(
              List.of(schedule.flights().get(drone).route().waypoints()), 0.08 * droneRadiusM),
          SceneColours.route(drone));
    }
    return nodes;
  }

  private List<Integer> stations() {
    List<Integer> nodes = new ArrayList<>();
    instance
        .baseStation()
        .ifPresent(
            station ->
                nodes.add(ball("Base station", station, SceneColours.BACKHAUL, 0.5f, Map.of())));
    instance
        .groundStations()
        .forEach(
            station ->
                nodes.add(
                    ball(
                        station.id(),
                        station.position(),
                        SceneColours.STATION,
                        0.35f,
                        Map.of("power_dbm", station.powerDbm()))));
    return nodes;
  }

  /** {@code size} is a share of a drone's. */
  private int ball(String name, Point3 at, Color colour, float size, Map<String, ?> extras) {
    int mesh =
        ballMeshes.computeIfAbsent(
            colour,
            unused -> {
              Mesh sphere = new Sphere(8, 12, 1);
              return glb.addMesh(
                  "Ball",
                  Map.of(
                      Attribute.POSITION,
                      floats(sphere, VertexBuffer.Type.Position),
                      Attribute.NORMAL,
                      unitNormals(sphere)),
                  indices(sphere),
                  material(colour));
            });
    return glb.addNode(name, mesh, place(at), size * droneRadiusM, extras);
  }

  private void addGroup(List<Integer> nodes, String name, List<Integer> children) {
    if (!children.isEmpty()) {
      nodes.add(glb.addGroup(name, children));
    }
  }

  private void addPainted(List<Integer> nodes, String name, Mesh mesh, Color colour) {
    if (mesh.getTriangleCount() > 0) {
      nodes.add(flat(name, mesh, material(colour)));
    }
  }

  private int flat(String name, Mesh mesh, int material) {
    return glb.addNode(
        name,
        glb.addMesh(
            name,
            Map.of(Attribute.POSITION, floats(mesh, VertexBuffer.Type.Position)),
            indices(mesh),
            material));
  }

  private int material(Color colour) {
    return materials.computeIfAbsent(
        colour,
        unused -> glb.addMaterial("Paint %06x".formatted(colour.getRGB() & 0xffffff), colour));
  }

  private static float[] place(Point3 point) {
    return WorldAxes.of(point).toArray(null);
  }

  private static float[] floats(Mesh mesh, VertexBuffer.Type type) {
    return BufferUtils.getFloatArray(mesh.getFloatBuffer(type));
  }

  private static float[] unitNormals(Mesh mesh) {
    Vector3f[] normals = BufferUtils.getVector3Array(mesh.getFloatBuffer(VertexBuffer.Type.Normal));
    Arrays.stream(normals).forEach(Vector3f::normalizeLocal);
    return BufferUtils.getFloatArray(BufferUtils.createFloatBuffer(normals));
  }

  private static int[] indices(Mesh mesh) {
    return IntStream.range(0, mesh.getIndexBuffer().size())
        .map(mesh.getIndexBuffer()::get)
        .toArray();
  }
}
