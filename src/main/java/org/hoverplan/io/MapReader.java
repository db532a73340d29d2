package org.hoverplan.io;

import java.io.IOException;

/**
 * A map format. Found by {@link java.util.ServiceLoader}; one instance serves every thread. A
 * plug-in is asked before the built-in readers.
 */
public interface MapReader {
  /** The name that {@code list} and {@code info} show. */
  String name();

  /** One sentence for the list of formats. */
  default String description() {
    return "";
  }

  /** Whether the file is of this format, judged by its first bytes or its name. */
  boolean accepts(MapFile file);

  /** Hands over every feature. An {@link IOException} is reported as a damaged file. */
  void read(MapFile file, MapSink sink) throws IOException;
}
