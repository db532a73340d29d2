package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoverplan.Scenario;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Planning;
import org.hoverplan.study.StudyBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsAreSparedTest {
  private static final Path CASES = Path.of("src/test/resources/cases/tables");
  private static final Path MAP = CASES.resolve("map.geojson");

  @TempDir Path folder;

  @Test
  void aPlanDoesNotReplaceItsUsers() throws IOException {
    Path users = Files.copy(CASES.resolve("own-users.csv"), folder.resolve("users.csv"));

    assertRefused(plan("--users", users), "users.csv is an input");
    assertThat(users).hasSameBinaryContentAs(CASES.resolve("own-users.csv"));
    assertThat(folder.toFile().list()).containsExactly("users.csv");
  }

  @Test
  void aPlanDoesNotReplaceItsMapOrThePlanThatItRunsAgain() throws IOException {
    Path map = Files.copy(MAP, folder.resolve("plan.geojson"));
    assertRefused(Run.of("plan", "--map", map, "--out", folder), "plan.geojson is an input");

    assertThat(plan("--users", 3).exitCode()).isZero();
    assertRefused(Run.of("plan", folder, "--out", folder), "plan.json is an input");
    assertThat(plan("--users", 4).exitCode()).isZero();
  }

  @Test
  void aSingleOutputDoesNotReplaceAnInput() throws IOException {
    Path users = Files.copy(CASES.resolve("own-users.csv"), folder.resolve("u.csv"));
    Path map = Files.copy(MAP, folder.resolve("map.geojson"));

    assertRefused(
        Run.of("los-factor", "--map", MAP, "--users", users, "--height", 99, "--out", users),
        "u.csv is an input");
    assertRefused(Run.of("convert", map, "--out", map), "map.geojson is an input");
  }

  @Test
  void oneCommandDoesNotReplaceTheReportOfAnother() throws IOException {
    plan("--users", 3);
    String report = Files.readString(folder.resolve("report.html"));

    assertRefused(
        Run.of("compare", "--map", MAP, "--planners", "kmeans", "--out", folder),
        "another command");
    assertRefused(Run.of("calibrate", "--map", MAP, "--out", folder), "another command");
    assertThat(folder.resolve("report.html")).hasContent(report);

    Files.move(folder.resolve("plan.json"), folder.resolve("runs.csv"));
    Files.delete(folder.resolve("plan.geojson"));
    Files.delete(folder.resolve("users.csv"));
    assertRefused(plan("--users", 3), "another command");
  }

  @Test
  void aStudysTablesDoNotMakeAPlansReportItsOwn() throws IOException {
    plan("--users", 3);
    String report = Files.readString(folder.resolve("report.html"));
    StudyBuilder.of(Plans.read(folder).instance()).planner("kmeans").seeds(1).run().write(folder);

    assertRefused(compare(), "another command");
    assertThat(folder.resolve("report.html")).hasContent(report);
  }

  @Test
  void aResumedStudyKeepsAPlansReport() throws IOException {
    compare();
    Files.delete(folder.resolve("report.html"));
    plan("--users", 3);
    String report = Files.readString(folder.resolve("report.html"));

    assertRefused(compare(), "another command");
    assertThat(folder.resolve("report.html")).hasContent(report);
  }

  @Test
  void aPlansFilesDoNotMakeAStudysReportItsOwn() throws IOException {
    compare();
    String report = Files.readString(folder.resolve("report.html"));
    Scenario scenario = Scenario.defaults().with("users", 3).with("planner", "kmeans");
    Plans.write(Planning.run(Scenarios.load(scenario.with("map", MAP))), folder);

    assertRefused(plan("--users", 3), "another command");
    assertThat(folder.resolve("report.html")).hasContent(report);
  }

  private Run compare() {
    return Run.of(
        "compare",
        "--map",
        MAP,
        "--users",
        3,
        "--planners",
        "kmeans",
        "--runs",
        1,
        "--out",
        folder);
  }

  private Run plan(String flag, Object value) {
    return Run.of(
        "plan",
        "--map",
        MAP,
        "--planner",
        "kmeans",
        "--drones",
        1,
        "--set",
        "bound=false",
        flag,
        value,
        "--out",
        folder);
  }

  private static void assertRefused(Run run, String message) {
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
