package org.hoverplan.cli.internal.planning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoverplan.BadInputException;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Plan on the bundled city, blind and with the map; write the report, and open the viewer if there is a display.",
    footer = "  hoverplan demo --out my-demo")
public final class DemoCommand extends Subcommand {
  /** The blind plan is skysearch's too, so that the map alone makes the difference. */
  private static final String BLIND = "statistical";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: hoverplan-demo).")
  private Path folder = Path.of("hoverplan-demo");

  @Option(names = "--no-view", description = "Do not open the viewer.")
  private boolean noWindow;

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    OutputFiles.requireFolder(folder);
    List<Result> results = Parallel.withThreads(threads.count(), this::plan);
    if (noWindow || !Viewer.hasDisplay()) {
      err()
          .println(
              "On a desktop, see it with: hoverplan view "
                  + folder
                  + " "
                  + folder.resolve("blind"));
      return;
    }
    err().println("Opening the viewer. F flips between the two plans, and H shows the keys.");
    try {
      ViewCommand.show(folder.toString(), results);
    } catch (BadInputException e) {
      warn(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the plan made with the map, and then the blind one. */
  private List<Result> plan() {
    Instance instance = Scenarios.load(Scenarios.read(BundledFiles.scenario("demo")));
    ScenarioFlags.tell(instance, this);
    Result blind;
    Result aware;
    try (ConsoleProgress progress = progress()) {
      blind = Planning.run(instance.with("knowledge", BLIND), progress);
      aware = Planning.run(instance, progress);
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
