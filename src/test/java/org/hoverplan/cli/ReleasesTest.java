package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Evaluation;
import org.hoverplan.problem.Instance;
import org.hoverplan.radio.PathLossKeys;
import org.hoverplan.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * Holds what the releases mean. Their own builds gave the plans and figures in "releases", which
 * must never be edited. The plans' paths were made relative, and their histories cut to one step.
 */
class ReleasesTest {
  private static final Path RELEASES = Path.of("src/test/resources/releases");
  private static final Percentage CLOSE = withinPercentage(1e-3);

  static List<Path> plans() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASES)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("plans")
  void aSavedPlanKeepsItsFigures(Path file) throws IOException {
    JsonNode saved = json(file);
    Result result = Plans.read(file);
    Evaluation evaluation = result.evaluation();
    assertFigure(evaluation.objective(), saved.at("/metrics/objective"));
    assertFigure(evaluation.sumRateBps(), saved.at("/metrics/sum_rate_bps"));
    assertFigure(evaluation.losShare(), saved.at("/metrics/los_share"));
    for (int user = 0; user < saved.path("users").size(); user++) {
      JsonNode sinr = saved.path("users").path(user).path("sinr_db");
      evaluation.services().get(user).ifPresent(service -> assertFigure(service.sinrDb(), sinr));
    }
    assertThat(result.notes()).hasSize(saved.path("notes").size());
  }

  @ParameterizedTest
  @MethodSource("plans")
  void aSavedPlanPosesItsProblemAgain(Path file) {
    Result saved = Plans.read(file);
    Instance again = SavedPlan.at(file).instance(Map.of());
    assertThat(again.evaluate(saved.plan().positions()).sumRateBps())
        .isCloseTo(saved.instance().evaluate(saved.plan().positions()).sumRateBps(), CLOSE);
  }

  @ParameterizedTest
  @CsvSource({"coverage-crowd.json,1", "sum-rate-town.json,2"})
  void onlyAPlanMadeUnderRaysKeepsItsFormulas(String file, int rules) {
    Instance again =
        SavedPlan.at(RELEASES.resolve("90b6114/" + file)).instance(Map.of("path_loss", "rays"));
    assertThat(again.scenario().get(PathLossKeys.RAYS_RULES)).isEqualTo(rules);
  }

  @Test
  void theModelsNameMayBeInCapitals(@TempDir Path folder) throws IOException {
    Path plan = RELEASES.resolve("90b6114/coverage-crowd.json");
    String maps = Path.of("maps").toAbsolutePath().toString().replace('\\', '/');
    String text = Files.readString(plan).replace("../../../../../maps", maps);
    Path copy =
        Files.writeString(folder.resolve("plan.json"), text.replace("\"rays\"", "\"RAYS\""));
    assertThat(Plans.read(copy).evaluation()).isEqualTo(Plans.read(plan).evaluation());
  }

  /** These are the keys that the page on upgrading gives. */
  @Test
  void theFirstReleasesFlagsMeanTheSameWithItsDefaults() throws IOException {
    Path file = RELEASES.resolve("88947c3/sum-rate-town.json");
    Instance instance =
        Scenarios.load(
            Instances.scenario(
                "map=" + RELEASES.resolve("town.osm"),
                "users=12",
                "drones=3",
                "problem=sum-rate",
                "ground_stations_per_km2=20",
                "fading=rayleigh",
                "planner=kmeans",
                "bound=false",
                "estimate_heights=false",
                "map_rules=1",
                "drawn_on=anywhere",
                "indoor_loss=as-blocked"));
    assertFigure(Planning.run(instance).objective(), json(file).at("/metrics/objective"));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/releases/fixed-positions.csv", numLinesToSkip = 1)
  void scenariosAndFlagsKeepTheirFiguresAtFixedPositions(
      String flags,
      double objective,
      double predicted,
      int served,
      double sumRateBps,
      double losShare) {
    String fixed = " --planner fixed --drones drones.csv --set bound=false --set find_spare=false";
    String[] words =
        // The formulas of rays were corrected, and the page on upgrading gives this key.
        (flags.replace("path_loss=rays", "path_loss=rays --set rays.rules=1") + fixed)
            .replaceAll("[^= ]+\\.(yaml|osm|geojson|csv)", "src/test/resources/releases/$0")
            .split(" ", -1);
    Path file = words[0].startsWith("--") ? null : Path.of(words[0]);
    ScenarioFlags typed =
        CommandLine.populateCommand(
            new ScenarioFlags(), Arrays.copyOfRange(words, file == null ? 0 : 1, words.length));
    Result result = Planning.run(ScenarioFlags.load(file, typed.overrides()));
    assertThat(result.objective()).isCloseTo(objective, CLOSE);
    assertThat(result.predictedObjective()).isCloseTo(predicted, CLOSE);
    assertThat(result.evaluation().servedUsers()).isEqualTo(served);
    assertThat(result.evaluation().sumRateBps()).isCloseTo(sumRateBps, CLOSE);
    assertThat(result.evaluation().losShare()).isCloseTo(losShare, CLOSE);
  }

  private static void assertFigure(double value, JsonNode figure) {
    assertThat(figure.isNumber()).isTrue();
    assertThat(value).isCloseTo(figure.asDouble(), CLOSE);
  }

  private static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
