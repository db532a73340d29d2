package org.hoverplan.io.internal.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.source.BinaryRecords;
import org.hoverplan.io.internal.source.SourceFile;

/** An SRTM .hgt: a square of big-endian shorts over one degree, named for its south-west corner. */
final class SrtmTile implements RasterTile {
  private static final Pattern CORNER =
      Pattern.compile("(?i).*([NS])(\\d\\d)_?([EW])(\\d{3})[^/\\\\]*");

  private final SourceFile file;
  private final int side;
  private final Layout layout;

  SrtmTile(SourceFile file) throws IOException {
    this.file = file;
    Matcher corner = CORNER.matcher(file.name());
    if (!corner.matches()) {
      throw new BadInputException(
          file.name()
              + ": only its name says where an .hgt lies. Name it as it came, such as N43E007.hgt.");
    }
    long cells = file.size() / Short.BYTES;
    side = (int) Math.sqrt((double) cells);
    if (side < 2 || (long) side * side != cells) {
      throw new IOException("it is no square of 1201 or 3601 elevations");
    }
    int south =
        Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
    int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
    AffineTransform toCells = AffineTransform.getScaleInstance(side - 1, 1 - side);
    toCells.translate(-west, -(south + 1));
    layout = new Layout(file.name(), Optional.of(Crs.WGS84), toCells, side, side, "m");
  }

  static boolean accepts(SourceFile file) {
    return file.extension().equals("hgt") && !file.startsWith("PK\3\4");
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public float[] read(Rectangle window, int step) throws IOException {
    int width = RasterTile.sampled(window.width, step);
    float[] metres = new float[width * RasterTile.sampled(window.height, step)];
    try (InputStream in = file.open()) {
      for (int first = 0; first < metres.length; first += width) {
        in.skipNBytes((long) Short.BYTES * side * (first == 0 ? window.y : step - 1));
        ShortBuffer row =
            BinaryRecords.record(in, (long) Short.BYTES * side)
                .order(ByteOrder.BIG_ENDIAN)
                .asShortBuffer();
        for (int i = 0; i < width; i++) {
          short value = row.get(window.x + i * step);
          metres[first + i] = value == Short.MIN_VALUE ? Float.NaN : value;
        }
      }
    }
    return metres;
  }
}
