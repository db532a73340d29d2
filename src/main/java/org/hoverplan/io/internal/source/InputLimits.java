package org.hoverplan.io.internal.source;

import java.io.IOException;
import org.hoverplan.io.internal.text.TextFiles;

/** How large a map may be. docs/maps.md lists these. */
public final class InputLimits {
  /** Anything taller is a no-data code or another unit. */
  public static final int TALLEST_M = 2000;

  public static final int FEATURE_VERTICES = 1_000_000;
  public static final int RECORD_BYTES = 64 << 20;

  static final long UNPACKED_BYTES = 16L << 30;
  static final int PACKING_RATIO = 300;
  static final long RATIO_FREE_BYTES = 128 << 20;
  static final int ARCHIVE_ENTRIES = 10_000;
  public static final long MAP_VERTICES = 200_000_000;

  private InputLimits() {}

  /** Thrown past a limit. The loader adds the file's name. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Exceeded(String message) {
      super(message);
    }
  }

  public static void requireVertices(long inOneFeature) {
    if (inOneFeature > FEATURE_VERTICES) {
      throw new Exceeded(
          "one feature has over "
              + FEATURE_VERTICES
              + " vertices, which is the limit. Simplify or split it.");
    }
  }

  /** Checks a length that a file declares, before that much is allocated. */
  public static int recordBytes(long declared) throws IOException {
    if (declared < 0 || declared > RECORD_BYTES) {
      throw new IOException("a record claims " + declared + " bytes, and the limit is 64 MB");
    }
    return (int) declared;
  }

  /** Refuses early what would otherwise end in a long struggle for memory. */
  public static void requireHeap(long bytes) {
    if (bytes > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw tooLargeForHeap();
    }
  }

  public static Exceeded nestedTooDeeply() {
    return new Exceeded(
        "its nesting depth is over "
            + TextFiles.NESTING
            + " levels, which is the limit. No real map nests so deeply.");
  }

  static Exceeded tooLargeForHeap() {
    return new Exceeded(
        "it is too large for Java's memory limit of %d MB. Cut out the area that you need, or give Java more, as in JAVA_OPTS=-Xmx8g."
            .formatted(Runtime.getRuntime().maxMemory() >> 20));
  }
}
