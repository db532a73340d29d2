package org.hoverplan.io.internal.map;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hoverplan.BadInputException;
import org.hoverplan.Plugins;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.MapReader;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.text.TextFiles;

/** Finds the reader for a file, runs it, and turns its failures into messages. */
public final class MapLoader {
  private MapLoader() {}

  public static Survey load(Path path, MapOptions options) {
    return withinLimits(
        path.toString(),
        () -> {
          Features features = new Features(options);
          String format = read(path, options.layer(), features);
          Crs crs =
              Georeference.system(
                  path.toString(),
                  features.declaredCrs,
                  options.crs(),
                  features.findings.warnings());
          return CityBuilder.build(path.toString(), format, features, crs, options);
        });
  }

  /** Does work on a file, whose name then heads the message if the work passes a limit. */
  public static <T> T withinLimits(String name, Supplier<T> work) {
    try {
      return work.get();
    } catch (Limits.Exceeded e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new BadInputException(name + ": " + Limits.tooLargeForHeap().getMessage(), e);
    }
  }

  /** Feeds the file's features to the sink, and returns the name of its format. */
  static String read(Path path, Optional<String> layer, MapSink sink) {
    try (Container container = new Container(path, layer)) {
      List<MapFile> files = container.open();
      List<MapFile> maps = files.stream().filter(file -> readerOf(file).isPresent()).toList();
      if (maps.isEmpty()) {
        throw OtherFormats.refusal(path, files);
      }
      boolean itself = maps.get(0).name().equals(path.toString());
      MapFile file = itself ? maps.get(0) : container.chooseFile(maps);
      MapReader reader = readerOf(file).orElseThrow();
      run(reader, file, sink);
      container.requireLayerUsed();
      if (container.assumedCodePage()) {
        sink.warn(
            file.name()
                + " is not UTF-8, and is read as Windows-1252. If ids look wrong, save it as UTF-8.");
      }
      return reader.name();
    } catch (FileSystemException e) {
      throw TextFiles.cannotRead(path.toString(), e);
    } catch (IOException e) {
      throw damaged(path.toString(), e);
    }
  }

  /** The message for a file that begins as its format should and then fails. */
  public static BadInputException damaged(String name, Exception e) {
    if (e instanceof StreamConstraintsException limit) {
      String which = limit.getOriginalMessage().replaceFirst(", from `.*", ")");
      return new BadInputException(
          name + " is past a limit that no real map reaches. " + which + ".", e);
    }
    String place = "";
    String reason = e.getMessage();
    if (e instanceof JsonProcessingException json) {
      place = json.getLocation() == null ? "" : " at line " + json.getLocation().getLineNr();
      reason = json.getOriginalMessage().replaceFirst("(?s)[ ,(]*(start marker|\\(for ).*", "");
    } else if (e instanceof EOFException || reason == null) {
      reason = "it ends too soon";
    }
    return new BadInputException(
        "%s is damaged or truncated%s: %s. Download or export it again."
            .formatted(name, place, reason.replaceAll("\\s+", " ").replaceFirst("\\.$", "")),
        e);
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
            throw damaged(file.name(), e);
          } catch (Limits.Exceeded e) {
            throw new BadInputException(file.name() + ": " + e.getMessage(), e);
          } catch (IndexOutOfBoundsException
              | IllegalArgumentException
              | BufferUnderflowException
              | NegativeArraySizeException e) {
            // Binary formats hold their own offsets and counts, so this is how damage shows.
            throw Plugins.isBuiltIn(reader) ? damaged(file.name(), e) : e;
          }
        });
  }
}
