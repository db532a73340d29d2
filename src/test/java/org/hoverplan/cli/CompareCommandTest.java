package org.hoverplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.hoverplan.io.Plans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  private static final String MAP = "src/test/resources/format-1/block.geojson";

  @TempDir Path folder;

  private Run compare(String out, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "compare",
            "--map",
            MAP,
            "--problem",
            "sum-rate",
            "--users",
            12,
            "--planners",
            "random,kmeans",
            "--runs",
            4,
            "--vary",
            "drones=1,2",
            "--out",
            folder.resolve(out));
    return Run.of(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private List<CSVRecord> table(String file) throws IOException {
    try (var reader = Files.newBufferedReader(folder.resolve(file))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).getRecords();
    }
  }

  private static double[] objectives(List<CSVRecord> runs, String planner, String knowledge) {
    return runs.stream()
        .filter(
            row ->
                row.get("drones").equals("2")
                    && row.get("planner").equals(planner)
                    && row.get("knowledge").equals(knowledge))
        .mapToDouble(row -> Double.parseDouble(row.get("objective")))
        .toArray();
  }

  @Test
  void aRowIsTheRunThatPlanMakesAndTheSummaryFollowsFromTheRows() throws IOException {
    assertThat(compare("a").out()).contains("drones=2", "kmeans", "random:statistical");
    List<CSVRecord> runs = table("a/runs.csv");
    assertThat(runs.get(0).getParser().getHeaderNames())
        .containsSequence("airspace_moves", "messages", "unit", "error", "expected_objective");
    assertThat(runs).hasSize(2 * 4 * 2 * 2);
    double[] ours = objectives(runs, "kmeans", "map");
    Run.of(
        "plan",
        "--map",
        MAP,
        "--problem",
        "sum-rate",
        "--users",
        12,
        "--planner",
        "kmeans",
        "--drones",
        2,
        "--seed",
        3,
        "--out",
        folder.resolve("p"));
    assertThat(ours[2])
        .isCloseTo(Plans.read(folder.resolve("p")).objective(), withinPercentage(1e-5));

    double[] baseline = objectives(runs, "random", "statistical");
    double[] gains = IntStream.range(0, 4).mapToDouble(i -> ours[i] - baseline[i]).toArray();
    double mean = (gains[0] + gains[1] + gains[2] + gains[3]) / 4;
    double variance =
        IntStream.range(0, 4).mapToDouble(i -> Math.pow(gains[i] - mean, 2)).sum() / 3;
    CSVRecord summary = table("a/summary.csv").get(7);
    assertThat(Double.parseDouble(summary.get("difference_mean")))
        .isCloseTo(mean, withinPercentage(1e-4));
    // Student's t for 3 degrees of freedom is 3.18245.
    assertThat(Double.parseDouble(summary.get("difference_ci95_high")))
        .isCloseTo(mean + 3.18245 * Math.sqrt(variance / 4), withinPercentage(1e-3));
  }

  @Test
  void theTablesAreTheSameAtAnyThreadCount() {
    compare("one", "--threads", 1);
    compare("three", "--threads", 3);
    for (String file : List.of("runs.csv", "summary.csv")) {
      assertThat(folder.resolve("three").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("one").resolve(file));
    }
  }

  @Test
  void aStudyCutOffInMidLineResumesWithNothingLostOrDoubled() throws IOException {
    compare("whole");
    compare("cut");
    Path journal = folder.resolve("cut/journal.tsv");
    List<String> lines = Files.readAllLines(journal);
    Files.writeString(
        journal, String.join("\n", lines.subList(0, 9)) + "\n" + lines.get(9).substring(0, 40));
    Files.delete(folder.resolve("cut/runs.csv"));
    assertThat(compare("cut").err()).contains("9 of 32 runs were already done");
    assertThat(Files.readAllLines(journal)).hasSize(32);
    assertThat(folder.resolve("cut/runs.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/runs.csv"));
  }

  @Test
  void otherSettingsInTheSameFolderAreRefused() throws IOException {
    compare("a");
    String before = Files.readString(folder.resolve("a/runs.csv"));
    Run run = compare("a", "--set", "power_dbm=20");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("different settings", "power_dbm: 20");
    assertThat(folder.resolve("a/runs.csv")).hasContent(before);
  }

  @Test
  void aStudyWithNoPositionInAnyVariantIsRefusedAtTheStart() throws IOException {
    Path zone =
        Files.writeString(
            folder.resolve("zone.csv"),
            "WKT,floor_m\n\"POLYGON ((-130 -80, 170 -80, 170 80, -130 80, -130 -80))\",60");

    Run refused = compare("a", "--no-fly", zone, "--set", "min_height_m=70");

    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("No position is allowed", "closed from 60 m AGL up");
    assertThat(folder.resolve("a")).doesNotExist();
    assertThat(
            compare("b", "--no-fly", zone, "--vary", "min_height_m=70,40", "--knowledge", "map")
                .exitCode())
        .isZero();
  }

  @Test
  void aFailedRunIsRecordedAndTheRestGoOn() throws IOException {
    Run run =
        compare("a", "--planners", "fixed", "--knowledge", "map", "--vary", "power_dbm=[20,30],25");
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("4 of 4 runs of fixed:map");
    assertThat(table("a/runs.csv"))
        .hasSize(2 * 2 * 4 * 3)
        .allMatch(
            row -> row.get("status").equals(row.get("planner").equals("fixed") ? "failed" : "ok"))
        .anyMatch(
            row ->
                row.get("error").contains("needs positions")
                    && row.get("power_dbm").equals("[20,30]"));
  }

  @ParameterizedTest
  @CsvSource({
    "--vary,bandwith_hz=1,bandwidth_hz",
    "--vary,seed=1,--runs",
    "--vary,users=3,another flag",
    "--vary,power_dbm=loud,not a number",
    "--planners,kmean,Did you mean 'kmeans'",
    "--baseline,layf,Unknown baseline",
    "--spark,nowhere,not a Spark master"
  })
  void badFlagsAreNamed(String flag, String value, String message) {
    Run run = compare("a", flag, value);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("a/runs.csv")).doesNotExist();
  }

  @Test
  void solvesThatRunOutOfBudgetAreInRunsCsvAndInAWarning() throws IOException {
    // 200 users make an integer program too large to try.
    Run run =
        Run.of(
            "compare",
            "--planners",
            "centralized,random",
            "--users",
            200,
            "--drones",
            1,
            "--area",
            200,
            "--set",
            "demand_bps=5e6",
            "--runs",
            1,
            "--out",
            folder);
    List<CSVRecord> runs = table("runs.csv");
    String exhausted = runs.get(0).get("exhausted_solves");
    assertThat(Integer.parseInt(exhausted)).isPositive();
    assertThat(runs.get(0).get("failed_solves")).isEqualTo("0");
    assertThat(runs.get(1).get("solves")).isEmpty();
    assertThat(run.err()).contains("0 failed and " + exhausted + " ran out of budget");
    assertThat(folder.resolve("report.html")).content().contains("ran out of budget");
  }
}
