package org.hoverplan.io.internal.map;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hoverplan.BadInputException;
import org.hoverplan.Plugins;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.MapReader;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.format.ReadingScope;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.source.SourceFiles;
import org.hoverplan.io.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * The map files behind a path, each with its reader. It turns the readers' failures into messages.
 */
final class MapFiles {
  private MapFiles() {}

  /**
   * Feeds the chosen files to the sink, and returns the name of their format.
   *
   * @param tiles joins several files; with none, only one may be chosen
   */
  static String read(Path path, MapOptions options, MapSink sink, @Nullable MapTiles tiles) {
    LayerChoice layers = new LayerChoice(path, options.layer(), ReadingScope.of(sink).subject());
    Function<SourceFile, SourceMapFile> asMap =
        file -> new SourceMapFile(file, layers, options.encoding());
    try (SourceFiles sources = new SourceFiles(path)) {
      List<SourceFile> files = sources.open(file -> readerOf(asMap.apply(file)).isPresent());
      List<SourceMapFile> maps =
          files.stream().map(asMap).filter(file -> readerOf(file).isPresent()).toList();
      if (maps.isEmpty()) {
        throw UnreadFormats.refusal(path, files);
      }
      List<SourceMapFile> chosen =
          maps.get(0).name().equals(path.toString()) ? maps : layers.chooseFiles(maps);
      MapReader reader = readerOf(chosen.get(0)).orElseThrow();
      if (chosen.size() > 1
          && (tiles == null
              || !chosen.stream()
                  .allMatch(file -> readerOf(file).orElseThrow().name().equals(reader.name())))) {
        throw layers.whichFile(maps);
      }
      for (SourceMapFile file : chosen) {
        run(reader, file, sink);
        if (tiles != null && chosen.size() > 1) {
          tiles.join(file.name());
        }
      }
      if (tiles != null && chosen.size() > 1) {
        tiles.finish();
        if (!layers.namedFiles() && !tiles.lieSideBySide()) {
          throw layers.whichFile(maps);
        }
      }
      layers.requireLayerUsed();
      chosen.stream()
          .filter(SourceMapFile::assumedCodePage)
          .findFirst()
          .ifPresent(
              file ->
                  sink.warn(
                      file.name()
                          + " is not UTF-8, and is read as Windows-1252. If names look wrong, give the option encoding."));
      return reader.name();
    } catch (FileSystemException e) {
      throw TextFiles.cannotRead(path.toString(), e);
    } catch (IOException e) {
      throw ReadFailures.damaged(path.toString(), e);
    }
  }

  private static Optional<MapReader> readerOf(MapFile file) {
    return Plugins.all(MapReader.class).stream()
        .sorted(Comparator.comparing(Plugins::isBuiltIn))
        .filter(
            reader -> Plugins.call("map reader", reader.name(), reader, () -> reader.accepts(file)))
        .findFirst();
  }

  private static void run(MapReader reader, MapFile file, MapSink sink) {
    boolean finished =
        Plugins.call(
            "map reader",
            reader.name(),
            reader,
            () -> {
              try {
                reader.read(file, sink);
                return true;
              } catch (MapWindow.TooLarge e) {
                return false; // It must not pass for the fault of a plug-in.
              } catch (IOException e) {
                throw ReadFailures.damaged(file.name(), e);
              } catch (InputLimits.Exceeded e) {
                throw new BadInputException(file.name() + ": " + e.getMessage(), e);
              } catch (IndexOutOfBoundsException
                  | IllegalArgumentException
                  | BufferUnderflowException
                  | NegativeArraySizeException e) {
                // Binary formats hold their own offsets and counts, so this is how damage shows.
                throw Plugins.isBuiltIn(reader) ? ReadFailures.damaged(file.name(), e) : e;
              }
            });
    if (!finished) {
      throw new MapWindow.TooLarge();
    }
  }
}
