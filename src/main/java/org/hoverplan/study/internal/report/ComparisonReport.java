package org.hoverplan.study.internal.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.problem.Problem;
import org.hoverplan.report.internal.Reports;
import org.hoverplan.report.internal.chart.AxisUnit;
import org.hoverplan.report.internal.page.Page;
import org.hoverplan.report.internal.page.Page.Tile;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Comparison.Group;
import org.hoverplan.study.internal.Estimate;
import org.hoverplan.study.internal.Metric;
import org.hoverplan.study.internal.Study;

/** The report of a comparison. */
@Door
public final class ComparisonReport {
  /** Of variants, and of curves for one sweep. Past this a page helps nobody. */
  private static final int MOST_SHOWN = 12;

  private static final String TITLE = "Planners compared";

  private final Comparison comparison;
  private final Study study;
  private final ComparisonCharts charts;
  private final Page page;

  private ComparisonReport(Comparison comparison) {
    this.comparison = comparison;
    study = comparison.study();
    charts = new ComparisonCharts(comparison);
    page =
        new Page(
            TITLE,
            "%d runs over %d seeds. For one seed, every planner meets the same users. %s"
                .formatted(study.size(), study.seeds(), String.join("; ", comparison.credits())));
  }

  /** {@code command} is the words that repeat it. With none, the page lists the settings. */
  public static Page of(Comparison comparison, List<String> command) {
    ComparisonReport report = new ComparisonReport(comparison);
    report.write();
    if (command.isEmpty()) {
      report.page.table(
          "Settings",
          Reports.settings(comparison.study().scenario()),
          true,
          "runs.csv and summary.csv hold every figure.");
      return report.page;
    }
    report.page.code(
        "To repeat it",
        command.stream().map(ComparisonReport::quoted).collect(Collectors.joining(" ")),
        "Run it where it was first run. runs.csv and summary.csv hold every figure.");
    return report.page;
  }

  /**
   * Refuses, before the runs, a folder where a comparison would replace an input or another kind of
   * report. A program can write a study's tables beside a plan's report, so the tables do not show
   * whose report it is.
   */
  public static void requireReplaceableIn(Path folder) {
    OutputFiles.requireReplaceable(folder, "runs.csv", "summary.csv", "timings.csv", "report.html");
    Path report = folder.resolve("report.html");
    if (Files.isRegularFile(report) && !isIn(report)) {
      throw OutputFiles.reportOfAnother(report);
    }
  }

  /** Refuses a folder where a plan's report would replace a comparison's. */
  public static void requireAbsentFrom(Path folder) {
    Path report = folder.resolve("report.html");
    if (Files.isRegularFile(report) && isIn(report)) {
      throw OutputFiles.reportOfAnother(report);
    }
  }

  /** Whether the file is the report of some comparison. One that cannot be read is not. */
  public static boolean isIn(Path file) {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.anyMatch(line -> line.contains("<title>" + TITLE));
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  private void write() {
    List<String> notes = new ArrayList<>(comparison.notes());
    notes.addAll(comparison.warnings());
    if (study.variants() > MOST_SHOWN) {
      notes.add("Only the first " + MOST_SHOWN + " settings are shown in full: see summary.csv.");
    }
    page.notes(notes);
    for (int axis = 0; axis < study.axes().size(); axis++) {
      addSweep(axis);
    }
    for (int variant = 0; variant < Math.min(MOST_SHOWN, study.variants()); variant++) {
      addVariant(variant);
    }
  }

  /** One chart for each setting of the other axes. */
  private void addSweep(int index) {
    Study.Axis axis = study.axes().get(index);
    Map<Map<String, String>, List<Integer>> variantsOfRest = new LinkedHashMap<>();
    for (int variant = 0; variant < study.variants(); variant++) {
      Map<String, String> rest = new LinkedHashMap<>(study.labels(variant));
      rest.remove(axis.key());
      variantsOfRest.computeIfAbsent(rest, unused -> new ArrayList<>()).add(variant);
    }
    int shown = 0;
    for (Map.Entry<Map<String, String>, List<Integer>> line : variantsOfRest.entrySet()) {
      List<Integer> variants = line.getValue();
      // The objectives of different problems share no axis.
      boolean comparable = variants.stream().map(comparison::problem).distinct().count() == 1;
      if (comparable && variants.size() == axis.labels().size() && shown++ < MOST_SHOWN) {
        String rest =
            line.getKey().entrySet().stream().map(at -> ", " + at).collect(Collectors.joining());
        page.figure(
            "sweep-" + (index + 1) + "-" + shown,
            "Sweep of " + axis.key() + rest,
            charts.sweep(axis, variants),
            "Means with 95% intervals.");
        page.table("The best at each value" + rest, winners(axis, variants), true, "");
      }
    }
  }

  private List<List<String>> winners(Study.Axis axis, List<Integer> variants) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of(axis.key(), "Planner", "Mean")));
    for (int i = 0; i < variants.size(); i++) {
      Group best = comparison.ranking(variants.get(i)).get(0);
      String name =
          best.objective().count() == 0 ? "all failed" : ComparisonCharts.nameOf(best.arm());
      rows.add(
          List.of(
              axis.labels().get(i),
              name,
              interval(comparison.problem(variants.get(i)), best.objective())));
    }
    return rows;
  }

  private void addVariant(int variant) {
    String suffix = study.variants() == 1 ? "" : "-" + (variant + 1);
    if (!study.axes().isEmpty()) {
      page.heading("At " + study.describe(variant));
    }
    List<Group> ranked =
        comparison.ranking(variant).stream().filter(g -> g.objective().count() > 0).toList();
    if (ranked.isEmpty()) {
      page.notes(List.of("Every run failed."));
      return;
    }
    page.tiles(headline(comparison.problem(variant), ranked));
    page.figure(
        "ranking" + suffix, "Ranking", charts.ranking(variant), "Means with 95% intervals.");
    if (ranked.stream().anyMatch(group -> ComparisonCharts.isBlind(group.arm()))) {
      page.figure(
          "promised" + suffix,
          "Blind plans: promised and achieved",
          charts.promises(variant),
          "Promised on the statistical channel, and achieved on the map where there is one.");
    }
    page.figure(
        "convergence" + suffix,
        "Convergence",
        charts.convergence(variant),
        "The mean over seeds, on the channel that the planner saw.");
    page.figure(
        "rates" + suffix,
        "Rate distribution",
        charts.rates(variant),
        "The share of users who get at most each rate; each quantile is a mean over seeds.");
    page.table(
        "Figures",
        figures(variant),
        false,
        "Means with 95% intervals. Differences are paired by seed, and the baseline is "
            + ComparisonCharts.nameOf(study.baseline())
            + ".");
  }

  private static List<Tile> headline(Problem problem, List<Group> ranked) {
    Group best = ranked.get(0);
    List<Tile> tiles = new ArrayList<>(List.of(tile("Best mean", problem, best)));
    ranked.stream()
        .filter(group -> ComparisonCharts.isBlind(group.arm()) && !group.equals(best))
        .limit(ComparisonCharts.isBlind(best.arm()) ? 0 : 1)
        .forEach(group -> tiles.add(tile("Best blind mean", problem, group)));
    if (best.overBlind().count() > 0) {
      tiles.add(
          new Tile(
              "What the map is worth",
              difference(problem, best.overBlind()),
              "to " + best.arm().planner() + ", paired by seed"));
    }
    return tiles;
  }

  private static Tile tile(String label, Problem problem, Group group) {
    return new Tile(
        label, problem.format(group.objective().mean()), ComparisonCharts.nameOf(group.arm()));
  }

  private List<List<String>> figures(int variant) {
    Problem problem = comparison.problem(variant);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Planner",
            problem.objectiveName(),
            "Over the baseline",
            "Over itself blind",
            comparison.hasTowers() ? "Users served (gained)" : "Users served",
            "In sight",
            "Failed runs"));
    for (Group group : comparison.ranking(variant)) {
      boolean ran = group.objective().count() > 0;
      rows.add(
          List.of(
              ComparisonCharts.nameOf(group.arm()),
              interval(problem, group.objective()),
              group.arm().equals(study.baseline()) ? "" : difference(problem, group.overBaseline()),
              difference(problem, group.overBlind()),
              ran ? usersServed(group) : "",
              ran ? Decimals.percent(group.get(Metric.LOS_SHARE).mean()) : "",
              String.valueOf(group.failed())));
    }
    return rows;
  }

  private static String usersServed(Group group) {
    Estimate gained = group.peopleGained();
    return Decimals.places(group.get(Metric.SERVED_USERS).mean(), 1)
        + (gained.count() == 0 ? "" : " (" + Decimals.places(gained.mean(), 1) + ")");
  }

  private static String difference(Problem problem, Estimate estimate) {
    return (estimate.mean() > 0 ? "+" : "") + interval(problem, estimate);
  }

  private static String interval(Problem problem, Estimate estimate) {
    if (estimate.count() == 0) {
      return "";
    }
    AxisUnit unit =
        AxisUnit.ofObjective(problem, Math.max(estimate.high(), Math.abs(estimate.mean())));
    if (estimate.count() == 1) {
      return problem.format(estimate.mean());
    }
    return "%s ± %s %s"
        .formatted(
            Decimals.digits(unit.of(estimate.mean()), 4),
            Decimals.digits(unit.of(estimate.high() - estimate.mean()), 2),
            unit.symbol());
  }

  /** For a POSIX shell. */
  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
