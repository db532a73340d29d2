package org.hoverplan.cli.internal.map;

import java.nio.file.Path;
import org.hoverplan.city.GeoBox;
import org.hoverplan.cli.internal.MapFlags;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.io.internal.map.MapInfo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Say what a map holds: what was read, guessed, repaired and dropped.",
    footer = "  hoverplan info city.osm.pbf --json")
public final class InfoCommand extends Subcommand {
  @Parameters(paramLabel = "MAP", description = "The city.")
  private Path map = Path.of("");

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--area",
      paramLabel = "W,S,E,N",
      description = "Of a large map, read only this box and 3 km round it.")
  private @Nullable String area;

  @Mixin private MapFlags mapFlags = new MapFlags();

  @Override
  protected void run() {
    MapInfo info =
        new MapInfo(map, mapFlags.options(area == null ? null : GeoBox.parse(area).toString()));
    if (json) {
      out().println(info.json(MapFlags::withFlagNames));
    } else {
      info.rows().forEach(row -> out().printf("%-11s %s%n", row.label(), row.value()));
    }
    out().flush();
    info.warnings().forEach(this::warn);
  }
}
