package org.hoverplan.cli.internal.planning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.CtrlCHandler;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.PlanFiles;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.Reports;
import org.hoverplan.study.internal.report.ComparisonReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Place the drones, and say whom each one serves.",
    footer = {
      "  hoverplan plan --map city.geojson --users people.csv --drones 4 --out out",
      "  hoverplan plan scenarios/map-based-relays.yaml --planner los-centroid --out out"
    })
public final class PlanCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario file, or a plan.json to run again. Flags override it.")
  private @Nullable Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "For plan.json, plan.geojson, users.csv and report.html. Without it, only the summary is printed.")
  private @Nullable Path folder;

  @Mixin private ScenarioFlags flags = new ScenarioFlags();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    if (folder != null) {
      OutputFiles.requireFolder(folder);
    }
    threads.limit(() -> plan(ScenarioFlags.load(file, flags.overrides()), flags, folder, this));
  }

  /** Plans, writes the files if there is a folder, and prints the summary. */
  static Result plan(
      Instance instance, ScenarioFlags flags, @Nullable Path folder, Subcommand command) {
    Planner planner = Planners.of(instance);
    flags.warnOfIdle(instance.scenario(), List.of(planner), command);
    if (folder != null) {
      OutputFiles.requireReplaceable(
          folder, PlanFiles.PLAN, "plan.geojson", "users.csv", "report.html");
      ComparisonReport.requireAbsentFrom(folder);
      PlanFiles.requireMemory(instance.users().size());
    }
    ScenarioFlags.tell(instance, command);
    ConsoleProgress progress = command.progress();
    return CtrlCHandler.letFinish(
        progress,
        () -> {
          long start = System.nanoTime();
          Result result;
          try (progress) {
            result = Planning.run(instance, planner, progress).withChangesTried(progress);
          }
          command
              .err()
              .println(
                  "Planned in " + Decimals.places((System.nanoTime() - start) / 1e9, 2) + " s.");
          if (folder != null) {
            save(result, folder, command);
          }
          PlanSummary.print(result, command.out());
          command.out().flush();
          return result;
        });
  }

  private static void save(Result result, Path folder, Subcommand command) {
    try (OutputFiles files = new OutputFiles()) {
      PlanFiles.addTo(files, result, folder);
      Reports.addPlan(files, folder, result, Optional.empty(), PlanPicture.of(result));
      files.commit();
    }
    command
        .err()
        .println(
            "Wrote " + folder + ". See it with: hoverplan view " + folder.resolve(PlanFiles.PLAN));
  }
}
