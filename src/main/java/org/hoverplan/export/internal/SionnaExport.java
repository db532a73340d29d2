package org.hoverplan.export.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.export.internal.mesh.Meshes;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.network.Tower;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.radio.RadioKeys;

/**
 * A scene for Sionna RT: Mitsuba's XML with PLY meshes, and the radios' positions beside it. All is
 * in the city's frame, with x east, y north and z up, in metres.
 */
public final class SionnaExport {
  /** Sionna refuses a material of ITU-R P.2040 outside its range of frequencies. */
  private static final double LOWEST_HZ = 1e9;

  private static final double HIGHEST_FOR_GROUND_HZ = 10e9;
  private static final double HIGHEST_FOR_CONCRETE_HZ = 100e9;
  private static final double GROUND_MARGIN_M = 50;
  private static final String CONCRETE = "concrete";

  /** Sionna knows a material by its id. The colour is only for Mitsuba and Blender. */
  private static final String MATERIAL =
      """
        <bsdf type="twosided" id="mat-itu_%s">
          <bsdf type="diffuse">
            <rgb name="reflectance" value="0.5 0.5 0.5"/>
          </bsdf>
        </bsdf>
      """;

  private static final String SHAPE =
      """
        <shape type="ply" id="mesh-%1$s">
          <string name="filename" value="meshes/%1$s.ply"/>
          <boolean name="face_normals" value="true"/>
          <ref id="mat-itu_%2$s" name="bsdf"/>
        </shape>
      """;

  private record Part(String name, String material, PlyMesh mesh) {}

  private final Instance instance;
  private final City city;
  private final List<Point3> positions;
  private final double frequencyHz;

  /** {@code positions} has one for each drone, or none. */
  public SionnaExport(Instance instance, List<Point3> positions) {
    this.instance = instance;
    this.positions = positions;
    city = instance.city();
    frequencyHz = instance.scenario().get(RadioKeys.FREQUENCY);
  }

  /** Writes all the files or none, and returns what their user should know. */
  public List<String> write(Path folder) {
    String soil = frequencyHz <= HIGHEST_FOR_GROUND_HZ ? "medium_dry_ground" : CONCRETE;
    List<Part> parts =
        Stream.of(new Part("ground", soil, ground()), new Part("buildings", CONCRETE, buildings()))
            .filter(part -> !part.mesh().isEmpty())
            .toList();
    try (OutputFiles files = new OutputFiles()) {
      parts.forEach(
          part ->
              files.add(
                  folder.resolve("meshes").resolve(part.name() + ".ply"), part.mesh()::write));
      files.addText(folder.resolve("scene.xml"), scene(parts));
      files.addText(folder.resolve("positions.json"), radios().toPrettyString() + "\n");
      files.commit();
    }
    return cautions();
  }

  private static String scene(List<Part> parts) {
    StringBuilder xml = new StringBuilder("<scene version=\"2.1.0\">\n");
    parts.stream().map(Part::material).distinct().map(MATERIAL::formatted).forEach(xml::append);
    parts.forEach(part -> xml.append(SHAPE.formatted(part.name(), part.material())));
    return xml + "</scene>\n";
  }

  /** Under every building and every radio. */
  private PlyMesh ground() {
    Rect area = instance.airspace().area();
    Rect bounds =
        Stream.of(
                positions.stream(),
                instance.users().stream().map(User::position),
                instance.towers().stream().map(Tower::position),
                instance.groundStations().stream().map(GroundStation::position),
                instance.baseStation().stream())
            .flatMap(points -> points.map(at -> Rect.centred(at.x(), at.y(), 0, 0)))
            .reduce(instance.hasMap() ? area.union(city.extent()) : area, Rect::union);
    PlyMesh mesh = new PlyMesh();
    mesh.add(Meshes.sheet(city.terrain(), bounds.grownBy(GROUND_MARGIN_M), 0));
    return mesh;
  }

  private PlyMesh buildings() {
    PlyMesh mesh = new PlyMesh();
    for (int building = 0; building < city.buildingCount(); building++) {
      mesh.add(Meshes.buildings(city, building).faces());
    }
    return mesh;
  }

  private ObjectNode radios() {
    ObjectNode root =
        new ObjectMapper()
            .createObjectNode()
            .put("axes", "x east, y north, z up, in metres")
            .put("origin_lon", city.frame().originLon())
            .put("origin_lat", city.frame().originLat())
            .put("credit", city.credit())
            .put("frequency_hz", frequencyHz);
    ArrayNode drones = root.putArray("drones");
    for (int i = 0; i < positions.size(); i++) {
      Drone drone = instance.drones().get(i);
      add(drones, drone.id(), positions.get(i)).put("power_dbm", drone.powerDbm());
    }
    ArrayNode towers = root.putArray("towers");
    for (Tower tower : instance.towers()) {
      ObjectNode node =
          add(towers, tower.id(), tower.position())
              .put("power_dbm", tower.powerDbm())
              .put("status", tower.isUp() ? "up" : "down");
      tower
          .sector()
          .ifPresent(
              sector ->
                  node.put("azimuth_deg", sector.azimuthDeg()).put("tilt_deg", sector.tiltDeg()));
    }
    ArrayNode stations = root.putArray("ground_stations");
    for (GroundStation station : instance.groundStations()) {
      add(stations, station.id(), station.position()).put("power_dbm", station.powerDbm());
    }
    instance.baseStation().ifPresent(at -> place(root.putObject("base_station"), at));
    ArrayNode users = root.putArray("users");
    for (User user : instance.users()) {
      add(users, user.id(), user.position()).put("indoors", isIndoors(user));
    }
    return root;
  }

  private static ObjectNode add(ArrayNode list, String id, Point3 at) {
    ObjectNode node = list.addObject().put("id", id);
    place(node, at);
    return node;
  }

  /** To a tenth of a millimetre, which is about what the meshes' floats hold. */
  private static void place(ObjectNode node, Point3 at) {
    DoubleStream.of(at.x(), at.y(), at.z())
        .map(metres -> Math.round(metres * 1e4) / 1e4)
        .forEach(node.putArray("position")::add);
  }

  private boolean isIndoors(User user) {
    return city.buildingAt(user.position()).isPresent();
  }

  private List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (frequencyHz < LOWEST_HZ || frequencyHz > HIGHEST_FOR_CONCRETE_HZ) {
      cautions.add(
          "Sionna's concrete is for 1 to 100 GHz, and the scenario is at %s GHz. Give the scene's objects materials of your own before you set its frequency."
              .formatted(Decimals.digits(frequencyHz / 1e9, 4)));
    } else if (frequencyHz > HIGHEST_FOR_GROUND_HZ) {
      cautions.add("The ground is of concrete, since Sionna's soils end at 10 GHz.");
    }
    long indoors = instance.users().stream().filter(this::isIndoors).count();
    if (indoors > 0) {
      cautions.add(
          "Users indoors: "
              + indoors
              + ". The buildings are empty shells, with no windows, floors or inner walls.");
    }
    return cautions;
  }
}
