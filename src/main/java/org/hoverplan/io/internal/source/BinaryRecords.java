package org.hoverplan.io.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The length-prefixed records of binary formats. */
public final class BinaryRecords {
  private BinaryRecords() {}

  /** Exactly so many bytes, to be read little-endian. */
  public static ByteBuffer record(InputStream in, long length) throws IOException {
    byte[] bytes = in.readNBytes(InputLimits.recordBytes(length));
    if (bytes.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
