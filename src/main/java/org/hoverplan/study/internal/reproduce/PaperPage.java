package org.hoverplan.study.internal.reproduce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.table.CsvWriter;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.Problem;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Page;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Metric;
import org.hoverplan.study.internal.Study;

/** A paper's report: its claims beside our figures, and then its figures and tables. */
final class PaperPage {
  static final String TIMES =
      "Our times are by the clock, on one core, so a busy machine stretches them.";

  private final PaperRuns runs;
  private final Page page;
  private List<Reproduction.Claim> claims = List.of();

  PaperPage(Paper paper, PaperRuns runs, Map<String, String> changes) {
    this.runs = runs;
    Instance base = runs.base();
    String channel =
        base.scenario()
            .find(FileKeys.MAP)
            .map(map -> "on the map " + map.getFileName())
            .orElse("on the statistical channel");
    page =
        new Page(
            paper.title,
            "%s. Every figure here is from Hoverplan's runs, %s. %s"
                .formatted(paper.authors, channel, base.city().credit()));
    List<String> changed =
        changes.keySet().stream()
            .filter(key -> !key.equals(FileKeys.MAP.key()) && !key.equals(InstanceKeys.SEED.key()))
            .map(key -> key + "=" + changes.get(key))
            .toList();
    if (!changed.isEmpty()) {
      page.notes(
          List.of("These settings are not the paper's: " + String.join(", ", changed) + "."));
    }
  }

  /** Call it before any figure. */
  void claims(List<Reproduction.Claim> stated) {
    claims = List.copyOf(stated);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("", "The paper", "Ours")));
    claims.forEach(claim -> rows.add(List.of(claim.subject(), claim.paper(), claim.ours())));
    page.textTable("What the paper states, and what we measure", rows, overSeeds());
  }

  List<Reproduction.Claim> claims() {
    return claims;
  }

  void heading(String text) {
    page.heading(text);
  }

  /** A figure of one run. The name is that of its SVG file. */
  void example(String name, String heading, Drawing drawing, String caption) {
    page.figure(name, heading, drawing, (caption + " Seed " + runs.firstSeed() + ".").strip());
  }

  /** A figure of means over the seeds. */
  void means(String name, String heading, Drawing drawing, String caption) {
    page.figure(name, heading, drawing, (caption + " " + overSeeds()).strip());
  }

  /** A figure that no seed bears on. */
  void figure(String name, String heading, Drawing drawing, String caption) {
    page.figure(name, heading, drawing, caption);
  }

  /** A table of means over the seeds. */
  void table(String heading, List<String> header, List<List<String>> rows, String caption) {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    page.table(heading, all, false, (caption + " " + overSeeds()).strip());
  }

  /** Each planner's objective and service and, on a map, its objective when blind to it. */
  void plannerTable(String heading, Comparison comparison, List<String> planners) {
    Problem problem = comparison.problem(0);
    boolean onMap = runs.base().hasMap();
    List<String> header =
        new ArrayList<>(
            List.of("Planner", problem.objectiveName(), "Users served", "Jain index", "Time"));
    header.addAll(onMap ? List.of("Blind to the map") : List.of());
    List<List<String>> rows = new ArrayList<>();
    for (String planner : planners) {
      Comparison.Group group = comparison.group(0, runs.arm(planner));
      List<String> row =
          new ArrayList<>(
              List.of(
                  planner,
                  Means.objective(problem, group.objective()),
                  Means.plain(group.get(Metric.SERVED_USERS)),
                  Means.plain(group.get(Metric.JAIN_INDEX)),
                  Means.seconds(group)));
      if (onMap) {
        Study.Arm blind = new Study.Arm(planner, Knowledge.STATISTICAL);
        row.add(Means.objective(problem, comparison.group(0, blind).objective()));
      }
      rows.add(row);
    }
    table(heading, header, rows, TIMES);
  }

  void addTo(OutputFiles files, Path folder) {
    page.notes(Stream.concat(runs.notes().stream(), runs.warnings().stream()).toList());
    page.addTo(files, folder);
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, "subject", "paper", "ours");
    claims.forEach(claim -> csv.row(claim.subject(), claim.paper(), claim.ours()));
    files.addText(folder.resolve("claims.csv"), text.toString());
  }

  private String overSeeds() {
    return runs.seeds() == 1
        ? "Seed " + runs.firstSeed() + " alone."
        : "Means of seeds %d to %d, with 95%% intervals."
            .formatted(runs.firstSeed(), runs.firstSeed() + runs.seeds() - 1);
  }
}
