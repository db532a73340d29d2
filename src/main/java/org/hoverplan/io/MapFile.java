package org.hoverplan.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file as a {@link MapReader} sees it: out of its gz, bz2 or zip, and held to the size limit. */
public interface MapFile {
  /** The name to use in messages. */
  String name();

  /** In lower case with no dot: "osm" for "City.OSM.gz". */
  String extension();

  /** Whether the file begins with these bytes, one a character. */
  boolean startsWith(String magic);

  /** The first few thousand characters, less leading space; empty if the file is not text. */
  String head();

  /** The bytes, from the start. The caller closes the stream. */
  InputStream open() throws IOException;

  /** The text, whatever its encoding. The caller closes the reader. */
  Reader text() throws IOException;

  /**
   * The encoding that the user named, which {@link #text} obeys. A binary format applies it itself.
   */
  default Optional<Charset> encoding() {
    return Optional.empty();
  }

  /** The content as a plain file, which lasts until the map is read. */
  Path path() throws IOException;

  /** The file beside this one that has the same name and another extension. */
  Optional<MapFile> sibling(String extension);

  /** Picks the layer that the user named, or the only one, or the one named like "buildings". */
  String chooseLayer(List<String> layers);
}
