package org.hoverplan.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * UTF-8 in which each malformed byte is read as Windows-1252. Deciding byte by byte lets a file be
 * streamed even when its first accent comes on the last line.
 */
final class LenientUtf8Reader extends Reader {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int CAPACITY = 1 << 16;

  private final InputStream in;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(CAPACITY);
  private final CharBuffer chars = CharBuffer.allocate(CAPACITY).flip();
  private boolean ended;
  private boolean assumedCodePage;

  LenientUtf8Reader(InputStream in) {
    this.in = in;
  }

  boolean assumedCodePage() {
    return assumedCodePage;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  /** No byte gives more than one char, so the chars never overflow. */
  private void decodeMore() throws IOException {
    byte[] array = bytes.array();
    int count = in.read(array, bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    chars.clear();
    while (decoder.decode(bytes, chars, ended).isError()) {
      chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
      assumedCodePage = true;
    }
    bytes.compact();
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
