package org.hoverplan.io.internal.map;

import java.nio.file.Path;
import java.util.List;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.MapReader;
import org.hoverplan.io.internal.feature.SourceMapFile;
import org.hoverplan.io.internal.feature.UnreadFormats;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.source.SourceFile;

/** Reads the files of a map: the one that a path names, or the tiles in its zip or folder. */
final class MapFiles {
  private MapFiles() {}

  /** Collects the features of the chosen files, and returns the name of their format. */
  static String read(Path path, MapOptions options, FeatureCollector features) {
    return VectorFile.withFiles(
        path,
        file -> SourceMapFile.of(file).mapReader().isPresent(),
        files -> read(path, files, options, features));
  }

  private static String read(
      Path path, List<SourceFile> files, MapOptions options, FeatureCollector features) {
    LayerChoice layers = new LayerChoice(path, options.layer(), options.rules());
    List<SourceMapFile> maps =
        files.stream()
            .map(file -> new SourceMapFile(file, options.encoding(), layers::chooseLayer))
            .filter(file -> file.mapReader().isPresent())
            .toList();
    if (maps.isEmpty()) {
      throw UnreadFormats.refusal(path, files);
    }
    List<SourceMapFile> chosen =
        maps.get(0).name().equals(path.toString()) ? maps : layers.chooseFiles(maps);
    MapReader reader = chosen.get(0).mapReader().orElseThrow();
    if (!chosen.stream()
        .allMatch(file -> file.mapReader().orElseThrow().name().equals(reader.name()))) {
      throw layers.whichFile(maps);
    }
    MapTiles tiles = new MapTiles(features, options.crs().isPresent());
    boolean joins = chosen.size() > 1;
    for (SourceMapFile file : chosen) {
      do {
        file.feed(reader, features);
        joins |= layers.hasUnreadParts();
        if (joins) {
          tiles.join(file.name());
        }
      } while (layers.hasUnreadParts());
    }
    if (joins) {
      tiles.finish();
    }
    if (chosen.size() > 1 && !layers.mayOverlap() && !tiles.lieSideBySide()) {
      throw layers.whichFile(maps);
    }
    layers.requireLayerUsed();
    chosen.stream()
        .filter(SourceMapFile::assumedCodePage)
        .findFirst()
        .ifPresent(
            file ->
                features.warn(
                    file.name()
                        + " is not UTF-8, and is read as Windows-1252. If names look wrong, give the option encoding."));
    return reader.name();
  }
}
