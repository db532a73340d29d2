package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlansTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

  @TempDir Path folder;

  private Path savedOnOwnMap() throws IOException {
    Path map = Files.copy(FORMAT_1.resolve("block.geojson"), folder.resolve("city.geojson"));
    Plans.write(
        Planning.run(Instances.of("map=" + map, "users=8", "planner=kmeans")),
        folder.resolve("out"));
    return folder.resolve("out/plan.json");
  }

  @ParameterizedTest
  @EnumSource(Problem.class)
  void aPlanOpensWhole(Problem problem) {
    Result saved =
        Planning.run(
            Scenarios.load(
                Scenarios.read(FORMAT_1.resolve("scenario.yaml")).with("problem", problem)));
    Plans.write(saved, folder);
    Result opened = Plans.read(folder);
    assertThat(opened.objective()).isCloseTo(saved.objective(), withinPercentage(1e-5));
    assertThat(opened.notes()).isEqualTo(saved.notes());
    assertThat(opened.instance().drones()).isEqualTo(saved.instance().drones());
    assertThat(
            List.of(
                opened.plan(),
                opened.history(),
                opened.counts(),
                opened.instance().users(),
                opened.instance().groundStations()))
        .usingRecursiveComparison()
        .withEqualsForType(
            (a, b) -> Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(b)), Double.class)
        .isEqualTo(
            List.of(
                saved.plan(),
                saved.history(),
                saved.counts(),
                saved.instance().users(),
                saved.instance().groundStations()));
    assertThat(opened.analysis().spread()).isPresent();
    assertThat(opened.gap().orElseThrow()).isCloseTo(saved.gap().orElseThrow(), within(1e-6));
    assertThat(opened.instance().airspace().noFlyZones()).hasSize(1);
  }

  @Test
  void aPlanWithNoMapAndEditsByHandOpens() {
    Instance instance =
        Instances.of("area=139.69,35.68,139.70,35.69")
            .withUsers(Instances.usersAt(5, 5, 90, -40))
            .withFleetOf(1);
    Result edited = Result.ofPositions(instance, List.of(instance.city().pointAt(10, 20, 70)));
    Plans.write(edited, folder);
    Result opened = Plans.read(folder);
    assertThat(opened.instance().users()).hasSize(2);
    assertThat(opened.plan().positions().get(0).distanceTo(edited.plan().positions().get(0)))
        .isLessThan(1e-6);
  }

  /** These files were written by the first release, and must never be edited. */
  @Test
  void format1StaysReadable() {
    Result result = Plans.read(FORMAT_1.resolve("plan.json"));
    assertThat(result.objective()).isCloseTo(0.419486013861, withinPercentage(1e-4));
    assertThat(result.notes()).isEmpty();
    assertThat(result.instance().users()).hasSize(5);
    assertThat(result.plan().association().subchannelsOf(1)).hasSize(4);
    assertThat(result.analysis().bound()).isPresent();
    assertThat(Scenarios.load(Scenarios.read(FORMAT_1.resolve("scenario.yaml"))).drones())
        .isEqualTo(result.instance().drones());
  }

  @Test
  void aMovedMapIsNamedAndCanBeGivenAgain() throws IOException {
    Path plan = savedOnOwnMap();
    Path moved = Files.move(folder.resolve("city.geojson"), folder.resolve("moved.geojson"));
    assertThatThrownBy(() -> Plans.read(plan))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("no longer at", "city.geojson")
        .hasFieldOrPropertyWithValue("commandLineAdvice", "Give it with --map.");
    assertThat(Plans.read(plan, moved).notes())
        .singleElement()
        .asString()
        .startsWith("All demand is served");
  }

  @Test
  void aChangedMapIsNamedAndThePlanIsScoredOnIt() throws IOException {
    Path plan = savedOnOwnMap();
    Path map = folder.resolve("city.geojson");
    Files.writeString(map, Files.readString(map).replace("45", "245"));
    assertThatThrownBy(() -> Plans.read(plan))
        .hasMessageContaining("has changed")
        .hasFieldOrPropertyWithValue("commandLineAdvice", "Give it with --map.");
    assertThat(Plans.read(plan, map).notes()).anyMatch(note -> note.contains("another map"));
  }

  @Test
  void aNewerOrDamagedPlanIsRefused() throws IOException {
    Path plan = savedOnOwnMap();
    String text = Files.readString(plan);
    Files.writeString(plan, text.replace("\"format\": 1", "\"format\": 2"));
    assertThatThrownBy(() -> Plans.read(plan)).hasMessageContaining("newer Hoverplan");
    Files.writeString(plan, text.substring(0, text.length() / 2));
    assertThatThrownBy(() -> Plans.read(plan)).hasMessageContaining("cut short");
    Files.writeString(plan, text.replace("\"lat\"", "\"latitude\""));
    assertThatThrownBy(() -> Plans.read(plan)).hasMessageContaining("'lat' of d1 is not a number");
  }
}
