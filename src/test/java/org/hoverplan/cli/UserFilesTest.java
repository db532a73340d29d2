package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Airspace;
import org.hoverplan.report.internal.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and flags as people have them, from the command line to plan.json. */
class UserFilesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --drones tables/drones-altitude.csv         | /drones/0/power_dbm        | 20       | passed over altitude.
      --drones tables/drones-bandwidth.csv        | /drones/0/bandwidth_hz     | 20       | For MHz
      --set bandwidth_hz=20                       | /drones/0/bandwidth_hz     | 20       | write 20MHz
      --set demand_bps=5                          | /users/0/demand_bps        | 5        | write 5Mbps
      --drones 2 --set power_dbm=[20,21,22]       | /drones/1/power_dbm        | 21       | 3 values for a fleet of 2
      --set bandwidth_hz=20MHz                    | /drones/0/bandwidth_hz     | 20e6     |
      --set max_height_m=400ft                    | /scenario/max_height_m     | 121.92   |
      --drones auto --set target.served_share=95% | /scenario/target.served_share | 0.95  |
      --users tables/users-megabytes.csv          | /users/0/demand_bps        | 16e6     |
      """)
  void aValueIsReadAndASlipIsWarnedOf(String flags, String field, double value, String warning)
      throws IOException {
    Run run = plan("tables/map.geojson", flags);

    assertThat(saved(run).at(field).asDouble()).isEqualTo(value);
    assertThat(run.err().lines().filter(line -> line.startsWith("warning")))
        .hasSize(warning == null ? 0 : 1)
        .allMatch(line -> line.contains(warning));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "users-latlon-one-column.csv",
        "users.kml",
        "users-dms-spaces.csv",
        "users-pasted.txt",
        "users-letters-swapped.csv"
      })
  void theFirstUserIsAtTheGate(String file) throws IOException {
    JsonNode user = saved(plan("tables/map.geojson", "--users tables/" + file)).at("/users/0");

    assertThat(user.path("lon").asDouble()).isCloseTo(2.351, within(1e-9));
    assertThat(user.path("lat").asDouble()).isCloseTo(48.8506, within(2e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --area 2.35,2.354,48.85,48.8526    | W,S,E,N: did you mean 2.35,48.85,2.354,48.8526?
      --area 0,45,5,50                   | at most 200 km
      --users tables/users-short-row.csv | line 2: height_m is '2000000'. The row has fewer cells
      """)
  void aSlipIsRefused(String flags, String message) {
    Run run = plan("tables/map.geojson", flags);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "ed269.json, -Infinity, 150, 1, 50529",
    "ed318-circle.json, -Infinity, Infinity, 1, 5027",
    "zone-above-ceiling.json, 300, 900, 0, 336900000"
  })
  void aPublishedZoneGivesAPlanThatKeepsIt(
      String file, double floorM, double ceilingM, int inTheWay, double areaM2) throws IOException {
    JsonNode saved = saved(plan("zones/town.geojson", "--no-fly zones/" + file));
    Result plan = Plans.read(folder);
    Airspace airspace = plan.instance().airspace();

    assertThat(saved.path("no_fly_zones")).hasSize(1);
    assertThat(airspace.zones())
        .singleElement()
        .satisfies(
            zone -> {
              assertThat(zone.floor().metres()).isEqualTo(floorM);
              assertThat(zone.ceiling().metres()).isEqualTo(ceilingM);
              assertThat(zone.outline().getArea()).isCloseTo(areaM2, within(areaM2 / 200));
            });
    assertThat(airspace.noFlyZones()).hasSize(inTheWay);
    assertThat(plan.notes())
        .allMatch(
            note -> note.matches("(All demand is served|A metre's move|Drones? .* nobody).*"));
  }

  @Test
  void aZoneOverTheWholeAreaLeavesNoRoomUntilItIsExcepted() throws IOException {
    String flags =
        "--users 3 --no-fly zones/zone-above-ceiling.json --set min_height_m=400 --set max_height_m=500";

    assertThat(plan("zones/town.geojson", flags).err())
        .contains(
            "No position is allowed", "'Z3', closed from 300 m AGL to 900 m AGL", "no_fly_except")
        .doesNotContain("clearance_m");
    assertThat(
            saved(plan("zones/town.geojson", flags + " --set no_fly_except=[Z3,USPACE]"))
                .path("no_fly_zones"))
        .isEmpty();
  }

  @Test
  void aReopenedPlanHasWhatWasSaidOfItsZones() throws IOException {
    saved(plan("zones/town.geojson", "--users 3 --no-fly zones/zone-reversed.csv"));

    Result reopened = Plans.read(folder.resolve("plan.json"));

    assertThat(Reports.siteCautions(reopened.instance(), List.of()))
        .anyMatch(caution -> caution.contains("closed at every height (big)"));
  }

  @Test
  void aPlanWhoseZoneLimitsAreDamagedIsRefused() throws IOException {
    saved(plan("zones/town.geojson", "--users 3 --no-fly zones/ed269.json"));
    Path file = folder.resolve("plan.json");
    Files.writeString(file, Files.readString(file).replace("\"AGL\"", "\"up\""));

    assertThatThrownBy(() -> Plans.read(file)).hasMessageContainingAll("damaged", "AGL or AMSL");
  }

  private Run plan(String map, String flags) {
    Stream<Object> typed =
        Arrays.stream(("--map " + map + " " + flags).split(" ", -1))
            .map(word -> word.contains("/") ? CASES.resolve(word) : word);
    return Run.of(
        Stream.concat(
                Stream.of("plan", "--planner", "kmeans", "--set", "bound=false", "--out", folder),
                typed)
            .toArray());
  }

  private JsonNode saved(Run run) throws IOException {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return new ObjectMapper().readTree(folder.resolve("plan.json").toFile());
  }
}
