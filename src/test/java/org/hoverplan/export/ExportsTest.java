package org.hoverplan.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.city.Point3;
import org.hoverplan.io.Plans;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.GroundStation;
import org.hoverplan.problem.IllegalPlanException;
import org.hoverplan.problem.Instance;
import org.hoverplan.view.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
  @TempDir Path folder;

  private static String lonLat(Result plan, double x, double y) {
    double[] lonLat = plan.instance().city().frame().toLonLat(x, y);
    return lonLat[0] + "," + lonLat[1];
  }

  @Test
  void aPlanWithNoLaunchPointIsFlownFromOneThatTheCallerGives() {
    Result plan = Town.plan(folder);
    List<Point3> positions = plan.plan().positions();
    Path missions = folder.resolve("missions");
    assertThatThrownBy(() -> Exports.writeMissions(plan.instance(), positions, missions))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no launch point");

    Instance launched = plan.instance().with("launch", lonLat(plan, 100, 0));
    assertThatThrownBy(
            () -> Exports.writeMissions(launched, List.of(new Point3(0, 0, 80)), missions))
        .isInstanceOf(IllegalPlanException.class);
    assertThatThrownBy(() -> Exports.writeMissions(launched, List.of(), missions))
        .hasMessageContaining("0 positions for 1 drones");
    assertThat(missions).doesNotExist();

    assertThat(Exports.writeMissions(launched, positions, missions))
        .anyMatch(caution -> caution.contains("never been flown"));
    assertThat(missions.resolve("d1.plan")).content().contains("\"fileType\" : \"Plan\"");
  }

  @Test
  void everyKindOfFeatureReachesKmlGltfAndGeoJson() throws IOException {
    Result town = Town.plan(folder);
    Instance instance =
        town.instance().toBuilder()
            .set("launch", lonLat(town, 100, 0))
            .set("base_station", lonLat(town, -100, -100))
            .towers(
                List.of(
                    new Tower(
                        "tower",
                        new Point3(-150, 150, 30),
                        20,
                        20e6,
                        Optional.of(new Tower.Sector(90, 5)),
                        false)))
            .groundStations(List.of(new GroundStation("mast", new Point3(150, 150, 30), 0)))
            .build();
    Instance tethered = town.instance().with("tether_m", 150);
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    kinds.addAll(exportedKinds(Result.ofPositions(instance, town.plan().positions())));
    kinds.addAll(
        exportedKinds(
            Result.ofPositions(
                tethered,
                town.plan().positions().stream()
                    .map(tethered.airspace()::nearestAllowed)
                    .toList())));
    assertThat(kinds).containsExactly(Kind.values());
  }

  /** Checks that each of the plan's features is in every export, and returns their kinds. */
  private Set<Kind> exportedKinds(Result plan) throws IOException {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    assertThat(Exports.writeKml(plan, folder.resolve("a.kml")))
        .contains(folder.resolve("a-coverage.png"));
    assertThat(Exports.writeKml(plan, folder.resolve("a.kmz"))).isEmpty();
    Exports.writeGltf(plan, folder.resolve("a.glb"));
    Plans.write(plan, folder.resolve("out"));

    String kml = Files.readString(folder.resolve("a.kml"));
    String gltf = Files.readString(folder.resolve("a.glb"), StandardCharsets.ISO_8859_1);
    JsonNode geoJson = new ObjectMapper().readTree(folder.resolve("out/plan.geojson").toFile());
    for (Kind kind : Kind.values()) {
      List<Feature> features = new PlanFeatures(plan).of(kind).toList();
      for (Feature feature : features) {
        kinds.add(kind);
        assertThat(kml).contains("<Placemark><name>" + feature.name() + "</name>");
        assertThat(gltf)
            .contains("\"name\":\"" + (kind == Kind.LINK ? "Links of d1" : feature.name()) + "\"");
      }
      assertThat(geoJson.findValues("properties"))
          .filteredOn(properties -> properties.path("kind").asText().equalsIgnoreCase(kind.name()))
          .hasSize(kind == Kind.BACKHAUL ? 0 : features.size())
          .allMatch(properties -> properties.size() > 1);
    }
    assertThat(Pattern.compile("<styleUrl>#(.*?)<").matcher(kml).results())
        .allMatch(style -> kml.contains("<Style id=\"" + style.group(1) + "\">"));
    return kinds;
  }
}
