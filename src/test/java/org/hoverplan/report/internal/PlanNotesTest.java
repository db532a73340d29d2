package org.hoverplan.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.export.Exports;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Cities;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cautions are known by their words, so each is provoked here from the code that writes it. */
class PlanNotesTest {
  private static final List<Point3> DRONE = List.of(new Point3(-100, -100, 80));

  @TempDir Path folder;

  private static void assertIsCaution(Result result, String words) {
    PlanNotes notes = new PlanNotes(result);
    assertThat(notes.cautions(result.instance().inputs().warnings()))
        .filteredOn(note -> note.contains(words))
        .hasSize(1);
    assertThat(notes.ofPlan(new PlanAnswers(result))).noneMatch(note -> note.contains(words));
    assertThat(notes.ofInputs()).noneMatch(note -> note.contains(words));
  }

  /** On one building with no height, at 10 E, 50 N. */
  private Instance hamlet(String key, String otherKey) throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("hamlet.csv"),
            "wkt\n\"POLYGON((10 50,10.0005 50,10.0005 50.0003,10 50.0003,10 50))\"\n");
    return Instances.of(
        "map=" + map, "area=400", "users=3", "drones=1", "tether_m=100", key, otherKey);
  }

  private String zoneAt(double lon) throws IOException {
    return "no_fly="
        + Files.writeString(
            folder.resolve("zones.geojson"),
            """
            {"type": "Feature", "properties": {"id": "stage", "radius": 20},
             "geometry": {"type": "Point", "coordinates": [%s, 50.001]}}
            """
                .formatted(lon));
  }

  @Test
  void guessedHeightsAndWhatIsSaidOfTheZones() throws IOException {
    Result result = Result.ofPositions(hamlet(zoneAt(20), "no_fly_except=fair"), DRONE);
    assertIsCaution(result, "building heights");
    assertIsCaution(result, "Is longitude first?");
    assertIsCaution(result, "has no such zone");
  }

  @Test
  void aZoneLeftOpenWhichThePilotsOfASavedPlanAreToldOfToo() throws IOException {
    Result result = Result.ofPositions(hamlet(zoneAt(10.001), "no_fly_except=stage"), DRONE);
    assertIsCaution(result, "left open");
    Plans.write(result, folder.resolve("out"));
    assertThat(
            Exports.writeMissions(
                Plans.read(folder.resolve("out/plan.json")), folder.resolve("qgc")))
        .anyMatch(caution -> caution.contains("no fence guards them: stage"));
  }

  @Test
  void aSavedDroneThatHadToBeMovedWhichThePilotsAreToldOfToo() throws IOException {
    Plans.write(Result.ofPositions(hamlet("seed=1", "min_height_m=30"), DRONE), folder);
    Path file = folder.resolve("plan.json");
    JsonNode plan = new ObjectMapper().readTree(file.toFile());
    ((ObjectNode) plan.at("/drones/0")).put("height_m", 25);
    Files.writeString(file, plan.toString());

    Result moved = Plans.read(file);
    String words = "put in the airspace";
    assertIsCaution(moved, words);
    assertThat(Exports.writeMissions(moved, folder.resolve("qgc")))
        .anyMatch(caution -> caution.contains(words));
    assertThat(folder.resolve("qgc/briefing.html")).content().contains(words);
  }

  @Test
  void aBackhaulThatGrazesARoof() {
    // The station is 40 m up at the origin. The roof's edge at 50 m by 60 m hides all under 80 m.
    City city = Cities.of(Cities.box("wall", 50, -20, 60, 20, 0, 60));
    Instance instance =
        Instances.on(
                city,
                "problem=relay",
                "area=400",
                "base_station=10,50",
                "drones=1",
                "planner=fixed",
                "bound=false")
            .withUsers(Instances.usersAt(100, 10))
            .startingAt(List.of(new Point3(100, 0, 80.3)));
    assertIsCaution(Planning.run(instance), "link to the base station");
  }
}
