package org.hoverplan.io.internal.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.hoverplan.io.internal.map.Limits;

/** The length-prefixed records of binary formats. */
final class Bytes {
  private Bytes() {}

  /** Exactly so many bytes, to be read little-endian. */
  static ByteBuffer record(InputStream in, long length) throws IOException {
    byte[] bytes = in.readNBytes(Limits.recordBytes(length));
    if (bytes.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
