package org.hoverplan.cli.internal.planning;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.PlanFiles;
import org.hoverplan.planner.Planners;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.SimulationReport;
import org.hoverplan.simulation.SimulationKeys;
import org.hoverplan.simulation.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Let people walk and the drones follow, and compare that with staying put.",
    footer = {
      "  hoverplan simulate --map city.osm.pbf --drones 5 --minutes 10 --out walk",
      "  hoverplan simulate --map city.osm.pbf --tracks people.csv --set replan_s=60 --out walk"
    })
public final class SimulateCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario file, or a saved plan for its scenario. Flags override it.")
  private @Nullable Path file;

  @Option(names = "--minutes", paramLabel = "N", description = "How long it lasts (default: 10).")
  private @Nullable String minutes;

  @Option(
      names = "--tracks",
      paramLabel = "FILE",
      description =
          "Rows of id, time, lon and lat, or GPX or KML tracks, for people to follow. Without it they walk the streets.")
  private @Nullable Path tracks;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "For timeline.csv, simulation.json and report.html. Without it, only the summary is printed.")
  private @Nullable Path folder;

  @Mixin private ScenarioFlags flags = new ScenarioFlags();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  protected void run() {
    if (folder != null) {
      OutputFiles.requireFolder(folder);
    }
    threads.limit(this::simulate);
  }

  private void simulate() {
    Instance instance = load();
    if (folder != null) {
      OutputFiles.requireReplaceable(
          folder, PlanFiles.SIMULATION, PlanFiles.TIMELINE, "report.html");
    }
    ScenarioFlags.tell(instance, this);
    long start = System.nanoTime();
    Simulator simulator = Scenarios.simulator(instance, this::warn);
    if (folder != null) {
      PlanFiles.requireMemory(simulator.people());
    }
    SimulationReport report;
    try (ConsoleProgress progress = progress()) {
      report = SimulationReport.of(simulator.run(progress), progress);
    }
    err().println("Simulated in " + Decimals.places((System.nanoTime() - start) / 1e9, 2) + " s.");
    if (folder != null) {
      report.write(folder);
      err()
          .println(
              "Wrote "
                  + folder
                  + ". Watch it with: hoverplan view "
                  + folder.resolve(PlanFiles.SIMULATION));
    }
    report.summary().forEach(out()::println);
    out().flush();
  }

  private Instance load() {
    Map<String, String> typed = flags.overrides();
    ScenarioFlags.put(typed, SimulationKeys.MINUTES.key(), minutes);
    ScenarioFlags.put(
        typed, FileKeys.TRACKS.key(), tracks == null ? null : tracks.toAbsolutePath().toString());
    Scenario scenario = flags.over(file).with(typed);
    scenario =
        scenario.with(
            SimulationKeys.MINUTES.key(), Decimals.exact(scenario.get(SimulationKeys.MINUTES)));
    typed.remove(SimulationKeys.MINUTES.key());
    List<String> typedKeys = List.copyOf(typed.keySet());
    if (scenario.find(FileKeys.TRACKS).isPresent()
        && (typed.containsKey("users") || typed.containsKey("crowd"))) {
      throw new BadInputException(
          "The tracks say who the people are. Leave out --users and --crowd, or the tracks.");
    }
    typed.put(SimulationKeys.MINUTES.key(), Decimals.exact(scenario.get(SimulationKeys.MINUTES)));
    Instance instance = ScenarioFlags.load(file, typed);
    ScenarioKeys.idleWarnings(scenario, typedKeys, List.of(Planners.of(instance)))
        .forEach(this::warn);
    return instance;
  }
}
