package org.hoverplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.Scenario;
import org.hoverplan.benchmark.HeightsBenchmark;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.HeightOrigin;
import org.hoverplan.city.HeightSource;
import org.hoverplan.cli.Run;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Planning;
import org.hoverplan.problem.Instance;
import org.hoverplan.testing.Instances;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatedHeightsTest {
  @TempDir Path folder;

  /** Thirty blocks of 24 m in a row, and then these features. */
  private Path street(String... more) throws IOException {
    Stream<String> known =
        IntStream.range(0, 30)
            .mapToObj(i -> Sketch.feature("`height`:24", Sketch.ring(5 * i, 10, 5 * i + 4, 14)));
    return Sketch.map(folder, Stream.concat(known, Stream.of(more)).toArray(String[]::new));
  }

  private static Building last(City city) {
    return city.building(city.buildingCount() - 1);
  }

  @Test
  void theEstimateIsTheDefaultAndCountsAsAGuess() throws IOException {
    LoadedMap map = Maps.load(street(Sketch.feature("")), MapOptions.defaults());
    assertThat(last(map.city()).topHeightM()).isEqualTo(24);
    assertThat(last(map.city()).heightOrigin()).isEqualTo(HeightOrigin.ESTIMATED);
    assertThat(last(map.city()).heightSource()).isEqualTo(HeightSource.DEFAULT);
    assertThat(map.heightsNote()).contains("3.2% guessed", "1 estimated");
  }

  @Test
  void aDefaultHeightForcesAConstant() throws IOException {
    City city =
        Maps.load(street(Sketch.feature("")), MapOptions.defaults().withDefaultHeightM(10)).city();
    assertThat(last(city).topHeightM()).isEqualTo(10);
    assertThat(last(city).heightOrigin()).isEqualTo(HeightOrigin.DEFAULT);
  }

  @Test
  void aPartTakesTheEstimateOfItsOutlineAndARoofStaysLow() throws IOException {
    Path map =
        street(
            Sketch.feature("`building`:`yes`"),
            Sketch.feature("`building:part`:`yes`", Sketch.ring(1, 1, 2, 2)),
            Sketch.feature("`building`:`roof`", Sketch.ring(5, 0, 9, 4)));
    City city = Maps.load(map, MapOptions.defaults()).city();
    assertThat(city.building(31).topHeightM()).isEqualTo(24);
    assertThat(List.of(last(city).baseHeightM(), last(city).topHeightM()))
        .containsExactly(3.0, 3.5);
  }

  @Test
  void aPlanFromBeforeEstimatesKeepsItsHeights() throws IOException {
    Scenario scenario =
        Instances.scenario(
            "map=" + street(Sketch.feature("")),
            "planner=random",
            "users=5",
            "find_spare=false",
            "bound=false");
    Path plan = folder.resolve("plan.json");
    Plans.write(Planning.run(Scenarios.load(scenario)), folder);
    assertThat(last(Plans.read(plan).instance().city()).topHeightM()).isEqualTo(24);
    Files.writeString(
        plan, Files.readString(plan).replaceFirst("\"estimate_heights\" ?: true,", ""));
    assertThat(last(Plans.read(plan).instance().city()).topHeightM()).isEqualTo(10);
  }

  /**
   * An Esri grid of cells of 0.0001 degrees, with one value under the unknown block and another
   * round it.
   */
  private Path raster(String name, double onBlock, double elsewhere) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "ncols 200\nnrows 60\nxllcorner 9.998\nyllcorner 49.998\ncellsize 0.0001\n");
    for (int row = 39; row >= -20; row--) {
      for (int column = -20; column < 180; column++) {
        text.append(row >= 0 && row < 4 && column >= 0 && column < 4 ? onBlock : elsewhere)
            .append(' ');
      }
      text.append('\n');
    }
    return Files.writeString(folder.resolve(name + ".asc"), text);
  }

  @Test
  void aRasterGivesHeightsAboveTheGroundOrAsASurface() throws IOException {
    Path map = street(Sketch.feature("`building:levels`:2"));
    MapOptions above = MapOptions.defaults().withHeights(raster("above", 41, 0));
    MapOptions surface = MapOptions.defaults().withHeights(raster("surface", 341, 300));
    Path terrain = raster("terrain", 300, 300);
    for (MapOptions options :
        List.of(above, above.withTerrain(terrain), surface.withTerrain(terrain))) {
      City city = Maps.load(map, options).city();
      assertThat(last(city).topHeightM()).isCloseTo(41, within(1e-3));
      assertThat(last(city).heightOrigin()).isEqualTo(HeightOrigin.RASTER);
      assertThat(city.building(0).topHeightM()).isEqualTo(24);
    }
    assertThat(Maps.load(map, surface).warnings())
        .anyMatch(warning -> warning.contains("300 m off the ground"));
    assertThatThrownBy(() -> Maps.load(map, surface.withHeightsAsSurface(true)))
        .hasMessageContaining("terrain");
  }

  /** The grid's code for no data is -9999. */
  @ParameterizedTest
  @CsvSource({
    "40, -9999, 15, 40, heights above the ground",
    "40, 40, 15, 40, heights above the ground",
    "90, -9999, 130, 90, heights above the ground",
    "340, -9999, 300, 40, a surface",
    "55, 15, 15, 40, a surface",
    "55, 20, 15, 40, a surface"
  })
  void onlyGroundOrRoofsTooHighMakeASurface(
      double onBlock, double elsewhere, double terrainM, double heightM, String reading)
      throws IOException {
    Path map = Sketch.map(folder, Sketch.feature(""));
    MapOptions options =
        MapOptions.defaults()
            .withHeights(raster("heights", onBlock, elsewhere))
            .withTerrain(raster("terrain", terrainM, terrainM));
    LoadedMap loaded = Maps.load(map, options);
    assertThat(last(loaded.city()).topHeightM()).isCloseTo(heightM, within(1e-3));
    assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("is read as " + reading));
  }

  @Test
  void theSeaDoesNotMakeASurfaceLookLikeHeights() throws IOException {
    Path heights = raster("heights", 55, 15);
    Path terrain = raster("terrain", 15, 15);
    for (Path file : List.of(heights, terrain)) {
      List<String> lines = new ArrayList<>(Files.readAllLines(file));
      lines.subList(lines.size() - 19, lines.size()).replaceAll(row -> "0 ".repeat(200));
      Files.write(file, lines);
    }
    City city =
        Maps.read(
            Sketch.map(folder, Sketch.feature("")),
            MapOptions.defaults().withHeights(heights).withTerrain(terrain));
    assertThat(last(city).topHeightM()).isCloseTo(40, within(1e-3));
  }

  @Test
  void olderPlansKeepTheirHeightsTakenForASurface() throws IOException {
    MapOptions options =
        MapOptions.defaults()
            .withHeights(raster("heights", 40, -9999))
            .withTerrain(raster("terrain", 15, 15))
            .withRules(MapRules.ofVersion(2));
    assertThat(last(Maps.read(Sketch.map(folder, Sketch.feature("")), options)).topHeightM())
        .isCloseTo(25, within(1e-3));
  }

  @Test
  void withNoHeightFieldTheRasterComesFirst() throws IOException {
    Path map = street(Sketch.feature("`height`:9"));
    Run run = Run.of("info", map, "--height-field", "none", "--heights", raster("above", 41, 0));
    assertThat(run.out()).contains("1 from the raster", "41 m");
  }

  @Test
  void errorTrialsCanUseTheErrorOfTheEstimates() throws IOException {
    String[] blocks =
        IntStream.range(0, 100)
            .mapToObj(
                i -> {
                  int row = i / 10;
                  return Sketch.feature(
                      i % 3 == 0 ? "`height`:" + (10 + i * i % 70) : "",
                      Sketch.ring(i % 10 * 6, row * 4, i % 10 * 6 + 4, row * 4 + 3));
                })
            .toArray(String[]::new);
    Instance instance =
        Instances.of(
            "map=" + Sketch.map(folder, blocks),
            "planner=random",
            "problem=sum-rate",
            "users=20",
            "find_spare=false",
            "bound=false",
            "error.height_m=estimated",
            "error.trials=10");
    assertThat(instance.city().estimateErrorFactor()).isGreaterThan(1.2);
    Analysis.Spread spread = Planning.run(instance).analysis().spread().orElseThrow();
    assertThat(spread.p5()).isLessThan(spread.p95());
  }

  @Test
  void shinjukuWithATenthOfItsHeightsGetsNineLinksInTenRight() throws IOException {
    City truth = Maps.load(Requires.shared("maps/shinjuku.geojson"), MapOptions.defaults()).city();
    City city =
        Maps.load(HeightsBenchmark.withFewHeights(truth, 0, 1, folder), MapOptions.defaults())
            .city();
    assertThat(
            HeightsBenchmark.wrongShare(
                city,
                HeightsBenchmark.answeredLinks(
                    Requires.shared("answers/shinjuku-links.csv"), city)))
        .isLessThan(0.1);
  }
}
