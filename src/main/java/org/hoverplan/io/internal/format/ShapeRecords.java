package org.hoverplan.io.internal.format;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Optional;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.internal.source.BinaryRecords;
import org.jspecify.annotations.Nullable;

/**
 * The records of a .shp, in the order of its rows. An editor may move a record to the end and leave
 * the old one behind, so the .shx is followed where there is one.
 */
final class ShapeRecords implements Closeable {
  private static final int HEADER_BYTES = 100;
  private static final int RECORD_HEADER_BYTES = 8;

  private final MapFile file;
  private final @Nullable InputStream index;
  private InputStream in;
  private @Nullable FileChannel seekable;
  private long position = HEADER_BYTES;
  private long end;
  private long indexed;

  ShapeRecords(MapFile file) throws IOException {
    this.file = file;
    Optional<MapFile> shx =
        file.sibling("shx").filter(each -> each.startsWith(ShapefileReader.MAGIC));
    index = shx.isPresent() ? shx.get().open() : null;
    in = file.open();
  }

  /** Reads the headers, and returns the number of records if it is known, or else 0. */
  long start() throws IOException {
    end = bytesAt(BinaryRecords.record(in, HEADER_BYTES), 24);
    indexed =
        index == null
            ? 0
            : (bytesAt(BinaryRecords.record(index, HEADER_BYTES), 24) - HEADER_BYTES)
                / RECORD_HEADER_BYTES;
    return indexed;
  }

  boolean hasNext() {
    return index == null ? position < end : indexed > 0;
  }

  ByteBuffer next() throws IOException {
    if (index != null) {
      indexed--;
      long offset = bytesAt(BinaryRecords.record(index, RECORD_HEADER_BYTES), 0);
      if (offset < HEADER_BYTES) {
        return ByteBuffer.allocate(Integer.BYTES); // A null shape.
      }
      seek(offset);
    }
    long length = bytesAt(BinaryRecords.record(in, RECORD_HEADER_BYTES), 4);
    position += RECORD_HEADER_BYTES + length;
    return BinaryRecords.record(in, length);
  }

  private void seek(long offset) throws IOException {
    if (offset != position) {
      if (seekable == null) {
        in.close();
        seekable = FileChannel.open(file.path());
      }
      in = new BufferedInputStream(Channels.newInputStream(seekable.position(offset)));
      position = offset;
    }
  }

  /** Lengths and offsets are big-endian counts of 16-bit words. */
  private static long bytesAt(ByteBuffer record, int at) {
    return 2L * record.order(ByteOrder.BIG_ENDIAN).getInt(at);
  }

  @Override
  public void close() throws IOException {
    in.close();
    if (index != null) {
      index.close();
    }
  }
}
