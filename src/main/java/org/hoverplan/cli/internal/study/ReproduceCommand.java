package org.hoverplan.cli.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Spelling;
import org.hoverplan.cli.internal.BundledFiles;
import org.hoverplan.cli.internal.ConsoleProgress;
import org.hoverplan.cli.internal.MapFlags;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.ThreadsOption;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.io.Scenarios;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.study.internal.reproduce.Reproduction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Make a paper's figures and tables from our runs, with the paper's numbers beside them.",
      "After an interruption, the same command goes on where it stopped."
    },
    footer = {
      "  hoverplan reproduce fair-subchannels --out fair",
      "  hoverplan reproduce map-based-relays --map city.geojson --runs 30 --out relays"
    })
public final class ReproduceCommand extends Subcommand {
  /** What each paper's experiments choose for themselves. */
  private static final List<String> FIXED_KEYS = List.of("problem", "planner", "knowledge");

  @Parameters(
      paramLabel = "PAPER",
      completionCandidates = PaperNames.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String paper = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "For report.html, claims.csv, and a folder of tables for each comparison.")
  private Path folder = Path.of("");

  @Option(
      names = "--map",
      paramLabel = "MAP",
      description = "A city, in place of the paper's own channel.")
  private @Nullable String map;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Seeds in each mean, counting up from --seed (default: 10).")
  private int seeds = 10;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first seed, which figures of one run show (default: 1).")
  private @Nullable String seed;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Change the paper's scenario; may be repeated. A figure that sets or sweeps the key keeps its own values.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private MapFlags mapFlags = new MapFlags();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  static final class PaperNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Reproduction.papers().iterator();
    }
  }

  @Override
  protected void run() {
    if (!Reproduction.papers().contains(paper)) {
      throw Spelling.unknown("paper", paper, Reproduction.papers());
    }
    StudyFlags.requireSeeds(seeds);
    Reproduction.Request request = request();
    OutputFiles.requireFolder(folder);
    OutputFiles.requireReplaceable(folder, "claims.csv", "report.html");
    Reproduction found;
    try (ConsoleProgress progress = progress();
        OutputFiles files = new OutputFiles()) {
      found = Reproduction.run(request, folder, files, progress);
      files.commit();
    }
    found.notes().forEach(err()::println);
    found.warnings().forEach(this::warn);
    err().println("Wrote " + folder.resolve("report.html") + ".");
    found.claims().forEach(this::print);
  }

  private void print(Reproduction.Claim claim) {
    String ours =
        claim.ours().replace("±", "+/-").replace("\n", System.lineSeparator() + " ".repeat(13));
    out().printf("%s%n  the paper: %s%n  ours:      %s%n", claim.subject(), claim.paper(), ours);
  }

  private Reproduction.Request request() {
    Map<String, String> flags = new LinkedHashMap<>(mapFlags.settings());
    ScenarioFlags.put(flags, "map", map);
    ScenarioFlags.put(flags, "seed", seed);
    Map<String, String> typed = ScenarioFlags.checked(flags, assignments);
    for (String key : FIXED_KEYS) {
      if (typed.containsKey(key)) {
        throw new BadInputException(
            "The paper's experiments choose the "
                + key
                + ". Remove --set "
                + key
                + ", or use compare.");
      }
    }
    Scenario scenario = Scenarios.read(BundledFiles.scenario(paper));
    List<Planner> planners =
        Planners.all().stream()
            .filter(planner -> planner.problems().contains(scenario.get(InstanceKeys.PROBLEM)))
            .toList();
    ScenarioKeys.idleWarnings(scenario.with(typed), typed.keySet(), planners).forEach(this::warn);
    return new Reproduction.Request(paper, scenario, typed, seeds, threads.count());
  }
}
