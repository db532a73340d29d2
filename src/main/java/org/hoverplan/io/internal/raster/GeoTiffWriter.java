package org.hoverplan.io.internal.raster;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.hoverplan.city.Grid;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.Door;

/**
 * Streams 32-bit float bands to a GeoTIFF in the local frame's own projection, so no cell is
 * resampled. Rows may come in any order, and none is kept in memory. Image libraries want the whole
 * raster at once, which is why the few tags are written here.
 */
@Door
public final class GeoTiffWriter implements Closeable {
  /** The value of a cell that has none. */
  public static final float NO_DATA = -9999;

  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int DOUBLE = 12;
  private static final int HEADER_BYTES = 8;

  /** Key, where its value is (0: here, 34736: among the doubles), count, and value or index. */
  private static final int[] GEO_KEYS = {
    1, 1, 0, 12, // Version, and the number of keys
    1024, 0, 1, 1, // Projected
    1025, 0, 1, 1, // A pixel is an area
    2048, 0, 1, 4326, // WGS 84
    3072, 0, 1, 32767, // A system of our own
    3074, 0, 1, 32767, // A projection of our own
    3075, 0, 1, 1, // Transverse Mercator
    3076, 0, 1, 9001, // Metres
    3080, 34736, 1, 0, // Longitude of the origin
    3081, 34736, 1, 1, // Latitude of the origin
    3082, 34736, 1, 2, // False easting
    3083, 34736, 1, 3, // False northing
    3092, 34736, 1, 4 // Scale
  };

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Tag(int number, int type, int count, byte[] value) {}

  private final RandomAccessFile file;
  private final LocalFrame frame;
  private final Grid grid;
  private final List<String> bandNames;
  private final int[] stripOffsets;
  private final int[] stripBytes;
  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);

  /** Band names are plain ASCII words. */
  public GeoTiffWriter(Path path, LocalFrame frame, Grid grid, List<String> bandNames)
      throws IOException {
    this.frame = frame;
    this.grid = grid;
    this.bandNames = bandNames;
    stripOffsets = new int[grid.rows() * bandNames.size()];
    stripBytes = new int[stripOffsets.length];
    file = new RandomAccessFile(path.toFile(), "rw");
    file.setLength(0);
    file.write(new byte[HEADER_BYTES]);
  }

  /** Writes the whole rows that the values hold, from {@code firstRow} northwards. */
  public void writeRows(int band, int firstRow, float[] values) throws IOException {
    ByteBuffer raw = ByteBuffer.allocate(Float.BYTES * grid.columns());
    for (int row = 0; row < values.length / grid.columns(); row++) {
      raw.asFloatBuffer().put(values, row * grid.columns(), grid.columns());
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      deflater.reset();
      try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater)) {
        out.write(raw.array());
      }
      int strip = (band + 1) * grid.rows() - 1 - (firstRow + row);
      stripOffsets[strip] = append(packed.toByteArray());
      stripBytes[strip] = packed.size();
    }
  }

  /** Writes the directory, which completes the file. */
  @Override
  public void close() throws IOException {
    deflater.end();
    try (file) {
      List<Tag> tags = tags();
      ByteBuffer directory = ByteBuffer.allocate(6 + 12 * tags.size());
      directory.putShort((short) tags.size());
      for (Tag tag : tags) {
        directory.putShort((short) tag.number()).putShort((short) tag.type()).putInt(tag.count());
        if (tag.value().length <= Integer.BYTES) {
          directory.put(Arrays.copyOf(tag.value(), Integer.BYTES));
        } else {
          directory.putInt(append(tag.value()));
        }
      }
      int start = append(directory.array());
      file.seek(0);
      file.write(new byte[] {'M', 'M', 0, 42});
      file.writeInt(start);
    }
  }

  /** Returns where the bytes start, which TIFF wants even. */
  private int append(byte[] bytes) throws IOException {
    long start = file.getFilePointer();
    if (start + bytes.length >= 1L << 32) {
      throw new IOException("a TIFF holds at most 4 GB, so take larger cells");
    }
    file.write(Arrays.copyOf(bytes, bytes.length + bytes.length % 2));
    return (int) start;
  }

  private List<Tag> tags() {
    int bands = bandNames.size();
    List<Tag> tags = new ArrayList<>();
    tags.add(longs(256, grid.columns()));
    tags.add(longs(257, grid.rows()));
    tags.add(shorts(258, repeated(Float.SIZE, bands)));
    tags.add(shorts(259, 8)); // Deflate
    tags.add(shorts(262, 1)); // Grey
    tags.add(longs(273, stripOffsets));
    tags.add(shorts(277, bands));
    tags.add(longs(278, 1)); // Rows in a strip
    tags.add(longs(279, stripBytes));
    tags.add(shorts(284, bands > 1 ? 2 : 1)); // Band after band
    if (bands > 1) {
      tags.add(shorts(338, repeated(0, bands - 1))); // The further bands are no colours
    }
    tags.add(shorts(339, repeated(3, bands))); // Floating point
    tags.add(doubles(33550, grid.cellM(), grid.cellM(), 0));
    tags.add(doubles(33922, 0, 0, 0, grid.minX(), grid.bounds().maxY(), 0));
    tags.add(shorts(34735, GEO_KEYS));
    tags.add(doubles(34736, frame.originLon(), frame.originLat(), 0, 0, 1));
    tags.add(text(42112, bandDescriptions()));
    tags.add(text(42113, String.valueOf((int) NO_DATA)));
    return tags;
  }

  private String bandDescriptions() {
    StringBuilder xml = new StringBuilder("<GDALMetadata>");
    for (int band = 0; band < bandNames.size(); band++) {
      xml.append("<Item name=\"DESCRIPTION\" sample=\"").append(band);
      xml.append("\" role=\"description\">").append(bandNames.get(band)).append("</Item>");
    }
    return xml.append("</GDALMetadata>").toString();
  }

  private static int[] repeated(int value, int count) {
    int[] values = new int[count];
    Arrays.fill(values, value);
    return values;
  }

  private static Tag shorts(int number, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length);
    Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
    return new Tag(number, SHORT, values.length, bytes.array());
  }

  private static Tag longs(int number, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    return new Tag(number, LONG, values.length, bytes.array());
  }

  private static Tag doubles(int number, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    return new Tag(number, DOUBLE, values.length, bytes.array());
  }

  private static Tag text(int number, String value) {
    return new Tag(number, ASCII, value.length() + 1, (value + '\0').getBytes(US_ASCII));
  }

  /** Some whole rows of a larger grid, as a grid of their own. Work by tiles bounds its memory. */
  public record Tile(int firstRow, Grid grid) {
    /** From south to north, each of at least one row. */
    public static List<Tile> of(Grid whole, int mostCells) {
      int step = Math.max(1, mostCells / whole.columns());
      List<Tile> tiles = new ArrayList<>();
      for (int row = 0; row < whole.rows(); row += step) {
        double minY = whole.minY() + row * whole.cellM();
        int rows = Math.min(step, whole.rows() - row);
        tiles.add(
            new Tile(row, new Grid(whole.minX(), minY, whole.cellM(), whole.columns(), rows)));
      }
      return tiles;
    }
  }
}
