package org.hoverplan.export.internal;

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
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.export.internal.GlbFile.Attribute;
import org.hoverplan.export.internal.mesh.Meshes;
import org.hoverplan.internal.Png;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.report.internal.map.BaseMap;

/**
 * The viewer's own meshes as a glTF scene, with x east, y up and z south. The city and the plan are
 * separate nodes, so a ray tracer can take the city alone.
 */
public final class GltfExport {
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

  public GltfExport(Result result) {
    this.result = result;
    instance = result.instance();
    city = instance.city();
    glb = new GlbFile(city.credit());
    Rect area = instance.airspace().area();
    droneRadiusM = (float) Math.max(1, DRONE_SHARE * Math.max(area.width(), area.depth()));
  }

  /** Call it once. */
  public void write(Path file) throws IOException {
    int cityNode = glb.addGroup("City", List.of(ground(), glb.addGroup("Buildings", buildings())));
    List<Integer> parts = new ArrayList<>();
    PlanFeatures plan = new PlanFeatures(result);
    plan.byFolder().forEach((name, features) -> parts.add(group(name, features)));
    addMasts(parts, plan);
    addPainted(
        parts,
        "No-fly zones",
        Meshes.noFlyZones(instance),
        Colours.faded(Style.NO_FLY.colour(), 0.25));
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
    Mesh mesh = Meshes.sheet(city.terrain(), bounds, 0);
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
      for (Meshes.Buildings tile : Meshes.buildingTiles(city)) {
        tiles.add(flat("Buildings " + (tiles.size() + 1), tile.faces(), material));
      }
    }
    return tiles;
  }

  /** A node for each point. Lines of one name share a mesh, as do the links of one drone. */
  private int group(String name, List<Feature> features) {
    List<Integer> nodes = new ArrayList<>();
    Map<String, List<Feature>> bundles = new LinkedHashMap<>();
    features.stream().filter(feature -> !feature.isLine()).forEach(point -> nodes.add(node(point)));
    features.stream()
        .filter(Feature::isLine)
        .sorted(Comparator.comparing(Feature::kind).thenComparingInt(Feature::drone))
        .forEach(
            line -> bundles.computeIfAbsent(bundleOf(line), unused -> new ArrayList<>()).add(line));
    bundles.forEach(
        (bundle, lines) -> {
          double radiusM = Style.of(lines.get(0)).modelSize() * droneRadiusM;
          Mesh tubes = Meshes.tubes(lines.stream().map(Feature::points).toList(), radiusM);
          addPainted(nodes, bundle, tubes, Style.colourOf(lines.get(0)));
        });
    return glb.addGroup(name, nodes);
  }

  private String bundleOf(Feature line) {
    if (line.isServedByTower()) {
      return "Links of towers";
    }
    return line.kind() == Kind.LINK
        ? "Links of " + instance.drones().get(line.drone()).id()
        : line.name();
  }

  /** A tower's antenna is a ball, and this is the pole under it. */
  private void addMasts(List<Integer> nodes, PlanFeatures features) {
    List<List<Point3>> poles =
        features.masts().stream()
            .map(Feature::position)
            .filter(top -> city.heightOf(top) > 0)
            .map(top -> List.of(top, city.pointAt(top.x(), top.y(), 0)))
            .toList();
    addPainted(
        nodes,
        "Masts",
        Meshes.tubes(poles, Style.SECTOR.modelSize() * droneRadiusM),
        Colours.TOWER);
  }

  private int node(Feature point) {
    Color colour =
        point.kind() == Kind.BASE_STATION ? Style.BACKHAUL.colour() : Style.colourOf(point);
    return glb.addNode(
        point.name(),
        point.kind() == Kind.DRONE
            ? droneMeshes.computeIfAbsent(colour, this::droneMesh)
            : ballMeshes.computeIfAbsent(colour, this::ballMesh),
        Meshes.toWorld(point.position()).toArray(null),
        (float) Style.of(point).modelSize() * droneRadiusM,
        point.properties().get());
  }

  /** A vertex's alpha is the share of the drone's own colour that it takes. */
  private int droneMesh(Color own) {
    Mesh mesh = Meshes.drone();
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

  private int ballMesh(Color colour) {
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
