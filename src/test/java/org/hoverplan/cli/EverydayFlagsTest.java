package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.io.ScenarioKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The small commands and flags that no test of a feature passes through. */
class EverydayFlagsTest {
  private static final Path MAP = Path.of("src/test/resources/cases/tables/map.geojson");

  @TempDir Path folder;

  @Test
  void everyCommandHasHelpAndCompletion() {
    String completion = succeeded("completion").out();
    List<String> commands =
        List.copyOf(Commands.addTo(new picocli.CommandLine(new Main())).getSubcommands().keySet());

    assertThat(commands)
        .contains("plan", "skymap")
        .allSatisfy(
            command -> {
              assertThat(succeeded(command, "--help").out())
                  .contains("Usage: hoverplan " + command, "Example:");
              assertThat(completion).contains(command);
            });
  }

  @Test
  void listNamesWhatIsOnOfferAndEveryKey() {
    assertThat(succeeded("list").out())
        .contains("sum-rate", "skysearch", "knife-edge", "geojson")
        .doesNotContain("(plug-in)");
    assertThat(succeeded("list", "--keys").out().lines().map(line -> line.split(" ", 2)[0]))
        .containsAll(ScenarioKeys.all().keySet());
  }

  @Test
  void aMistypedCommandOrFlagGetsASuggestion() {
    assertThat(Run.of("plann"))
        .satisfies(
            run -> assertThat(run.exitCode()).isEqualTo(2),
            run -> assertThat(run.err()).contains("hoverplan plan"));
    assertThat(Run.of("plan", "--drone", 3).err()).contains("--drones");
  }

  @Test
  void usersInAProjectedSystemAreTheSameUsers() throws IOException {
    Path degrees = Files.writeString(folder.resolve("degrees.csv"), "id,lon,lat\na,2.351,48.8506");
    // The spherical Mercator formulas, on a radius of 6378137 m.
    double x = 6378137 * Math.toRadians(2.351);
    double y = 6378137 * Math.log(Math.tan(Math.toRadians(45 + 48.8506 / 2)));
    Path metres = Files.writeString(folder.resolve("metres.csv"), "id,x,y\na," + x + "," + y);

    assertThat(
            succeeded(
                    "los-factor",
                    "--map",
                    MAP,
                    "--height",
                    30,
                    "--users",
                    metres,
                    "--users-crs",
                    "EPSG:3857")
                .out())
        .isEqualTo(succeeded("los-factor", "--map", MAP, "--height", 30, "--users", degrees).out())
        .contains("a,0.");
  }

  @Test
  void convertKeepsTheCreditAndTheHeightOfALevel() throws IOException {
    Path levels =
        Files.writeString(
            folder.resolve("levels.geojson"),
            Files.readString(MAP).replaceAll("\"height\":[\\d.]+", "\"building:levels\":10"));
    Path converted = folder.resolve("converted.geojson");

    succeeded("convert", levels, "--level-height", 4, "--credit", "The town", "--out", converted);

    var info = new ObjectMapper().readTree(succeeded("info", converted, "--json").out());
    assertThat(info.path("max_height_m").asDouble()).isEqualTo(40);
    assertThat(info.path("credit").asText()).isEqualTo("The town");
  }

  private static Run succeeded(Object... args) {
    Run run = Run.of(args);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }
}
