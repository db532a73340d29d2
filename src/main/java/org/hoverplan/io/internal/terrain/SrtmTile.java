package org.hoverplan.io.internal.terrain;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.source.SourceFile;

/** An SRTM .hgt: a square of big-endian shorts over one degree, named for its south-west corner. */
final class SrtmTile implements Elevations {
  private static final Pattern CORNER =
      Pattern.compile("(?i).*([NS])(\\d\\d)_?([EW])(\\d{3})[^/\\\\]*");
  private static final int MOST_BYTES = 2 * 3601 * 3601;

  private final ShortBuffer cells;
  private final int side;
  private final AffineTransform toCells;

  SrtmTile(SourceFile file) throws IOException {
    Matcher corner = CORNER.matcher(file.name());
    if (!corner.matches()) {
      throw new BadInputException(
          file.name()
              + ": only its name says where an .hgt lies. Name it as it came, such as N43E007.hgt.");
    }
    try (InputStream in = file.open()) {
      cells = ByteBuffer.wrap(in.readNBytes(MOST_BYTES + 2)).asShortBuffer();
    }
    side = (int) Math.sqrt(cells.capacity());
    if (side < 2 || side * side != cells.capacity()) {
      throw new IOException("it is no square of 1201 or 3601 elevations");
    }
    int south =
        Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
    int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
    toCells = AffineTransform.getScaleInstance(side - 1, 1 - side);
    toCells.translate(-west, -(south + 1));
  }

  @Override
  public Crs crs() {
    return Crs.WGS84;
  }

  @Override
  public AffineTransform toCells() {
    return toCells;
  }

  @Override
  public int columns() {
    return side;
  }

  @Override
  public int rows() {
    return side;
  }

  @Override
  public float[] read(Rectangle window, int step) {
    int width = (window.width + step - 1) / step;
    float[] metres = new float[width * ((window.height + step - 1) / step)];
    for (int i = 0; i < metres.length; i++) {
      short value = cells.get((window.y + i / width * step) * side + window.x + i % width * step);
      metres[i] = value == Short.MIN_VALUE ? Float.NaN : value;
    }
    return metres;
  }

  @Override
  public void close() {}
}
