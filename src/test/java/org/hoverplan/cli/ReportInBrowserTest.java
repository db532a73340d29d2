package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoverplan.testing.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plan's page as a reader meets it. */
class ReportInBrowserTest {
  private static final String GROUND = "#map-ground";
  private static final String DRONE = ".pane text[font-weight]";
  private static final String PANES_SHOWN =
      "[...document.querySelectorAll('.pane')].filter(p => p.offsetWidth).map(p => p.firstChild.textContent).join()";

  private static Browser browser;
  private static Path page;

  @BeforeAll
  static void plan(@TempDir Path folder) throws IOException {
    browser = new Browser();
    Path towers =
        Files.writeString(
            folder.resolve("towers.csv"),
            "id,lon,lat,status\n<img src=x>,-40.001,30,up\nruin,-39.999,30.001,down\n");
    Run run =
        Run.of(
            "plan",
            "--map",
            "maps/manhattan-grid.geojson",
            "--towers",
            towers,
            "--crowd",
            200,
            "--drones",
            2,
            "--planner",
            "kmeans",
            "--set",
            "crowd_trials=8",
            "--set",
            "bound=false",
            "--out",
            folder.resolve("out"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    page = folder.resolve("out/report.html");
  }

  @AfterEach
  void nothingFailedOrWasFetched() {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.eval("performance.getEntriesByType('resource').length").asInt()).isZero();
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theMapFollowsButtonsWheelAndMouseAndItsNamesKeepTheirSize() {
    openAtMap(1280);
    assertThat(box(".frame", "width")).isGreaterThan(1150);
    double width = box(GROUND, "width");
    double name = box(DRONE, "height");

    browser.click("[aria-label='Zoom in']");
    assertThat(box(GROUND, "width")).isCloseTo(2 * width, within(1.0));
    assertThat(box(DRONE, "height")).isCloseTo(name, within(2.0));

    double left = box(GROUND, "x");
    mouse("mousePressed", 600);
    mouse("mouseMoved", 680);
    mouse("mouseReleased", 680);
    assertThat(box(GROUND, "x")).isCloseTo(left + 80, within(1.0));

    browser.devTools(
        "Input.dispatchMouseEvent",
        Map.of("type", "mouseWheel", "x", 500, "y", 400, "deltaX", 0, "deltaY", -240));
    assertThat(500 - box(GROUND, "x")).isCloseTo(2 * (500 - left - 80), within(3.0));

    browser.click("[aria-label='Show the whole map']");
    assertThat(box(GROUND, "width")).isCloseTo(width, within(1.0));
  }

  @Test
  void aPhoneNeedsNoSidewaysScrollAndPinchesTheMap() {
    openAtMap(375);
    assertThat(browser.eval("document.documentElement.scrollWidth").asInt()).isEqualTo(375);
    double width = box(GROUND, "width");
    touch("touchStart", 150, 210);
    touch("touchMove", 120, 240);
    touch("touchMove", 90, 270);
    touch("touchEnd");
    assertThat(box(GROUND, "width")).isCloseTo(3 * width, within(0.1 * width));
  }

  @Test
  void aScreenFlipsBetweenBeforeAndAfterAndPaperShowsBothWhole() {
    openAtMap(1280);
    assertThat(browser.eval(PANES_SHOWN).asText()).isEqualTo("With drones");
    browser.click(".views button:last-child");
    assertThat(browser.eval(PANES_SHOWN).asText()).isEqualTo("Without drones");
    assertThat(browser.eval("document.querySelector('.pane:not(.behind)').textContent").asText())
        .contains("<img src=x>", "ruin (down)")
        .doesNotContain("d1");

    browser.click("[aria-label='Zoom in']");
    browser.showAsPrinted();
    assertThat(browser.eval(PANES_SHOWN).asText()).isEqualTo("With drones,Without drones");
    assertThat(
            browser.eval("getComputedStyle(document.querySelector('.world')).transform").asText())
        .isEqualTo("none");
    assertThat(box(".zoom", "width")).isZero();
  }

  private static void openAtMap(int width) {
    browser.open(page, width, 800);
    browser.eval("document.querySelector('.frame').scrollIntoView({block: 'center'})");
  }

  /** Read once the browser has drawn what came before. */
  private static double box(String selector, String measure) {
    JsonNode box =
        browser.eval(
            "new Promise(requestAnimationFrame).then(() => document.querySelector('%s').getBoundingClientRect())"
                .formatted(selector));
    return box.required(measure).asDouble();
  }

  private static void mouse(String type, int x) {
    browser.devTools(
        "Input.dispatchMouseEvent",
        Map.of("type", type, "x", x, "y", 400, "button", "left", "clickCount", 1));
  }

  private static void touch(String type, int... xs) {
    List<Map<String, Integer>> fingers =
        IntStream.range(0, xs.length).mapToObj(i -> Map.of("id", i, "x", xs[i], "y", 400)).toList();
    browser.devTools("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", fingers));
  }
}
