package org.hoverplan.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.Setting;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.table.CsvWriter;
import org.hoverplan.problem.internal.SCurveCalibration;
import org.hoverplan.radio.Environment;
import org.hoverplan.radio.SCurve;
import org.hoverplan.report.internal.chart.LineChart;
import org.hoverplan.report.internal.chart.LineChart.Pen;
import org.hoverplan.report.internal.chart.LineChart.Point;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Page;
import org.hoverplan.report.internal.page.Page.Tile;

/** The files of a calibration. */
final class CalibrationReport {
  private CalibrationReport() {}

  /** Adds calibration.csv, calibration.yaml, report.html and charts/. */
  static void addTo(
      OutputFiles files,
      Path folder,
      SCurveCalibration calibration,
      String credit,
      List<String> notes) {
    SCurve fit = calibration.fit();
    String a = Decimals.exact(fit.a());
    String b = Decimals.exact(fit.b());
    Page page = new Page("Line of sight by elevation angle", credit);
    page.tiles(
        List.of(
            new Tile("Fitted a", a, "of 1 / (1 + a exp(-b (angle - a)))"),
            new Tile("Fitted b", b, "per degree"),
            new Tile("Error", points(calibration.error(fit)) + " points", "root mean square"),
            new Tile("Links traced", String.valueOf(calibration.links()), "from outdoor users")));
    page.notes(notes);
    page.figure("s-curve", "The fit and the textbook curves", chart(calibration), credit);
    page.table("Curves", curves(calibration), true, "Errors are in percentage points.");
    page.code(
        "To plan with it",
        "hoverplan plan --map MAP --knowledge statistical " + flags(fit),
        "calibration.yaml holds the same two keys, for a scenario file.");
    page.addTo(files, folder);
    files.addText(folder.resolve("calibration.csv"), csv(calibration));
    files.addText(
        folder.resolve("calibration.yaml"), "s_curve_a: " + a + "\ns_curve_b: " + b + "\n");
  }

  /** The flags that make a blind planner use the curve. */
  static String flags(SCurve curve) {
    return "--set s_curve_a=%s --set s_curve_b=%s"
        .formatted(Decimals.exact(curve.a()), Decimals.exact(curve.b()));
  }

  private static Drawing chart(SCurveCalibration calibration) {
    LineChart chart = new LineChart("Elevation angle (degrees)", "Clear links (%)");
    chart.add(
        "measured",
        Colours.INK,
        Pen.DOTS,
        calibration.samples().stream()
            .map(sample -> new Point(sample.elevationDeg(), 100 * sample.share()))
            .toList());
    chart.add("fitted", Colours.series(0), Pen.SOLID, curve(calibration.fit()));
    int colour = 1;
    for (Environment textbook : Environment.values()) {
      chart.add(
          Setting.nameOf(textbook), Colours.series(colour++), Pen.DASHED, curve(textbook.curve()));
    }
    return chart;
  }

  private static List<Point> curve(SCurve curve) {
    return IntStream.rangeClosed(0, 90)
        .mapToObj(degrees -> new Point(degrees, 100 * curve.losProbability(degrees)))
        .toList();
  }

  private static List<List<String>> curves(SCurveCalibration calibration) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Curve", "a", "b", "RMS error")));
    rows.add(row("fitted", calibration.fit(), calibration));
    for (Environment textbook : Environment.values()) {
      rows.add(row(Setting.nameOf(textbook), textbook.curve(), calibration));
    }
    return rows;
  }

  private static List<String> row(String name, SCurve curve, SCurveCalibration calibration) {
    return List.of(
        name,
        Decimals.exact(curve.a()),
        Decimals.exact(curve.b()),
        points(calibration.error(curve)));
  }

  private static String points(double share) {
    return Decimals.places(100 * share, 1);
  }

  private static String csv(SCurveCalibration calibration) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, "elevation_deg", "links", "clear", "los_share", "fitted");
    for (SCurveCalibration.Sample sample : calibration.samples()) {
      csv.row(
          sample.elevationDeg(),
          sample.links(),
          sample.clear(),
          Decimals.places(sample.share(), 4),
          Decimals.places(calibration.fit().losProbability(sample.elevationDeg()), 4));
    }
    return text.toString();
  }
}
