package org.hoverplan.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.cli.Run;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Result;
import org.hoverplan.testing.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BriefingInBrowserTest {
  private static final List<String> IDS = List.of("far", "<img src=x>");

  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void open() throws IOException {
    browser = new Browser();
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @CsvSource({"'launch=10,50', Pad, sorties", "tether_m=150, Anchor, Cable"})
  void eachPilotGetsOneWholeSheet(String flight, String padName, String ownWord)
      throws IOException {
    Path planFile = plan(flight);
    Result result = Plans.read(planFile);
    List<String> printed =
        Exports.writeMissions(result.instance(), result.plan().positions(), folder.resolve("qgc"));
    JsonNode drones = new ObjectMapper().readTree(planFile.toFile()).path("drones");

    browser.open(folder.resolve("qgc/briefing.html"), 360, 740);
    for (int drone = 0; drone < IDS.size(); drone++) {
      String sheet = browser.text(".sheet:nth-of-type(" + (drone + 1) + ")");
      JsonNode saved = drones.get(drone);
      assertThat(sheet)
          .startsWith("Drone " + IDS.get(drone))
          .contains(
              "Latitude, longitude",
              padName + ", on the ground\t" + latLon(saved.at("/flight/pad")),
              "Hover\t" + latLon(saved),
              "above the ground\t" + Math.round(saved.path("height_m").asDouble()) + " m",
              "permit above 120 m",
              ownWord);
      assertThat(seconds(sheet, "Takes off")).isEqualTo(saved.at("/flight/launch_s").asInt());
      assertThat(seconds(sheet, "Starts home") - seconds(sheet, "Reaches its hover"))
          .isEqualTo(saved.at("/flight/station_s").asInt());
      assertHoldsAllThatWasPrinted(sheet, printed, IDS.get(1 - drone));
    }
    assertThat(browser.eval("document.querySelectorAll('.sheet svg image').length").asInt())
        .isEqualTo(IDS.size());
    assertThat(browser.eval("document.images.length").asInt()).isZero();
    assertThat(browser.eval("document.documentElement.scrollWidth").asDouble())
        .isCloseTo(360, within(1.0));
    assertThat(browser.complaints()).isEmpty();

    browser.showAsPrinted();
    assertThat(sheetsOfPaper(8.27, 11.69)).as("on A4").isEqualTo(IDS.size());
    assertThat(sheetsOfPaper(8.5, 11)).as("on Letter").isEqualTo(IDS.size());
  }

  private static void assertHoldsAllThatWasPrinted(
      String sheet, List<String> printed, String otherId) {
    for (String line : printed) {
      if (line.toLowerCase(Locale.ROOT).contains("drone " + otherId)) {
        assertThat(sheet).doesNotContain(line);
      } else if (line.startsWith("For drone")) {
        for (String parameter : line.replaceAll(".*, set |\\.$", "").split(", ", -1)) {
          assertThat(sheet).contains(parameter.replace(' ', '\t') + "\t");
        }
      } else {
        assertThat(sheet).contains(line);
      }
    }
  }

  /** Two drones by 10 E, 50 N, one of them behind a no-fly zone. */
  private Path plan(String flight) throws IOException {
    Path drones =
        Files.writeString(
            folder.resolve("drones.csv"),
            "id,lon,lat,height_m\n%s,10.003,50,130\n%s,10,50.001,40\n".formatted(IDS.toArray()));
    Path zone =
        Files.writeString(
            folder.resolve("zone.geojson"),
            "{\"type\":\"Polygon\",\"coordinates\":[[[10.001,49.9995],[10.002,49.9995],[10.002,50.0005],[10.001,50.0005],[10.001,49.9995]]]}");
    Path scenario =
        Files.writeString(
            folder.resolve("job.yaml"),
            """
            area: 9.995,49.997,10.005,50.003
            users: 3
            planner: fixed
            bound: false
            find_spare: false
            hours: 6
            try_changes: false
            max_height_m: 140
            climb_mps: 2
            descent_mps: 1
            landing_mps: 0.4
            """);
    Path out = folder.resolve("plan");
    Run run =
        Run.of(
            "plan", scenario, "--drones", drones, "--no-fly", zone, "--set", flight, "--out", out);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return out.resolve("plan.json");
  }

  private static String latLon(JsonNode place) {
    return String.format(
        Locale.ROOT, "%.6f, %.6f", place.path("lat").asDouble(), place.path("lon").asDouble());
  }

  private static int seconds(String sheet, String event) {
    Matcher time = Pattern.compile(event + "\t(\\S+)").matcher(sheet);
    assertThat(time.find()).as(event).isTrue();
    return LocalTime.parse("0" + time.group(1)).toSecondOfDay();
  }

  private static long sheetsOfPaper(double widthInches, double heightInches) {
    JsonNode pdf =
        browser.devTools(
            "Page.printToPDF", Map.of("paperWidth", widthInches, "paperHeight", heightInches));
    String text = new String(Base64.getDecoder().decode(pdf.path("data").asText()), ISO_8859_1);
    return Pattern.compile("/Type /Page\\b").matcher(text).results().count();
  }
}
