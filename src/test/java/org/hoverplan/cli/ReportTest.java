package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String MAP = " --map maps/manhattan-grid.geojson";

  @TempDir Path folder;

  @Test
  void aPlansPageShowsItsFiguresAndKeepsTextAsText() throws Exception {
    Path sites = folder.resolve("sites.csv");
    Files.writeString(sites, "id,lon,lat\n<b>%s&,-40,30\nplain,-40,30.001\n");
    String page = report("plan --planner fixed" + MAP, "--users", sites, "--drones", sites);
    assertThat(page)
        .contains("2 drones for 2 users", "&lt;b&gt;%s&amp;", "Traffic carried")
        .doesNotContain("<b>%s");
    assertThat(charts()).contains("map.svg", "load.svg");
  }

  @Test
  void aChartThatWouldBeFlatIsLeftOut() throws Exception {
    assertThat(report("plan --planner kmeans --users 5 --drones 2 --set demand_bps=1000" + MAP))
        .contains("5 of 5");
    assertThat(charts()).contains("efficiency.svg").doesNotContain("rates.svg", "convergence.svg");
    assertThat(report("plan --planner kmeans --users 5 --drones 2 --set gateway_bps=3e6" + MAP))
        .contains("3 of 5");
    assertThat(charts()).doesNotContain("rates.svg");

    report("plan --planner kmeans --users 5 --drones 2 --problem sum-rate" + MAP);
    assertThat(charts()).contains("rates.svg").doesNotContain("sinr.svg");
  }

  @Test
  void aCoveragePlanShowsEveryonesSinrAgainstTheThreshold() throws Exception {
    assertThat(report("plan --planner kmeans --problem coverage --users 20 --drones 2" + MAP))
        .contains("People covered", "SINR (dB)", "threshold");
  }

  @Test
  void aPlansPageIsTheSameAtAnyThreadCount() throws Exception {
    String command = "plan --planner kmeans --users 20 --drones 2" + MAP;
    assertThat(report(command + " --threads 1")).isEqualTo(report(command + " --threads 3"));
  }

  @Test
  void aComparisonHasACurveForEachSweep() throws Exception {
    String command =
        "compare --planners kmeans --users 9 --runs 2 --vary drones=1,2 --vary environment=urban,suburban"
            + MAP;
    assertThat(report(command + " --threads 1"))
        .contains("At drones=2, environment=suburban", "hoverplan " + command + " --out again");
    assertThat(charts())
        .contains(
            "sweep-1-2.svg", "sweep-2-2.svg", "ranking-4.svg", "promised-4.svg", "rates-4.svg");
  }

  @Test
  void aCalibrationCanBePlannedWith() throws Exception {
    assertThat(report("calibrate --users 300" + MAP)).contains("measured", "fitted", "high-rise");
    Path keys = Files.move(folder.resolve("out/calibration.yaml"), folder.resolve("keys.yaml"));
    Files.delete(folder.resolve("out/report.html"));
    assertThat(report("plan --planner kmeans --knowledge statistical --users 9" + MAP, keys))
        .contains("s_curve_a", "Predicted");
  }

  /** Runs the command, and checks that its page stands alone and that each chart is valid XML. */
  private String report(String command, Object... more) throws Exception {
    List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.addAll(List.of(more));
    words.addAll(List.of("--out", folder.resolve("out")));
    Run run = Run.of(words.toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    for (File chart : folder.resolve("out/charts").toFile().listFiles()) {
      DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultNSInstance();
      assertThat(xml.newDocumentBuilder().parse(chart).getDocumentElement().getNamespaceURI())
          .isEqualTo("http://www.w3.org/2000/svg");
    }
    String page = Files.readString(folder.resolve("out/report.html"));
    assertThat(page).doesNotContainPattern("(src|href)=\"(?!data:|#)");
    assertThat(Pattern.compile(" id=\"[^\"]*\"").matcher(page).results().map(MatchResult::group))
        .doesNotHaveDuplicates();
    return page;
  }

  private String[] charts() {
    return folder.resolve("out/charts").toFile().list();
  }

  @Test
  void aSizedFleetIsChartedBySize() throws IOException {
    Run run =
        Run.of(
            "plan",
            "--users",
            30,
            "--drones",
            "auto",
            "--planner",
            "kmeans",
            "--set",
            "bandwidth_hz=1e6",
            "--set",
            "frequency_reuse=9",
            "--out",
            folder);
    assertThat(run.out()).as(run.err()).contains("The smallest fleet found");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("Service by fleet size", "Objective by fleet size");
    assertThat(folder.resolve("charts/fleet.svg")).exists();
  }
}
