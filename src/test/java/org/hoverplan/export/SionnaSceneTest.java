package org.hoverplan.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.jme3.math.Ray;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Terrain;
import org.hoverplan.cli.Run;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SionnaSceneTest {
  @TempDir Path folder = Path.of("");

  /** Blocks on a slope that rises to the north-east. */
  private static Instance onSlope(String... settings) {
    City flat = Instances.blocks(1);
    List<Building> buildings =
        IntStream.range(0, flat.buildingCount()).mapToObj(flat::building).toList();
    Terrain slope =
        Terrain.of(new Grid(-2000, -2000, 2000, 2, 2), new float[] {100, 200, 300, 400});
    return Instances.on(City.of(Cities.FRAME, buildings, slope, "A \"map\""), settings);
  }

  private String inScene(String xpath) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            xpath,
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("scene.xml").toFile()));
  }

  private JsonNode radios() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("positions.json").toFile());
  }

  private List<Triangle> mesh(String name) throws Exception {
    String shape = "/scene/shape[@type='ply' and @id='mesh-" + name + "']";
    assertThat(inScene("/scene/bsdf[@id=" + shape + "/ref/@id]/@id")).startsWith("mat-itu_");
    byte[] file =
        Files.readAllBytes(folder.resolve(inScene(shape + "/string[@name='filename']/@value")));
    String header = new String(file, StandardCharsets.ISO_8859_1).split("(?<=end_header\n)", 2)[0];
    assertThat(header).startsWith("ply\nformat binary_little_endian 1.0\n");
    ByteBuffer body =
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(header.length());
    Vector3f[] vertices = new Vector3f[count(header, "vertex")];
    Arrays.setAll(
        vertices, unused -> new Vector3f(body.getFloat(), body.getFloat(), body.getFloat()));
    List<Triangle> faces = new ArrayList<>();
    for (int face = count(header, "face"); face > 0; face--) {
      assertThat(body.get()).isEqualTo((byte) 3);
      faces.add(
          new Triangle(vertices[body.getInt()], vertices[body.getInt()], vertices[body.getInt()]));
    }
    assertThat(body.hasRemaining()).isFalse();
    return faces;
  }

  private static int count(String header, String element) {
    return Integer.parseInt(header.replaceFirst("(?s).*element " + element + " (\\d+).*", "$1"));
  }

  private static Vector3f position(JsonNode radio) {
    JsonNode xyz = radio.path("position");
    return new Vector3f(xyz.get(0).floatValue(), xyz.get(1).floatValue(), xyz.get(2).floatValue());
  }

  /** The distance to the first face on the way, or infinity. */
  private static double firstHitM(List<Triangle> faces, Vector3f from, Vector3f direction) {
    Ray ray = new Ray(from, direction.normalize());
    return faces.stream()
        .mapToDouble(face -> ray.intersects(face.get1(), face.get2(), face.get3()))
        .min()
        .orElseThrow();
  }

  @Test
  void raysThroughTheFilesMeetWhatHoverplanSees() throws Exception {
    Instance instance = onSlope("users=60", "drones=2");
    City city = instance.city();
    List<Point3> drones = List.of(city.pointAt(-90, 40, 110), city.pointAt(70, -20, 90));
    assertThat(Exports.writeSionna(instance, drones, folder)).isEmpty();

    List<Triangle> buildings = mesh("buildings");
    List<Triangle> ground = mesh("ground");
    assertThat(ground).allMatch(face -> face.getNormal().z > 0.9);
    assertThat(radios().path("credit").asText()).isEqualTo(city.credit());
    Set<Boolean> outcomes = new HashSet<>();
    for (int user = 0; user < 60; user++) {
      JsonNode listed = radios().path("users").get(user);
      assertThat(listed.path("id").asText()).isEqualTo(instance.users().get(user).id());
      Vector3f from = position(listed);
      assertThat(firstHitM(ground, from, new Vector3f(0, 0, -1))).isCloseTo(1.5, within(1e-3));
      for (int drone = 0; drone < 2; drone++) {
        Vector3f way = position(radios().path("drones").get(drone)).subtract(from);
        boolean clear = firstHitM(buildings, from, way) > way.length();
        assertThat(clear)
            .isEqualTo(
                instance
                    .sight()
                    .orElseThrow()
                    .isClear(instance.users().get(user).position(), drones.get(drone)));
        outcomes.add(clear);
      }
    }
    assertThat(outcomes).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"8e8,medium_dry_ground,1", "2e9,medium_dry_ground,0", "28e9,concrete,1"})
  void theMaterialsSuitTheFrequencyOrItSaysSo(String hz, String ground, int cautions)
      throws Exception {
    assertThat(
            Exports.writeSionna(Instances.of("users=1", "frequency_hz=" + hz), List.of(), folder))
        .hasSize(cautions);
    assertThat(inScene("/scene/shape/ref/@id")).isEqualTo("mat-itu_" + ground);
    assertThat(inScene("count(/scene/shape)")).as("no empty mesh of buildings").isEqualTo("1");
  }

  @Test
  void theCommandTakesAMapAScenarioOrAPlan() throws Exception {
    assertThat(Run.of("export", "maps/suburban.geojson", "--to", "sionna", "--out", folder).err())
        .contains("has no drones");
    assertThat(mesh("buildings")).isNotEmpty();
    assertThat(radios().path("users")).isEmpty();

    Run.of("export", "scenarios/outage.yaml", "--crowd", 5, "--to", "sionna", "--out", folder);
    assertThat(radios().path("users")).hasSize(5);
    assertThat(radios().path("towers").findValuesAsText("status")).contains("up", "down");

    Plans.write(
        Result.ofPositions(Instances.of("users=3", "drones=1"), List.of(new Point3(10, 20, 60))),
        folder.resolve("plan"));
    Run.of("export", folder.resolve("plan"), "--to", "sionna", "--out", folder);
    assertThat(position(radios().path("drones").get(0))).isEqualTo(new Vector3f(10, 20, 60));
  }
}
