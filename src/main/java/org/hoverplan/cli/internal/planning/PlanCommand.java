package org.hoverplan.cli.internal.planning;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.Scenario;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.CtrlCHandler;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.PlanFiles;
import org.hoverplan.io.internal.plan.SavedPlan;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.report.internal.Reports;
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
    threads.limit(this::plan);
  }

  private void plan() {
    Scenario scenario = flags.over(file);
    Planner planner = Planners.of(scenario);
    flags.warnOfIdle(scenario, List.of(planner), this);
    Instance instance = load(scenario, planner);
    if (folder != null) {
      OutputFiles.requireReplaceable(
          folder, PlanFiles.PLAN, "plan.geojson", "users.csv", "report.html");
    }
    ScenarioFlags.tell(instance, this);
    ConsoleProgress progress = progress();
    CtrlCHandler.letFinish(
        progress,
        () -> {
          long start = System.nanoTime();
          Result result;
          try (progress) {
            result = Planning.run(instance, planner, progress);
          }
          err()
              .println(
                  "Planned in " + Decimals.places((System.nanoTime() - start) / 1e9, 2) + " s.");
          if (folder != null) {
            save(result, folder);
          }
          PlanSummary.print(result, out());
          out().flush();
        });
  }

  /** A plan that was edited by hand has users and drones that only it lists. */
  private Instance load(Scenario scenario, Planner planner) {
    if (file == null || !SavedPlan.isPlan(file)) {
      return Scenarios.load(scenario);
    }
    Map<String, String> typed = flags.overrides();
    if (!planner.name().equals("fixed")
        || typed.containsKey("drones")
        || !InstanceKeys.drawsUsers(Scenario.defaults().with(typed))) {
      return SavedPlan.at(file).instance(typed);
    }
    // The plan's own positions are scored, for its own people unless others are to be drawn.
    Map<String, String> people = new HashMap<>(typed);
    people.keySet().retainAll(List.of("users", "crowd"));
    typed.keySet().removeAll(people.keySet());
    InstanceBuilder builder = SavedPlan.at(file).open(typed).instance().toBuilder();
    people.forEach(builder::set);
    return builder.build();
  }

  private void save(Result result, Path folder) {
    try (OutputFiles files = new OutputFiles()) {
      PlanFiles.addTo(files, result, folder);
      Reports.addPlan(files, folder, result, Optional.empty(), PlanPicture.of(result));
      files.commit();
    }
    err()
        .println(
            "Wrote " + folder + ". See it with: hoverplan view " + folder.resolve(PlanFiles.PLAN));
  }
}
