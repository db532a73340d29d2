package org.hoverplan.io.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedTowersTest {
  private static final Path TOWN = Path.of("src/test/resources/releases/town.osm").toAbsolutePath();

  @TempDir Path folder;

  /** Plans with a file of towers, which is gone by the time that the plan is opened. */
  private Result save(String... settings) throws IOException {
    Path towers =
        Files.writeString(
            folder.resolve("towers.csv"),
            "id,lon,lat,height_m,azimuth,status\nm,-40.0013,30,,90,\nn,-39.9989,30.001,40,,\no,-40,29.999,,,down\n");
    Result result =
        Planning.run(
            Scenarios.load(
                Instances.scenario(
                        "map=" + TOWN,
                        "towers=" + towers,
                        "planner=kmeans",
                        "drones=2",
                        "bound=false",
                        "find_spare=false",
                        "crowd_trials=3")
                    .with(Instances.scenario(settings).given())));
    Plans.write(result, folder);
    Files.delete(towers);
    return result;
  }

  private JsonNode json() throws IOException {
    return PlanJsonValues.MAPPER.readTree(folder.resolve("plan.json").toFile());
  }

  @Test
  void savesWhomTowersServeAndRestoresItWithoutTheirFile() throws IOException {
    Result made = save("crowd=60", "demand_bps=3e6", "backhaul_bps=20e6");
    JsonNode plan = json();
    int byTowers = 0;
    for (JsonNode user : plan.path("users")) {
      if (user.path("tower").isTextual()) {
        byTowers++;
        assertThat(user.path("drone").isNull()).isTrue();
      }
    }
    assertThat(
            plan.path("towers").findValues("served_users").stream().mapToInt(JsonNode::asInt).sum())
        .isEqualTo(byTowers)
        .isPositive();
    assertThat(plan.path("towers").findValuesAsText("status")).containsExactly("up", "up", "down");
    assertThat(plan.at("/drones/0/backhaul_bps").asDouble()).isEqualTo(20e6);
    assertThat(plan.at("/drones/0/limited_by").asText())
        .isEqualTo(made.instance().limits(made.plan()).get(0).toString());
    assertThat(plan.at("/metrics/people_gained").asInt())
        .isEqualTo(made.evaluation().servedUsers() - made.servedWithoutDrones().orElseThrow());

    Result opened = SavedPlan.at(folder).open(Map.of());
    assertThat(opened.plan().association()).isEqualTo(made.plan().association());
    assertThat(opened.notes()).isEqualTo(made.notes());
    assertThat(opened.instance().towers().get(0).sector()).contains(new Tower.Sector(90, 0));
    assertThat(opened.analysis().headcount().orElseThrow().gained().orElseThrow().mean())
        .isCloseTo(
            made.analysis().headcount().orElseThrow().gained().orElseThrow().mean(), within(1e-9));
  }

  @Test
  void towersDownTakesTowersDownAndBringsThemBack() throws IOException {
    save("users=40", "towers_down=m,o");
    Result other = SavedPlan.at(folder).open(Map.of("towers_down", "n"));
    assertThat(other.instance().towers())
        .extracting(Tower::isUp)
        .containsExactly(true, false, false);
    assertThat(other.plan().association())
        .isEqualTo(other.instance().bestAssociation(other.plan().positions()));
    assertThat(SavedPlan.at(folder).instance(Map.of("towers_down", "none")).towers())
        .extracting(Tower::isUp)
        .containsExactly(true, true, false);
  }

  @Test
  void aMastThatWasRaisedOntoARoofStillFollowsTheDefaultHeight() throws IOException {
    Result made = save("users=5");
    var city = made.instance().city();
    var indoors = made.instance().with("indoor_share", 1).users().get(0).position();
    double[] lonLat = city.frame().toLonLat(indoors.x(), indoors.y());
    Path roof =
        Files.writeString(
            folder.resolve("roof.csv"), "lon,lat\n" + lonLat[0] + "," + lonLat[1] + "\n");
    Result raised = save("users=5", "towers=" + roof, "tower_height_m=2");
    Files.delete(roof);
    assertThat(raised.instance().inputs().warnings())
        .anyMatch(warning -> warning.contains("raised onto its roof"));
    assertThat(json().at("/towers/0/raised_from_m").asDouble()).isEqualTo(2);
    assertThat(
            SavedPlan.at(folder)
                .instance(Map.of("tower_height_m", "300"))
                .towers()
                .get(0)
                .position()
                .z())
        .isEqualTo(300);
  }

  @Test
  void aPlanThatNeedsNoDroneReopens() throws IOException {
    Result made =
        save("users=3", "demand_bps=1e4", "drones=auto", "planner=skysearch", "towers_down=m");
    assertThat(made.plan().positions()).isEmpty();
    Result opened = SavedPlan.at(folder).open(Map.of());
    assertThat(opened.plan()).isEqualTo(made.plan());
    assertThat(opened.objective()).isEqualTo(made.objective());
    assertThat(SavedPlan.at(folder).instance(Map.of("planner", "fixed")).drones()).isEmpty();
  }

  @Test
  void aChosenBaseStationKeepsItsSite() throws IOException {
    Result made =
        save(
            "users=20",
            "planner=skysearch",
            "skysearch.effort=0.05",
            "base_station=auto",
            "backhaul_bandwidth_hz=5e6");
    assertThat(json().at("/scenario/base_station").asText()).isNotEqualTo("auto");
    assertThat(SavedPlan.at(folder).open(Map.of()).instance().baseStation())
        .isEqualTo(made.instance().baseStation());
  }

  @Test
  void aPlanWithNoTowersSaysNothingOfThem() throws IOException {
    Plans.write(
        Planning.run(Scenarios.load(Instances.scenario("users=5", "planner=kmeans"))), folder);
    assertThat(json().toString().replace(folder.toString(), ""))
        .doesNotContain("tower", "rate_model", "gained", "backhaul_bps");
  }
}
