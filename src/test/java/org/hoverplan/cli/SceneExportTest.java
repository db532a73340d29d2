package org.hoverplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.export.Exports;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.report.internal.CoverageLayer;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.hoverplan.testing.Requires;
import org.hoverplan.testing.Tools;
import org.hoverplan.view.Pixels;
import org.hoverplan.view.Town;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** {@code export} to KML and glTF, read back by GDAL and by Khronos's validator. */
class SceneExportTest {
  private static final String ODD_ID = "<b>&\"é";

  @TempDir Path folder;
  private Result result;
  private Path plan;

  @BeforeEach
  void savePlan() {
    Instance town = Town.plan(folder).instance();
    double[] launch = town.city().frame().toLonLat(150, 0);
    Instance instance =
        town.toBuilder()
            .set("launch", launch[0] + "," + launch[1])
            .users(
                List.of(
                    new User(ODD_ID, Town.WEST, 1e6),
                    new User("east", Town.EAST, 1e6),
                    new User("greedy", Town.SOUTH, 1e12)))
            .noFlyZones(List.of(Cities.box("zone", 100, 120, 160, 180, 0, 1).footprint()))
            .build();
    result = Result.ofPositions(instance, List.of(Town.DRONE));
    plan = folder.resolve("plan");
    Plans.write(result, plan);
  }

  @Test
  void kmlHasEveryPartWhereItBelongs() throws Exception {
    Path file = export(plan, "kml", "my plan.kml");

    Document kml =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(Tools.run("ogrinfo", "-ro", "-q", file))
        .contains("Drones", "Users", "Links", "Routes", "No-fly zones");
    assertThat(text(kml, "//Folder[name='Users']/Placemark[1]/name")).isEqualTo(ODD_ID);
    assertThat(text(kml, "count(//Folder[name='Links']/Placemark)")).isEqualTo("2");
    assertThat(text(kml, "//Style[@id='drone-0']/LineStyle/color")).isEqualTo("ffb27200");
    String drone = text(kml, "//Folder[name='Drones']//coordinates");
    double[] at = Stream.of(drone.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    double[] lonLat = result.instance().city().frame().toLonLat(Town.DRONE.x(), Town.DRONE.y());
    assertThat(at).containsExactly(new double[] {lonLat[0], lonLat[1], 80}, within(1e-7));
    assertThat(text(kml, "//Placemark[name='Route of d1']//coordinates")).endsWith(" " + drone);

    BufferedImage overlay =
        ImageIO.read(folder.resolve(text(kml, "//GroundOverlay//href")).toFile());
    assertThat(pixel(overlay, kml, new Point3(0, 0, 0)).getAlpha()).as("indoors").isZero();
    Coverage coverage =
        Coverage.of(result.instance(), List.of(Town.DRONE), new Grid(140, 0, 2, 1, 1));
    Color shadowed =
        new Color(CoverageLayer.SINR.palette(result.instance()).applyAsInt(coverage.sinrDb(0)));
    assertThat(Pixels.difference(pixel(overlay, kml, new Point3(141, 1, 0)), shadowed))
        .isLessThan(4);
  }

  @Test
  void aKmzHoldsTheOverlayAndIsTheSameEachTime() throws Exception {
    Path file = export(plan, "kml", "plan.kmz");

    try (ZipFile kmz = new ZipFile(file.toFile())) {
      assertThat(kmz.stream().map(entry -> entry.getName()))
          .containsExactly("doc.kml", "coverage.png");
    }
    assertThat(export(plan, "kml", "again.kmz")).hasSameBinaryContentAs(file);
  }

  @Test
  void gltfIsValidAndHasEveryPartWhereItBelongs() throws Exception {
    JsonNode gltf = validated(export(plan, "gltf", "plan.glb"));

    Map<String, JsonNode> nodes = new HashMap<>();
    gltf.get("nodes").forEach(node -> nodes.put(node.get("name").asText(), node));
    assertThat(nodes).containsKeys("Ground", ODD_ID, "Links of d1", "Route of d1", "No-fly zones");
    assertThat(nodes.get("east").at("/extras/los").asText()).isEqualTo("false");
    assertThat(numbers(nodes.get("greedy").get("translation")))
        .containsExactly(new double[] {-30, 1.5, 120}, within(0.01));
    JsonNode tower = gltf.at("/meshes/" + nodes.get("Buildings 1").get("mesh") + "/primitives/0");
    assertThat(numbers(gltf.at("/accessors/" + tower.at("/attributes/POSITION") + "/max")))
        .containsExactly(new double[] {20, 100, 20}, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"map=maps/demo.geojson", "problem=relay"})
  void gltfIsValidWithAWholeCityAndWithNone(String setting) throws Exception {
    Path other = folder.resolve("other");
    Result placed =
        Planning.run(
            Scenarios.load(
                Instances.scenario(
                    "planner=kmeans", "users=6", "drones=2", "bound=false", setting)));
    Plans.write(placed, other);

    assertThat(validated(export(other, "gltf", "other.glb")).get("nodes").findValuesAsText("name"))
        .contains("d2", "u6");
  }

  @Test
  void binaryGltfIsNotGivenTheNameOfText() {
    Run run = Run.of("export", plan, "--to", "gltf", "--out", folder.resolve("plan.gltf"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(".glb");
  }

  private Path export(Path from, String format, String name) {
    Run run = Run.of("export", from, "--to", format, "--out", folder.resolve(name));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return folder.resolve(name);
  }

  @Test
  void aSceneWithTowersIsValidGltf() throws Exception {
    Path glb = folder.resolve("towers.glb");
    Exports.writeGltf(Town.planWithTowers(folder), glb);
    assertThat(validated(glb).get("nodes").findValuesAsText("name")).contains("Towers", "ruin");
  }

  /** The file's JSON chunk, once the validator has found no error and no warning. */
  private static JsonNode validated(Path glb) throws Exception {
    Path validator = Path.of(".ci", "node_modules", "gltf-validator").toAbsolutePath();
    Requires.that(Files.exists(validator), "the glTF validator is absent; .ci/run installs it");
    String script =
        "require(process.argv[1]).validateBytes(new Uint8Array(fs.readFileSync(process.argv[2]))).then(report => console.log(JSON.stringify(report.issues)))";
    JsonNode issues = new ObjectMapper().readTree(Tools.run("node", "-e", script, validator, glb));
    assertThat(issues.get("numErrors").asInt() + issues.get("numWarnings").asInt())
        .as(issues.toString())
        .isZero();
    byte[] bytes = Files.readAllBytes(glb);
    return new ObjectMapper()
        .readTree(
            new String(
                bytes,
                20,
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(12),
                UTF_8));
  }

  private Color pixel(BufferedImage overlay, Document kml, Point3 point) throws Exception {
    double[] lonLat = result.instance().city().frame().toLonLat(point.x(), point.y());
    return new Color(
        overlay.getRGB(
            (int) (overlay.getWidth() * share(kml, "west", "east", lonLat[0])),
            (int) (overlay.getHeight() * share(kml, "north", "south", lonLat[1]))),
        true);
  }

  private static double share(Document kml, String fromEdge, String toEdge, double degrees)
      throws Exception {
    double from = Double.parseDouble(text(kml, "//LatLonBox/" + fromEdge));
    return (degrees - from) / (Double.parseDouble(text(kml, "//LatLonBox/" + toEdge)) - from);
  }

  private static String text(Document kml, String xpath) throws Exception {
    return XPathFactory.newDefaultInstance().newXPath().evaluate(xpath, kml);
  }

  private static double[] numbers(JsonNode array) {
    return IntStream.range(0, array.size()).mapToDouble(i -> array.get(i).asDouble()).toArray();
  }
}
