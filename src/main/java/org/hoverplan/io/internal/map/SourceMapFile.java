package org.hoverplan.io.internal.map;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.text.TextFiles;

/** A {@link SourceFile} as a map reader sees it. It remembers how its text had to be decoded. */
public final class SourceMapFile implements MapFile {
  private final SourceFile file;
  private final LayerChoice layers;
  private final Optional<Charset> encoding;
  private final List<Reader> texts = new ArrayList<>();

  SourceMapFile(SourceFile file, LayerChoice layers, Optional<Charset> encoding) {
    this.encoding = encoding;
    this.file = file;
    this.layers = layers;
  }

  /** For a format that has no layers, and marks its own encoding. */
  public static MapFile of(SourceFile file, Path path) {
    return new SourceMapFile(
        file, new LayerChoice(path, Optional.empty(), Optional.empty()), Optional.empty());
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
    return file.sibling(extension).map(sibling -> new SourceMapFile(sibling, layers, encoding));
  }

  @Override
  public String chooseLayer(List<String> names) {
    return layers.chooseLayer(names);
  }

  /** Whether any text that was read was not UTF-8, so that its code page had to be assumed. */
  boolean assumedCodePage() {
    return texts.stream().anyMatch(TextFiles::assumedCodePage);
  }
}
