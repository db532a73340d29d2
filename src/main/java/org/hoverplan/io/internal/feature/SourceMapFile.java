package org.hoverplan.io.internal.feature;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.BufferUnderflowException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hoverplan.BadInputException;
import org.hoverplan.Plugins;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapReader;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.format.ReadingScope;
import org.hoverplan.io.internal.source.InputLimits;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.text.TextFiles;

/** A {@link SourceFile} as a map reader sees it. It remembers how its text had to be decoded. */
public final class SourceMapFile implements MapFile {
  private final SourceFile file;
  private final Function<List<String>, String> layerChoice;
  private final Optional<Charset> encoding;
  private final List<Reader> texts = new ArrayList<>();

  public SourceMapFile(
      SourceFile file, Optional<Charset> encoding, Function<List<String>, String> layerChoice) {
    this.file = file;
    this.encoding = encoding;
    this.layerChoice = layerChoice;
  }

  /** For telling its format, or reading one that has no layers. */
  public static SourceMapFile of(SourceFile file) {
    return new SourceMapFile(file, Optional.empty(), names -> names.get(0));
  }

  /** The first reader of maps that accepts it. Plug-ins are asked before ours. */
  public Optional<MapReader> mapReader() {
    return Plugins.all(MapReader.class).stream()
        .sorted(Comparator.comparing(Plugins::isBuiltIn))
        .filter(
            reader -> Plugins.call("map reader", reader.name(), reader, () -> reader.accepts(this)))
        .findFirst();
  }

  /** Runs a reader on it, and turns the reader's failures into messages. */
  public void feed(MapReader reader, MapSink sink) {
    boolean finished =
        Plugins.call(
            "map reader",
            reader.name(),
            reader,
            () -> {
              try {
                reader.read(this, sink);
                return true;
              } catch (ReadingScope.TooLarge e) {
                return false; // It must not pass for the fault of a plug-in.
              } catch (IOException e) {
                throw ReadFailures.damaged(name(), e);
              } catch (InputLimits.Exceeded e) {
                throw new BadInputException(name() + ": " + e.getMessage(), e);
              } catch (IndexOutOfBoundsException
                  | IllegalArgumentException
                  | BufferUnderflowException
                  | NegativeArraySizeException e) {
                // Binary formats hold their own offsets and counts, so this is how damage shows.
                throw Plugins.isBuiltIn(reader) ? ReadFailures.damaged(name(), e) : e;
              }
            });
    if (!finished) {
      throw new ReadingScope.TooLarge();
    }
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String extension() {
    return file.extension();
  }

  @Override
  public boolean startsWith(String magic) {
    return file.startsWith(magic);
  }

  @Override
  public String head() {
    return file.head();
  }

  @Override
  public InputStream open() throws IOException {
    return file.open();
  }

  @Override
  public Reader text() throws IOException {
    Reader text =
        encoding.isPresent() ? TextFiles.reader(file.open(), name(), encoding.get()) : file.text();
    texts.add(text);
    return text;
  }

  @Override
  public Optional<Charset> encoding() {
    return encoding;
  }

  @Override
  public Path path() throws IOException {
    return file.path();
  }

  @Override
  public Optional<MapFile> sibling(String extension) {
    return file.sibling(extension)
        .map(sibling -> new SourceMapFile(sibling, encoding, layerChoice));
  }

  @Override
  public String chooseLayer(List<String> names) {
    return layerChoice.apply(names);
  }

  /** Whether any text that was read was not UTF-8, so that its code page had to be assumed. */
  public boolean assumedCodePage() {
    return texts.stream().anyMatch(TextFiles::assumedCodePage);
  }
}
