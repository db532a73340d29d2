package org.hoverplan.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes pictures as PNG, in memory. ImageIO tries five filters on every row, in Java, which takes
 * most of the time of a short command's picture. This uses one, Up.
 */
public final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final int RGB = 2;
  private static final int RGBA = 6;
  private static final int FILTER_UP = 2;
  private static final int DEFLATE_LEVEL = 3;

  private Png() {}

  /** With 8 bits a channel, and alpha if the image has it. */
  public static byte[] of(BufferedImage image) {
    boolean alpha = image.getColorModel().hasAlpha();
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
    header.put((byte) Byte.SIZE).put((byte) (alpha ? RGBA : RGB));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeLong(SIGNATURE);
      writeChunk(out, "IHDR", header.array());
      writeChunk(out, "IDAT", deflatedRows(image, alpha ? 4 : 3));
      writeChunk(out, "IEND", new byte[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] deflatedRows(BufferedImage image, int channels) throws IOException {
    int width = image.getWidth();
    boolean packed =
        image.getType() == BufferedImage.TYPE_INT_RGB
            || image.getType() == BufferedImage.TYPE_INT_ARGB;
    int[] pixels = new int[width];
    int[] above = new int[width];
    byte[] row = new byte[1 + channels * width];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(DEFLATE_LEVEL);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      for (int y = 0; y < image.getHeight(); y++) {
        if (packed) {
          image.getRaster().getDataElements(0, y, width, 1, pixels);
        } else {
          image.getRGB(0, y, width, 1, pixels, 0, width);
        }
        filter(pixels, above, channels, row);
        out.write(row);
        System.arraycopy(pixels, 0, above, 0, width);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void filter(int[] argb, int[] above, int channels, byte[] row) {
    row[0] = FILTER_UP;
    for (int x = 0, at = 1; x < argb.length; x++, at += channels) {
      row[at] = (byte) ((argb[x] >> 16) - (above[x] >> 16));
      row[at + 1] = (byte) ((argb[x] >> 8) - (above[x] >> 8));
      row[at + 2] = (byte) (argb[x] - above[x]);
      if (channels == 4) {
        row[at + 3] = (byte) ((argb[x] >> 24) - (above[x] >> 24));
      }
    }
  }

  private static void writeChunk(DataOutputStream out, String type, byte[] data)
      throws IOException {
    CRC32 crc = new CRC32();
    crc.update(type.getBytes(US_ASCII));
    crc.update(data);
    out.writeInt(data.length);
    out.writeBytes(type);
    out.write(data);
    out.writeInt((int) crc.getValue());
  }
}
