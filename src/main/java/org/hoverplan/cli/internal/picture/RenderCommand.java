package org.hoverplan.cli.internal.picture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hoverplan.BadInputException;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.view.Layer;
import org.hoverplan.view.internal.Viewer;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.plan.EditablePlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Draw a plan or a city in 3D, as a PNG. On a server, run it under xvfb-run -a.",
    footer = {
      "  hoverplan render out/plan.json --out plan.png",
      "  hoverplan render out/plan.json --overlay sinr --camera top --size 2400x2400 --out sinr.png"
    })
public final class RenderCommand extends Subcommand {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Parameters(
      paramLabel = "PLAN|MAP",
      description = "A plan.json or its folder, a map or a scenario.")
  private Path file;

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Option(names = "--out", required = true, paramLabel = "FILE.png", description = "The picture.")
  private Path picture;

  @Mixin private ViewFlags flags = new ViewFlags();

  @Override
  protected void run() {
    if (!picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new BadInputException(
          "--out " + picture + ": the picture is a PNG. Give a name that ends in .png.");
    }
    OutputFiles.requireFolder(picture.toAbsolutePath().resolveSibling(""));
    ViewFlags.Size size = flags.size(new ViewFlags.Size(1600, 1000));
    EditablePlan plan = flags.open(List.of(file), this).get(0);
    DisplayOptions options = flags.optionsFor(plan);
    if (options.layer() != Layer.NONE
        && options.layer() != Layer.SKY
        && plan.positions().isEmpty()) {
      throw new BadInputException(
          "That layer needs drones. Give a plan, or their positions with --drones FILE.");
    }
    byte[] png = Viewer.picture(plan, options, flags.canvas(plan, size));
    OutputFiles.replace(picture, draft -> Files.write(draft, png));
    err().println("Wrote " + picture + ".");
  }
}
