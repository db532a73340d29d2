package org.hoverplan.cli.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.study.internal.Comparison;
import org.hoverplan.study.internal.Study;
import org.hoverplan.study.internal.StudyRunner;
import org.hoverplan.study.internal.Workers;
import org.hoverplan.study.internal.report.ComparisonReport;
import org.hoverplan.study.internal.report.RankingSummary;
import org.hoverplan.study.internal.spark.SparkLauncher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Run planners blind and with the map, over seeds and sweeps, and rank them.",
      "After an interruption, the same command goes on where it stopped."
    },
    footer = {
      "  hoverplan compare --map maps/demo.geojson --planners kmeans,layf,skysearch --runs 10 \\",
      "      --set demand_bps=5e6 --vary drones=2,4,6 --out study"
    })
public final class CompareCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario file. Flags override it.")
  private @Nullable Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "For runs.csv, summary.csv, timings.csv and report.html.")
  private Path folder = Path.of("");

  @Mixin private StudyFlags flags = new StudyFlags();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark, as in spark://host:7077.")
  private @Nullable String master;

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    OutputFiles.requireFolder(folder);
    Supplier<Workers> workers = workers();
    Study study = flags.study(file, this);
    StudyRunner runner = new StudyRunner(study);
    if (master == null && SparkLauncher.submittedMaster().isEmpty()) {
      runner.requireMemory();
    }
    ComparisonReport.requireReplaceableIn(folder);
    runner.notes().forEach(err()::println);
    runner.warnings().forEach(this::warn);
    runner.requirePosition();
    Comparison comparison;
    try (ConsoleProgress progress = progress();
        OutputFiles files = new OutputFiles()) {
      comparison = runner.run(folder, workers, progress, files);
      ComparisonReport.of(comparison, repeatCommand()).addTo(files, folder);
      files.commit();
    }
    if (runner.resumed() > 0) {
      err().println(runner.resumed() + " of " + study.size() + " runs were already done.");
    }
    err().println("Wrote " + folder + ".");
    RankingSummary.print(comparison, out());
    comparison.warnings().forEach(this::warn);
    if (comparison.allFailed()) {
      throw new IllegalStateException("Every run failed.");
    }
  }

  /** The command as typed, less the flags on which no result depends. */
  private List<String> repeatCommand() {
    List<String> typed = spec.root().commandLine().getParseResult().originalArgs();
    List<String> words = new ArrayList<>(List.of("hoverplan"));
    for (int i = 0; i < typed.size(); i++) {
      if (!typed.get(i).matches("--(out|threads|spark)(=.*)?")) {
        words.add(typed.get(i));
      } else if (!typed.get(i).contains("=")) {
        i++;
      }
    }
    words.addAll(List.of("--out", "again"));
    return words;
  }

  private Supplier<Workers> workers() {
    int count = threads.count();
    Optional<String> cluster = Optional.ofNullable(master).or(SparkLauncher::submittedMaster);
    if (cluster.isEmpty()) {
      return () -> Workers.local(count);
    }
    SparkLauncher.requireSpark();
    if (spec.commandLine().getParseResult().hasMatchedOption("--threads")) {
      warn("--threads has no effect on Spark, where each run takes one core.");
    }
    return () -> SparkLauncher.connect(cluster.orElseThrow(), this::warn);
  }
}
