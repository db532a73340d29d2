package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoverplan.testing.Requires;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossCommandTest {
  /** At latitude 0 a ten-thousandth of a degree east is 11.132 m. The block is 20 m high. */
  private static final String MAP =
"""
{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"height":20},"geometry":{"type":"Polygon",
"coordinates":[[[10.0004,-0.0001],[10.0006,-0.0001],[10.0006,0.0001],[10.0004,0.0001],[10.0004,-0.0001]]]}}]}
""";

  @TempDir Path folder = Path.of("");
  private Path map = Path.of("");

  @BeforeEach
  void writeMap() throws IOException {
    map = Files.writeString(folder.resolve("map.geojson"), MAP);
  }

  /** Free space over 111.32 m loses 79.4 dB at 2 GHz, and 20 dB more at 20 GHz. */
  @Test
  void eachLinkHasItsLossAtItsOwnFrequency() throws IOException {
    Path links =
        Files.writeString(
            folder.resolve("links.csv"),
"""
id,lon1,lat1,height1_m,lon2,lat2,height2_m,frequency_mhz
over,10,0,30,10.001,0,30,
through,10,0,10,10.001,0,10,
high,10,0,30,10.001,0,30,20000
""");
    Run run = Run.of("loss", "--map", map, "--links", links, "--set", "power_dbm=3");
    assertThat(run.out().lines())
        .containsExactly(
            "id,los,path_loss_db", "over,true,80.4", "through,false,99.4", "high,true,100.4");
    assertThat(run.err()).contains("power_dbm has no effect", "may be far wrong at 2 to 20 GHz");
  }

  @Test
  void usersAndDronesGiveEveryPair() throws IOException {
    Path users =
        Files.writeString(
            folder.resolve("users.csv"), "id,lon,lat,height_m\nann,10,0,10\nbob,10.0005,0,10\n");
    Path drones =
        Files.writeString(
            folder.resolve("drones.csv"), "id,lon,lat,height_m\nd1,10,0,110\nd2,10.0005,0,120\n");
    List<String> rows =
        Run.of("loss", "--map", map, "--users", users, "--drones", drones).out().lines().toList();
    assertThat(rows)
        .hasSize(5)
        .startsWith("id,los,path_loss_db,drone,user", "d1:ann,true,79.468,d1,ann");
    // 100 m to the roof, the roof's 11.8 dB, and 10 m indoors.
    assertThat(rows.get(4)).startsWith("d2:bob,false,96.3").endsWith(",d2,bob");
  }

  @Test
  void itTakesLinksOrPairsAndNotBoth() {
    assertThat(
            List.of(
                Run.of("loss", "--map", map),
                Run.of("loss", "--map", map, "--users", map),
                Run.of("loss", "--map", map, "--links", map, "--drones", map)))
        .allMatch(run -> run.exitCode() == 2 && run.err().contains("Give either --links"));
  }

  /**
   * The bounds that one set of defaults is held to: Duke's spread within routes, and Ottawa's
   * error.
   */
  @ParameterizedTest
  @CsvSource({"duke,true,9.5", "ottawa,false,13"})
  void raysIsNearWhatOthersMeasured(String set, boolean routeOffsets, double mostDb)
      throws IOException {
    Path links = Requires.shared("measurements/" + set + "-links.csv");
    List<String[]> measured =
        Files.readAllLines(links).stream().skip(1).map(line -> line.split(",")).toList();
    List<String> rows =
        Run.of(
                "loss",
                "--map",
                links.resolveSibling(set + ".geojson"),
                "--links",
                links,
                "--set",
                "path_loss=rays")
            .out()
            .lines()
            .skip(1)
            .toList();
    IntToDoubleFunction errorDb =
        i ->
            Double.parseDouble(rows.get(i).replaceAll(".*,", ""))
                - Double.parseDouble(measured.get(i)[8]);
    Map<String, Double> meanDb =
        IntStream.range(0, measured.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> measured.get(i)[9], Collectors.averagingDouble(errorDb::applyAsDouble)));
    double meanSquare =
        IntStream.range(0, measured.size())
            .mapToDouble(
                i ->
                    errorDb.applyAsDouble(i)
                        - (routeOffsets ? meanDb.getOrDefault(measured.get(i)[9], 0.0) : 0))
            .map(each -> each * each)
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(meanSquare)).isLessThan(mostDb);
  }
}
