package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovedProjectTest {
  private static final Path CASES = Path.of("src/test/resources/cases/tables");

  @TempDir Path folder;
  private Path project;

  @BeforeEach
  void planInAProject() throws IOException {
    project = folder.resolve("project");
    Path data = Files.createDirectories(project.resolve("data"));
    String zone = "{\"type\":\"Point\",\"coordinates\":[2.351,48.8506],\"extent\":{\"radius\":30}}";
    Run run =
        Run.of(
            "plan",
            "--planner",
            "kmeans",
            "--set",
            "bound=false",
            "--out",
            project.resolve("out"),
            "--map",
            Files.copy(CASES.resolve("map.geojson"), data.resolve("map.geojson")),
            "--users",
            Files.copy(CASES.resolve("own-users.csv"), data.resolve("users.csv")),
            "--drones",
            Files.copy(CASES.resolve("drones-altitude.csv"), data.resolve("drones.csv")),
            "--no-fly",
            Files.writeString(data.resolve("zone.json"), zone));
    assertThat(run.exitCode()).as(run.err()).isZero();
    project = Files.move(project, folder.resolve("moved"));
  }

  @Test
  void itsPlanFindsItsFiles() throws IOException {
    assertThat(Plans.read(project.resolve("out")).notes())
        .singleElement()
        .asString()
        .startsWith("All demand is served");

    Files.writeString(project.resolve("data/users.csv"), "id,lon,lat\nnew,2.3512,48.8506");
    assertThat(planAgain().users()).extracting(User::id).containsExactly("new");
  }

  @Test
  void whatThePlanListsStandsInForFilesThatAreGone() throws IOException {
    for (String name : List.of("users.csv", "drones.csv", "zone.json")) {
      Files.delete(project.resolve("data").resolve(name));
    }

    Instance again = planAgain();

    assertThat(again.users()).extracting(User::id).containsExactly("gate");
    assertThat(again.drones())
        .extracting(Drone::id, Drone::powerDbm)
        .containsExactly(tuple("alpha", 20.0));
    assertThat(again.airspace().zones()).hasSize(1);
    assertThat(folder.resolve("again/plan.json")).content().contains("users.csv is gone");
  }

  @Test
  void aProgramCannotSaveThePlanOverItsUsers() {
    Result plan = Plans.read(project.resolve("out"));

    assertThatThrownBy(() -> Plans.write(plan, project.resolve("data")))
        .hasMessageContaining("users.csv is an input");
  }

  private Instance planAgain() {
    Run run = Run.of("plan", project.resolve("out"), "--out", folder.resolve("again"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return Plans.read(folder.resolve("again")).instance();
  }
}
