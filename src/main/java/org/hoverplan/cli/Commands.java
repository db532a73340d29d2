package org.hoverplan.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.cli.internal.link.CoverageCommand;
import org.hoverplan.cli.internal.link.LosCommand;
import org.hoverplan.cli.internal.link.LosFactorCommand;
import org.hoverplan.cli.internal.link.LossCommand;
import org.hoverplan.cli.internal.link.SkyMapCommand;
import org.hoverplan.cli.internal.map.ConvertCommand;
import org.hoverplan.cli.internal.map.FetchCommand;
import org.hoverplan.cli.internal.map.GenerateCommand;
import org.hoverplan.cli.internal.map.InfoCommand;
import org.hoverplan.cli.internal.picture.RenderCommand;
import org.hoverplan.cli.internal.picture.ViewCommand;
import org.hoverplan.cli.internal.planning.DemoCommand;
import org.hoverplan.cli.internal.planning.ExportCommand;
import org.hoverplan.cli.internal.planning.PlanCommand;
import org.hoverplan.cli.internal.planning.SimulateCommand;
import org.hoverplan.cli.internal.study.CalibrateCommand;
import org.hoverplan.cli.internal.study.CompareCommand;
import org.hoverplan.cli.internal.study.ReproduceCommand;
import picocli.CommandLine;

/** The subcommands, in the order that the help lists them. */
final class Commands {
  private Commands() {}

  /**
   * Adds only the command named by the arguments, if one is: picocli is slow to inspect them all.
   */
  static CommandLine addTo(CommandLine root, String... args) {
    Map<String, Supplier<Subcommand>> all = all();
    boolean named = args.length > 0 && all.containsKey(args[0]);
    all.forEach(
        (name, command) -> {
          if (!named || name.equals(args[0])) {
            root.addSubcommand(name, command.get());
          }
        });
    return root;
  }

  private static Map<String, Supplier<Subcommand>> all() {
    Map<String, Supplier<Subcommand>> all = new LinkedHashMap<>();
    // Planning
    all.put("demo", DemoCommand::new);
    all.put("plan", PlanCommand::new);
    all.put("export", ExportCommand::new);
    all.put("simulate", SimulateCommand::new);

    // Studies
    all.put("compare", CompareCommand::new);
    all.put("reproduce", ReproduceCommand::new);
    all.put("calibrate", CalibrateCommand::new);

    // Pictures
    all.put("view", ViewCommand::new);
    all.put("render", RenderCommand::new);

    // Line of sight
    all.put("los", LosCommand::new);
    all.put("loss", LossCommand::new);
    all.put("los-factor", LosFactorCommand::new);
    all.put("skymap", SkyMapCommand::new);
    all.put("coverage", CoverageCommand::new);

    // Maps
    all.put("info", InfoCommand::new);
    all.put("fetch", FetchCommand::new);
    all.put("convert", ConvertCommand::new);
    all.put("generate", GenerateCommand::new);

    // Help
    all.put("list", ListCommand::new);
    all.put("completion", CompletionCommand::new);
    return all;
  }
}
