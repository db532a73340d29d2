package org.hoverplan.cli;

import java.nio.file.Path;
import java.util.Map;
import org.hoverplan.io.LoadedMap;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.Maps;
import picocli.CommandLine.Command;

/** How a command reads its map. */
@Command
final class MapFlags {
  MapOptions options() {
    return MapOptions.defaults();
  }

  Map<String, String> settings() {
    return Map.of();
  }

  LoadedMap load(Path map, Subcommand command) {
    LoadedMap loaded = Maps.load(map, options());
    loaded.warnings().forEach(command::warn);
    return loaded;
  }
}
