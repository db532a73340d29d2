package org.hoverplan.io.internal.feature;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hoverplan.BadInputException;
import org.hoverplan.io.MapReader;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.format.KmlReader;
import org.hoverplan.io.internal.format.ShapefileReader;
import org.hoverplan.io.internal.format.WktTableReader;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.source.SourceFiles;
import org.hoverplan.io.internal.text.TextFiles;

/**
 * The one reader of vector files: every map format, plug-ins' too, and KML and tables with any WKT.
 * A file may be packed in gzip or bzip2, or be a zip or folder of such files.
 *
 * <p>Features stream by, so a role may sift a large file. Nothing is projected or repaired, and a
 * file with no features is not refused: the role does that in its own words.
 *
 * <p>A role with formats of its own asks {@link #formatOf(Path)} first. To mix them in one archive,
 * it walks the {@link SourceFiles} itself, and hands each file that has a {@link
 * #formatOf(SourceFile) format} to {@link #read(SourceFile, Role, Consumer, Consumer)}.
 */
public final class VectorFile {
  private static final int MOST_LISTED = 40;

  /** Formats that are of no use for buildings. */
  private static final List<MapReader> OTHER_READERS =
      List.of(new KmlReader(), WktTableReader.ofAnyShape());

  private VectorFile() {}

  /**
   * Hands over the features of the layers that the role picks, a layer at a time.
   *
   * @throws BadInputException if the file is damaged, in no known format, or leaves the layer open
   */
  public static void read(Path path, Role role, Consumer<Feature> action, Consumer<String> warn) {
    forEachChosen(path, role, file -> read(file, role, action, warn));
  }

  /** The same for one file, which may be of an archive that the caller holds open. */
  public static void read(
      SourceFile file, Role role, Consumer<Feature> action, Consumer<String> warn) {
    readLayers(file, role, layer -> new FeatureStream(layer, role, action, warn));
  }

  /**
   * Feeds each of the same layers to a sink that takes more than features, as the ground's does.
   */
  public static void feed(Path path, Role role, Function<Layer, MapSink> sinks) {
    forEachChosen(path, role, file -> readLayers(file, role, sinks));
  }

  /** The {@linkplain Layer#format format} of the file, or of the first vector file in it. */
  public static Optional<String> formatOf(Path path) {
    return withFiles(
        path,
        VectorFile::hasFormat,
        files -> files.stream().flatMap(file -> formatOf(file).stream()).findFirst());
  }

  /** Empty if it is no vector file, as a Shapefile's .dbf and a table with no WKT are not. */
  public static Optional<String> formatOf(SourceFile file) {
    return readerOf(file).map(MapReader::name);
  }

  private static boolean hasFormat(SourceFile file) {
    return readerOf(file).isPresent();
  }

  private static Optional<MapReader> readerOf(SourceFile source) {
    SourceMapFile file = SourceMapFile.of(source);
    return file.mapReader()
        .or(() -> OTHER_READERS.stream().filter(reader -> reader.accepts(file)).findFirst());
  }

  private static void forEachChosen(Path path, Role role, Consumer<SourceFile> action) {
    // A role that takes every layer must not miss those of a deeper folder.
    Predicate<SourceFile> endsSearch = file -> role.likelyNames() != null && hasFormat(file);
    withFiles(
        path,
        endsSearch,
        files -> {
          choose(path, files, role).forEach(action);
          return true;
        });
  }

  private static List<SourceFile> choose(Path path, List<SourceFile> files, Role role) {
    List<SourceFile> chosen = files.stream().filter(VectorFile::hasFormat).toList();
    if (chosen.isEmpty()) {
      throw UnreadFormats.refusal(path.toString(), files, role);
    }
    if (chosen.size() > 1) {
      Function<SourceFile, String> inPath =
          file -> file.name().substring(path.toString().length() + 1);
      chosen = role.suitable(chosen, file -> ShapefileReader.dimension(SourceMapFile.of(file)));
      chosen = role.likely(chosen, inPath.andThen(name -> name.replaceFirst(".*[/\\\\]", "")));
      chosen = role.likely(chosen, inPath);
      role.requireSettled(path.toString(), chosen.stream().map(inPath).toList());
    }
    return chosen;
  }

  /** A reader reads one layer, so it is run once for each. The first run tells which there are. */
  private static void readLayers(SourceFile source, Role role, Function<Layer, MapSink> sinks) {
    MapReader reader =
        readerOf(source)
            .orElseThrow(() -> UnreadFormats.refusal(source.name(), List.of(source), role));
    Deque<String> unread = new ArrayDeque<>();
    do {
      Layer layer = new Layer(source.name(), reader.name());
      String next = unread.poll();
      MapSink sink = sinks.apply(layer);
      SourceMapFile file =
          new SourceMapFile(
              source,
              Optional.empty(),
              names -> {
                if (next == null) {
                  unread.addAll(role.choose(source.name(), names));
                }
                String name = next == null ? unread.remove() : next;
                layer.nameTable(name);
                return name;
              });
      file.feed(reader, sink);
      if (file.assumedCodePage()) {
        sink.warn(codePageWarning(file.name()));
      }
    } while (!unread.isEmpty());
  }

  /**
   * Does work on the files behind a path while they are open, and turns failures into messages.
   *
   * @param endsSearch once a file passes this, no deeper folder is searched
   */
  @CanIgnoreReturnValue
  public static <T> T withFiles(
      Path path, Predicate<SourceFile> endsSearch, Function<List<SourceFile>, T> work) {
    return ReadFailures.withinLimits(
        path.toString(),
        () -> {
          try (SourceFiles sources = new SourceFiles(path)) {
            return work.apply(sources.open(endsSearch));
          } catch (FileSystemException e) {
            throw TextFiles.cannotRead(path.toString(), e);
          } catch (IOException e) {
            throw ReadFailures.damaged(path.toString(), e);
          }
        });
  }

  /** For a file whose text was not UTF-8. */
  public static String codePageWarning(String file) {
    return file
        + " is not UTF-8, and is read as Windows-1252. If names look wrong, save it as UTF-8.";
  }

  /** The names of layers, for a message. */
  public static String listed(List<String> layers) {
    int more = layers.size() - MOST_LISTED;
    return more > 0
        ? String.join(", ", layers.subList(0, MOST_LISTED)) + " and " + more + " more"
        : String.join(", ", layers);
  }
}
