package org.hoverplan.study.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.table.CsvWriter;
import org.hoverplan.problem.Problem;
import org.hoverplan.study.internal.Comparison.Group;
import org.hoverplan.study.internal.Study.Arm;

/** runs.csv, timings.csv and summary.csv. Only timings.csv depends on the machine. */
@Door
public record StudyTables(Comparison comparison, IntFunction<Outcome> outcomes) {
  private static final int DIGITS = 10;

  /** Released columns keep their places, so newer metrics follow "unit" and "error". */
  private static final int METRICS_BEFORE_UNIT =
      List.of(Metric.values()).indexOf(Metric.EXPECTED_OBJECTIVE);

  /** A header, and so many rows, which are made as they are asked for. */
  public record Table(List<String> header, int size, IntFunction<List<Object>> row) {
    private void write(Path file) throws IOException {
      try (Writer out = Files.newBufferedWriter(file)) {
        CsvWriter csv = new CsvWriter(out, header.toArray(String[]::new));
        for (int i = 0; i < size; i++) {
          csv.row(row.apply(i));
        }
      }
    }
  }

  public void addTo(OutputFiles files, Path folder) {
    files.add(folder.resolve("runs.csv"), runs()::write);
    files.add(folder.resolve("timings.csv"), timings()::write);
    files.add(folder.resolve("summary.csv"), summary()::write);
  }

  public Table runs() {
    List<Metric> metrics = metrics();
    List<String> runColumns = new ArrayList<>(metrics.stream().map(Metric::column).toList());
    runColumns.addAll(METRICS_BEFORE_UNIT, List.of("unit", "error"));
    runColumns.addAll(0, List.of("seed", "status"));
    return table(runColumns, comparison.study().size(), run -> runRow(run, metrics));
  }

  private Table timings() {
    return table(List.of("seed", "seconds"), comparison.study().size(), this::timingRow);
  }

  public Table summary() {
    List<Metric> metrics = metrics();
    List<String> summaryColumns =
        new ArrayList<>(
            List.of(
                "runs",
                "failed",
                "unit",
                "objective_mean",
                "objective_ci95_low",
                "objective_ci95_high",
                "baseline",
                "difference_mean",
                "difference_ci95_low",
                "difference_ci95_high",
                "map_gain_mean",
                "map_gain_ci95_low",
                "map_gain_ci95_high"));
    metrics.stream().skip(1).forEach(metric -> summaryColumns.add(metric.column() + "_mean"));
    return table(summaryColumns, comparison.groups().size(), group -> summaryRow(group, metrics));
  }

  private List<Metric> metrics() {
    boolean hasTowers = comparison.hasTowers();
    return Arrays.stream(Metric.values())
        .filter(metric -> hasTowers || !metric.needsTowers())
        .toList();
  }

  private Table table(List<String> columns, int count, IntFunction<List<Object>> row) {
    List<String> header = new ArrayList<>(List.of("problem"));
    header.addAll(
        comparison.study().labels(0).keySet().stream()
            .filter(key -> !key.equals("problem"))
            .toList());
    header.addAll(List.of("planner", "knowledge"));
    header.addAll(columns);
    return new Table(header, count, row);
  }

  private List<Object> start(int variant, Arm arm) {
    List<Object> row = new ArrayList<>(List.of(comparison.problem(variant)));
    comparison
        .study()
        .labels(variant)
        .forEach(
            (key, label) -> {
              if (!key.equals("problem")) {
                row.add(label);
              }
            });
    row.addAll(List.of(arm.planner(), arm.knowledge()));
    return row;
  }

  private List<Object> startOfRun(int run) {
    Study study = comparison.study();
    List<Object> row = start(study.variantOf(run), study.armOf(run));
    row.add(study.seedOf(run));
    return row;
  }

  private List<Object> runRow(int run, List<Metric> metrics) {
    Outcome outcome = outcomes.apply(run);
    List<Object> row = startOfRun(run);
    row.add(outcome.failed() ? "failed" : "ok");
    int unitColumn = row.size() + METRICS_BEFORE_UNIT;
    metrics.forEach(metric -> row.add(cell(outcome.get(metric))));
    String unit = comparison.problem(comparison.study().variantOf(run)).unit();
    row.addAll(unitColumn, List.of(unit, outcome.failure()));
    return row;
  }

  private List<Object> timingRow(int run) {
    List<Object> row = startOfRun(run);
    row.add(Decimals.places(outcomes.apply(run).seconds(), 4));
    return row;
  }

  private List<Object> summaryRow(int index, List<Metric> metrics) {
    Group group = comparison.groups().get(index);
    Problem problem = comparison.problem(group.variant());
    List<Object> row = start(group.variant(), group.arm());
    row.addAll(List.of(group.objective().count(), group.failed(), problem.unit()));
    row.addAll(cells(group.objective()));
    row.add(comparison.study().baseline());
    row.addAll(cells(group.overBaseline()));
    row.addAll(cells(group.overBlind()));
    metrics.stream().skip(1).forEach(metric -> row.add(cell(group.get(metric).mean())));
    return row;
  }

  private static List<String> cells(Estimate estimate) {
    return Stream.of(estimate.mean(), estimate.low(), estimate.high())
        .map(StudyTables::cell)
        .toList();
  }

  private static String cell(double value) {
    return Double.isNaN(value) ? "" : Decimals.digits(value, DIGITS);
  }
}
