package org.hoverplan.cli.internal.planning;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.Setting;
import org.hoverplan.Spelling;
import org.hoverplan.cli.internal.BundledFiles;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.cli.internal.picture.ViewCommand;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Parallel;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.PlanFiles;
import org.hoverplan.planner.Planning;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Problem;
import org.hoverplan.report.internal.Reports;
import org.hoverplan.view.internal.Viewer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run a bundled job, write its report, and open the viewer if there is a display.",
    footer = {
      "  hoverplan demo --out my-demo",
      "  hoverplan demo outage --map city.osm --towers towers.csv --set tether_m=100 --hours 6"
    })
public final class DemoCommand extends Subcommand {
  /** The blind plan is skysearch's too, so that the map alone makes the difference. */
  private static final String BLIND = "statistical";

  private enum Job {
    OUTAGE
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "JOB",
      description =
          "outage: drones fill in for towers that are down. It takes the flags of plan. With no job, the bundled city is planned blind and with the map.")
  private @Nullable String job;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: hoverplan-demo).")
  private Path folder = Path.of("hoverplan-demo");

  @Option(names = "--no-view", description = "Do not open the viewer.")
  private boolean noWindow;

  @Mixin private ScenarioFlags flags = new ScenarioFlags();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    OutputFiles.requireFolder(folder);
    List<Result> results =
        Parallel.withThreads(
            threads.count(), job == null ? this::planBlindAndAware : this::planJob);
    boolean paired = results.size() > 1;
    if (noWindow || !Viewer.hasDisplay()) {
      if (paired) {
        err()
            .println(
                "On a desktop, see it with: hoverplan view "
                    + folder
                    + " "
                    + folder.resolve("blind"));
      }
      return;
    }
    err()
        .println(
            paired
                ? "Opening the viewer. F flips between the two plans, and H shows the keys."
                : "Opening the viewer. H shows the keys.");
    try {
      ViewCommand.show(folder.toString(), results);
    } catch (BadInputException e) {
      warn(String.valueOf(e.getMessage()));
    }
  }

  private List<Result> planJob() {
    Job chosen = Spelling.constant("job", String.valueOf(job), Job.values());
    Map<String, String> overrides = new HashMap<>(flags.overrides());
    if (overrides.containsKey("map") && overrides.putIfAbsent("towers", "none") == null) {
      warn(
          "The job's towers stand in the bundled city, so this plan has none, as if all were down. Give yours with --towers FILE.");
    }
    Instance instance =
        ScenarioFlags.load(BundledFiles.scenario(Setting.nameOf(chosen)), overrides);
    return List.of(PlanCommand.plan(instance, flags, folder, this));
  }

  /** Returns the plan made with the map, and then the blind one. */
  private List<Result> planBlindAndAware() {
    if (!flags.overrides().isEmpty()) {
      throw new BadInputException(
          "With no job, demo runs as it is. Give these flags to 'hoverplan demo outage', or to 'hoverplan plan'.");
    }
    Instance instance = Scenarios.load(Scenarios.read(BundledFiles.scenario("demo")));
    ScenarioFlags.tell(instance, this);
    Result blind;
    Result aware;
    try (ConsoleProgress progress = progress()) {
      blind = Planning.run(instance.with("knowledge", BLIND), progress);
      aware = Planning.run(instance, progress).withChangesTried(progress);
    }
    try (OutputFiles files = new OutputFiles()) {
      PlanFiles.addTo(files, aware, folder);
      PlanFiles.addTo(files, blind, folder.resolve("blind"));
      Reports.addPlan(files, folder, aware, Optional.of(blind), PlanPicture.of(aware));
      files.commit();
    }
    PlanSummary.print(aware, out());
    printDifference(blind, aware);
    out().flush();
    return List.of(aware, blind);
  }

  private void printDifference(Result blind, Result aware) {
    Problem problem = aware.instance().problem();
    out()
        .printf(
            "%nBlind to the map, the same search predicts %s and achieves %s on fresh crowds.%n",
            problem.format(blind.predictedObjective()), problem.format(blind.leadingObjective()));
    out()
        .printf(
            "With the map it achieves %s: a difference of %s.%n",
            problem.format(aware.leadingObjective()),
            Decimals.percent(aware.leadingObjective() / blind.leadingObjective() - 1));
  }
}
