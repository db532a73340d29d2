package org.hoverplan.study.internal.report;

import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.table.CsvWriter;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.chart.BarChart;
import org.hoverplan.report.internal.chart.LineChart;
import org.hoverplan.report.internal.chart.LineChart.Pen;
import org.hoverplan.report.internal.chart.LineChart.Point;
import org.hoverplan.report.internal.map.ErrorMap;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Page;
import org.hoverplan.report.internal.page.Page.Tile;
import org.hoverplan.study.internal.calibration.ChannelCalibration;
import org.hoverplan.study.internal.calibration.ChannelCalibration.Prediction;
import org.hoverplan.study.internal.calibration.ChannelCalibration.Score;

/** The files that set the path-loss models against measured links. */
@Door
public final class MeasurementReport {
  /** More dots than this hide each other, and swell the page. */
  private static final int MOST_DOTS = 1500;

  private final ChannelCalibration calibration;
  private final Score best;

  public MeasurementReport(ChannelCalibration calibration) {
    this.calibration = calibration;
    best = calibration.best();
  }

  /** The flags that plan with the best model. */
  public String flags() {
    return best.keys().entrySet().stream()
        .map(key -> "--set " + key.getKey() + "=" + key.getValue())
        .collect(Collectors.joining(" "));
  }

  public void addTo(OutputFiles files, Path folder, City city, List<String> notes) {
    Page page = new Page("Path loss against measurements", city.credit());
    long clear = calibration.points().stream().filter(Prediction::clear).count();
    page.tiles(
        List.of(
            new Tile(
                "Best model",
                best.model(),
                best.fitted() ? "with its constants fitted" : "as it stands"),
            new Tile(
                "Its error",
                decibels(best.rmseDb()) + " dB",
                calibration.routeOffsets()
                    ? "root mean square, less each route's offset"
                    : "root mean square"),
            new Tile(
                "Readings",
                String.valueOf(calibration.points().size()),
                Decimals.percent((double) clear / calibration.points().size())
                    + " clear on the map"),
            new Tile(
                "Routes",
                String.valueOf(calibration.routes()),
                calibration.routeOffsets() ? "each with its own offset" : "with no offsets")));
    page.notes(notes);
    page.table("Models", ranking(), true, method());
    page.figure("errors", "Error of each model", bars(), "");
    page.figure(
        "predicted",
        "Predicted against measured",
        scatter(),
        "Under "
            + best.label()
            + "."
            + (stride() > 1 ? " One reading in " + stride() + " is shown." : ""));
    page.figure(
        "error-map",
        "Errors on the map",
        new ErrorMap(
            city,
            calibration.points().stream()
                .map(point -> new ErrorMap.Miss(point.place(), point.errorDb()))
                .toList()),
        "Predicted less measured loss under "
            + best.label()
            + ". Readings close together are averaged.");
    page.code(
        "To plan with the best",
        "hoverplan plan --map MAP " + flags(),
        "calibration.yaml holds the same keys, as a scenario file."
            + (calibration.routeOffsets() && best.fitted()
                ? " Offsets hide the level of the loss, so clear links are held at that of free space."
                : ""));
    page.addTo(files, folder);
    files.addText(folder.resolve("calibration.csv"), scoresCsv());
    files.addText(folder.resolve("predictions.csv"), predictionsCsv());
    files.addText(
        folder.resolve("calibration.yaml"),
        best.keys().entrySet().stream()
            .map(key -> key.getKey() + ": " + key.getValue() + "\n")
            .collect(Collectors.joining()));
  }

  private String method() {
    return "In dB, predicted less measured. The spread is what is left without each route's mean error. A fitted model is scored on readings that it did not see: %d folds of %s m squares of ground."
        .formatted(calibration.folds(), Decimals.places(calibration.blockM(), 1));
  }

  private List<List<String>> ranking() {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Model", "RMS error", "Mean error", "Spread")));
    calibration
        .ranking()
        .forEach(
            score ->
                rows.add(
                    List.of(
                        score.label(),
                        decibels(score.rmseDb()),
                        calibration.routeOffsets() ? "unknown" : decibels(score.meanDb()),
                        decibels(score.spreadDb()))));
    return rows;
  }

  private Drawing bars() {
    BarChart chart = new BarChart("RMS error (dB)");
    calibration
        .ranking()
        .forEach(
            score ->
                chart.add(
                    score.label(),
                    "",
                    score.fitted() ? Colours.series(0) : Colours.PROMISED,
                    score.rmseDb(),
                    Double.NaN));
    return chart;
  }

  private int stride() {
    return 1 + (calibration.points().size() - 1) / MOST_DOTS;
  }

  private Drawing scatter() {
    List<Prediction> shown =
        IntStream.range(0, calibration.points().size())
            .filter(i -> i % stride() == 0)
            .mapToObj(calibration.points()::get)
            .toList();
    LineChart chart =
        new LineChart(
            "Measured loss (dB)" + (calibration.routeOffsets() ? ", less its route's offset" : ""),
            "Predicted loss (dB)");
    chart.fitAxesToData();
    DoubleSummaryStatistics measured =
        shown.stream().mapToDouble(Prediction::measuredDb).summaryStatistics();
    chart.add(
        "no error",
        Colours.INK,
        Pen.DASHED,
        List.of(
            new Point(measured.getMin(), measured.getMin()),
            new Point(measured.getMax(), measured.getMax())));
    for (boolean clear : new boolean[] {true, false}) {
      Color colour = Colours.faded(Colours.series(clear ? 0 : 1), 0.5);
      chart.add(
          clear ? "clear" : "blocked",
          colour,
          Pen.DOTS,
          shown.stream()
              .filter(point -> point.clear() == clear)
              .map(point -> new Point(point.measuredDb(), point.predictedDb()))
              .toList());
    }
    return chart;
  }

  private String scoresCsv() {
    StringBuilder text = new StringBuilder();
    CsvWriter csv =
        new CsvWriter(text, "model", "fitted", "rmse_db", "mean_db", "spread_db", "keys");
    for (Score score : calibration.ranking()) {
      csv.row(
          score.model(),
          score.fitted(),
          Decimals.places(score.rmseDb(), 3),
          calibration.routeOffsets() ? "" : Decimals.places(score.meanDb(), 3),
          Decimals.places(score.spreadDb(), 3),
          score.keys().entrySet().stream()
              .map(key -> key.getKey() + "=" + key.getValue())
              .collect(Collectors.joining(" ")));
    }
    return text.toString();
  }

  private String predictionsCsv() {
    StringBuilder text = new StringBuilder();
    CsvWriter csv =
        new CsvWriter(
            text, "id", "route", "los", "measured_loss_db", "predicted_loss_db", "error_db");
    for (Prediction point : calibration.points()) {
      csv.row(
          point.reading().link().id(),
          point.reading().route(),
          point.clear(),
          Decimals.places(point.measuredDb(), 2),
          Decimals.places(point.predictedDb(), 2),
          Decimals.places(point.errorDb(), 2));
    }
    return text.toString();
  }

  private static String decibels(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
