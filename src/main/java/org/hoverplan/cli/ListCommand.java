package org.hoverplan.cli;

import java.util.stream.Collectors;
import org.hoverplan.Plugins;
import org.hoverplan.Setting;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.io.MapReader;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.planner.Planner;
import org.hoverplan.planner.Planners;
import org.hoverplan.problem.Problem;
import org.hoverplan.radio.PathLossModel;
import org.hoverplan.radio.PathLossModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "List the problems, planners, channel models and map formats, plug-ins too.",
    footer = {"  hoverplan list --plugins my-plugins", "  hoverplan list --keys"})
final class ListCommand extends Subcommand {
  @Option(names = "--keys", description = "List the scenario keys instead, with their defaults.")
  private boolean keys;

  @Override
  protected void run() {
    if (keys) {
      for (Setting<?> setting : ScenarioKeys.all().values()) {
        out()
            .printf(
                "%-30s %-12s %s%n",
                setting.key(), setting.defaultText().orElse("-"), setting.help());
      }
      return;
    }
    out().println("Problems (--problem)");
    for (Problem problem : Problem.values()) {
      row(problem.toString(), problem.description(), problem);
    }
    out().println("\nPlanners (--planner)");
    for (Planner planner : Planners.all()) {
      row(
          planner.name(),
          (planner.description() + " [" + problems(planner) + "]").strip(),
          planner);
    }
    out().println("\nChannel models (--set path_loss=NAME)");
    for (PathLossModel model : PathLossModels.all()) {
      row(model.name(), model.description(), model);
    }
    out().println("\nMap formats (plain, or in gz, bz2 or zip)");
    for (MapReader reader : Plugins.all(MapReader.class)) {
      row(reader.name(), reader.description(), reader);
    }
    out().println("\n'hoverplan list --keys' lists the scenario keys.");
  }

  private static String problems(Planner planner) {
    return planner.problems().size() == Problem.values().length
        ? "all"
        : planner.problems().stream().map(Problem::toString).collect(Collectors.joining(", "));
  }

  private void row(String name, String description, Object provider) {
    out()
        .printf(
            "  %-16s %s%s%n", name, description, Plugins.isBuiltIn(provider) ? "" : " (plug-in)");
  }
}
