package org.hoverplan.study;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.internal.Door;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.internal.ScenarioInputs;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Estimate;
import org.hoverplan.study.internal.Metric;
import org.hoverplan.study.internal.Outcome;
import org.hoverplan.study.internal.Study;
import org.hoverplan.study.internal.StudyTables;
import org.hoverplan.study.internal.report.ComparisonReport;
import org.hoverplan.study.internal.report.RankingSummary;

/** What a {@link StudyBuilder} found. It is immutable. */
public final class StudyResult {
  /**
   * A mean with its 95% interval by Student's t, in the problem's unit. What too few runs cannot
   * give is NaN.
   */
  public record Mean(double value, double low, double high) {}

  /**
   * One planner with one knowledge, at one value of each swept key.
   *
   * @param objectives one for each seed, in order; NaN where the run failed
   * @param overBaseline its objective less the baseline's, paired by seed
   * @param failure the cause of the first failed run, or empty
   */
  public record Summary(
      Map<String, String> variant,
      String planner,
      Knowledge knowledge,
      List<Double> objectives,
      Mean objective,
      Mean overBaseline,
      String failure) {}

  private final Comparison comparison;
  private final List<Outcome> outcomes;

  StudyResult(Study study, List<Outcome> outcomes, ScenarioInputs inputs) {
    this.outcomes = outcomes;
    comparison =
        new Comparison(
            study,
            Comparison.summarise(study, outcomes::get),
            Stream.concat(Stream.of(inputs.heightsNote()), inputs.warnings().stream()).toList(),
            List.of(inputs.city().credit()));
  }

  /** By variant, then by planner and knowledge in the order that they were added. */
  public List<Summary> summaries() {
    return comparison.groups().stream().map(this::summary).toList();
  }

  /** A sentence for each planner whose runs failed, or whose solves fell short, with the cause. */
  public List<String> warnings() {
    return comparison.warnings();
  }

  /** The ranking that the {@code compare} command prints. */
  public String ranking() {
    StringWriter text = new StringWriter();
    RankingSummary.print(comparison, new PrintWriter(text));
    return text.toString();
  }

  /**
   * Writes runs.csv, summary.csv, timings.csv, report.html and charts/ into the folder, all or
   * none. A report.html of anything but a study is kept: then only the tables are written, and
   * Java's logger gets a warning.
   *
   * @throws BadInputException if they cannot be written
   */
  public void write(Path folder) {
    try (OutputFiles files = new OutputFiles()) {
      files.spare(FileKeys.files(comparison.study().scenario()));
      tables().addTo(files, folder);
      Path report = folder.resolve("report.html");
      if (!Files.exists(report)
          || (Files.exists(folder.resolve("runs.csv")) && ComparisonReport.isIn(report))) {
        ComparisonReport.of(comparison, List.of()).addTo(files, folder);
      } else {
        System.getLogger(StudyResult.class.getName())
            .log(
                System.Logger.Level.WARNING,
                report
                    + " belongs to other work, and is kept. For the study's report, choose another folder.");
      }
      files.commit();
    }
  }

  /** Not offered: the tables that it writes. */
  @Door
  public StudyTables tables() {
    return new StudyTables(comparison, outcomes::get);
  }

  private Summary summary(Comparison.Group group) {
    Study study = comparison.study();
    List<Double> objectives =
        outcomes
            .subList(
                group.variant() * study.runsOfVariant(),
                (group.variant() + 1) * study.runsOfVariant())
            .stream()
            .filter(outcome -> study.armOf(outcome.run()).equals(group.arm()))
            .map(outcome -> outcome.get(Metric.OBJECTIVE))
            .toList();
    return new Summary(
        study.labels(group.variant()),
        group.arm().planner(),
        group.arm().knowledge(),
        objectives,
        mean(group.objective()),
        mean(group.overBaseline()),
        group.failure());
  }

  private static Mean mean(Estimate estimate) {
    return new Mean(estimate.mean(), estimate.low(), estimate.high());
  }
}
