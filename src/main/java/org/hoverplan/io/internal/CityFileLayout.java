package org.hoverplan.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** How a GeoJSON city of ours ends: with the buildings, or with the ground layers after them. */
public final class CityFileLayout {
  /** Ends the list of buildings, and begins that of the ground. */
  public static final String GROUND_START = "\n],\"ground\":[";

  /** Ends the last list, and the file. */
  public static final String END = "\n]}\n";

  private static final long LARGEST_BYTES = 64L << 20;

  private CityFileLayout() {}

  /**
   * The bytes that such a file would have without its ground layers; empty for any other file, or
   * one over 64 MB.
   */
  public static Optional<byte[]> withoutGround(Path file) throws IOException {
    String text =
        Files.isRegularFile(file) && Files.size(file) <= LARGEST_BYTES
            ? Files.readString(file, ISO_8859_1)
            : "";
    int start = text.indexOf(GROUND_START);
    return start < 0
        ? Optional.empty()
        : Optional.of((text.substring(0, start) + END).getBytes(ISO_8859_1));
  }
}
