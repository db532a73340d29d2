package org.hoverplan.report.internal;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.SCurveCalibration;
import org.hoverplan.report.internal.map.CoveragePicture;
import org.hoverplan.report.internal.page.Page;

/** The reports that the commands write. Each {@code add} method adds report.html and charts/. */
@Door
public final class Reports {
  private Reports() {}

  /** A coverage layer from above, which is painted tile by tile. */
  public interface TiledPicture {
    /** Paints the pixels over a tile: whole rows of the grid, from {@code firstRow} northwards. */
    void paint(Coverage tile, int firstRow);

    /** The picture, once every tile is painted. */
    BufferedImage finish(List<Point3> positions);
  }

  /**
   * Reports a plan.
   *
   * @param blind the same scenario planned without the map, to show beside the result
   * @param picture the 3D scene as a PNG
   */
  public static void addPlan(
      OutputFiles files,
      Path folder,
      Result result,
      Optional<Result> blind,
      Optional<byte[]> picture) {
    PlanReport.of(result, blind, picture).addTo(files, folder);
  }

  /** A plan's page alone, with no picture. */
  public static String planPage(Result result) {
    return PlanReport.of(result, Optional.empty(), Optional.empty()).html();
  }

  /** The rows of a page's table of the keys that were set. */
  public static List<List<String>> settings(Scenario scenario) {
    return PlanReport.settings(scenario);
  }

  /**
   * Adds calibration.csv and calibration.yaml too, and returns the flags that plan with the fit.
   */
  public static String addCalibration(
      OutputFiles files,
      Path folder,
      SCurveCalibration calibration,
      String credit,
      List<String> notes) {
    CalibrationReport.addTo(files, folder, calibration, credit, notes);
    return CalibrationReport.flags(calibration.fit());
  }

  public static TiledPicture coveragePicture(CoverageLayer layer, Instance instance, Grid grid) {
    return new CoveragePicture(layer, instance, grid);
  }

  /** The tables of flights and of hours, with their notes, as lines of text. There may be none. */
  public static List<String> flightTable(Result result) {
    List<String> lines = new ArrayList<>();
    FlightTable.forTerminal(result).map(FlightTable::lines).ifPresent(lines::addAll);
    HoursTable.of(result.instance(), result.plan().positions())
        .map(HoursTable::lines)
        .ifPresent(lines::addAll);
    return lines;
  }

  /**
   * How a plan's summary opens: the page's answers, and its cautions but for the files' warnings.
   */
  public static List<String> answers(Result result) {
    PlanAnswers answers = new PlanAnswers(result);
    List<String> lines =
        new ArrayList<>(List.of((answers.opening() + " " + answers.meaning()).strip()));
    for (Page.Answer answer : answers.answers()) {
      lines.addAll(List.of("", answer.question()));
      answer.paragraphs().forEach(paragraph -> lines.add("  " + paragraph));
    }
    List<String> cautions = new PlanNotes(result).cautions(List.of());
    if (!cautions.isEmpty()) {
      lines.add("");
      cautions.forEach(caution -> lines.add("Caution: " + caution));
    }
    return lines;
  }

  /** What the instance's files and these heights give a pilot to beware of. */
  public static List<String> siteCautions(Instance instance, List<Point3> positions) {
    return PlanNotes.ofSite(instance, positions, instance.inputs().warnings().stream());
  }

  /** The notes of a plan that bear on safety. */
  public static List<String> cautionsInNotes(Result result) {
    return result.notes().stream()
        .filter(note -> PlanNotes.isCaution(result.instance(), note))
        .distinct()
        .toList();
  }

  /** The notes of a plan that are no cautions. */
  public static List<String> notes(Result result) {
    return new PlanNotes(result).ofPlan(new PlanAnswers(result));
  }
}
