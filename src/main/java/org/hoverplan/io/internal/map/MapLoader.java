package org.hoverplan.io.internal.map;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geotools.feature.FeatureCollection;
import org.hoverplan.BadInputException;
import org.hoverplan.Plugins;
import org.hoverplan.io.LoadedMap;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapLoading;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.MapReader;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.Georeferencing;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFiles;
import org.hoverplan.io.internal.text.TextFiles;

/** Finds the reader for a file, runs it, and turns its failures into messages. */
public final class MapLoader implements MapLoading {
  @Override
  public LoadedMap load(FeatureCollection<?, ?> features, MapOptions options) {
    return GeoToolsFeatures.load(features, options);
  }

  @Override
  public MapLoadReport load(Path path, MapOptions options) {
    return ReadFailures.withinLimits(
        path.toString(),
        () -> {
          FeatureCollector features = new FeatureCollector(options);
          String format = read(path, options.layer(), features);
          Crs crs =
              Georeferencing.system(
                  path.toString(),
                  features.declaredCrs,
                  options.crs(),
                  features.findings.warnings());
          return CityBuilder.build(path.toString(), format, features, crs, options);
        });
  }

  /** Feeds the file's features to the sink, and returns the name of its format. */
  public static String read(Path path, Optional<String> layer, MapSink sink) {
    LayerChoice layers = new LayerChoice(path, layer);
    try (SourceFiles sources = new SourceFiles(path)) {
      List<SourceMapFile> files =
          sources.open().stream().map(file -> new SourceMapFile(file, layers)).toList();
      List<SourceMapFile> maps = files.stream().filter(file -> readerOf(file).isPresent()).toList();
      if (maps.isEmpty()) {
        throw UnreadFormats.refusal(path, files);
      }
      boolean itself = maps.get(0).name().equals(path.toString());
      SourceMapFile file = itself ? maps.get(0) : layers.chooseFile(maps);
      MapReader reader = readerOf(file).orElseThrow();
      run(reader, file, sink);
      layers.requireLayerUsed();
      if (file.assumedCodePage()) {
        sink.warn(
            file.name()
                + " is not UTF-8, and is read as Windows-1252. If ids look wrong, save it as UTF-8.");
      }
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
    Plugins.call(
        "map reader",
        reader.name(),
        reader,
        () -> {
          try {
            reader.read(file, sink);
            return true;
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
  }
}
