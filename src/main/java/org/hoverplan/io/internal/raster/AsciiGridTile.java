package org.hoverplan.io.internal.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.source.SourceFile;

/** An Esri ASCII grid: a header of names and numbers, then the values from north to south. */
final class AsciiGridTile implements RasterTile {
  private static final Pattern SIGN = Pattern.compile("(?im)^[ \\t]*ncols\\s+\\d");
  private static final Pattern HEADER_NAME =
      Pattern.compile("ncols|nrows|[xy]ll(corner|center|centre)|cellsize|d[xy]|nodata(_?value)?");
  private static final int LONGEST_WORD = 100;

  private final SourceFile file;
  private final Map<String, Double> header = new HashMap<>();
  private final Layout layout;

  AsciiGridTile(SourceFile file) throws IOException {
    this.file = file;
    try (Words words = new Words(file.text())) {
      for (String name = words.next(); isHeaderName(name); name = words.next()) {
        header.put(
            name.replace("centre", "center").replaceFirst("^nodata.*", "nodata"),
            number(words.next()));
      }
    }
    int columns = (int) required("ncols");
    int rows = (int) required("nrows");
    double width = required(header.containsKey("dx") ? "dx" : "cellsize");
    double depth = header.getOrDefault("dy", width);
    if (!(Math.min(columns, rows) > 0 && Math.min(width, depth) > 0)) {
      throw new IOException("its header gives it no cells, or cells of no size");
    }
    AffineTransform toCells = AffineTransform.getScaleInstance(1 / width, -1 / depth);
    toCells.translate(
        -firstCentre("xll", width), -(firstCentre("yll", depth) + (rows - 1) * depth));
    RasterSidecars sidecars = new RasterSidecars(file);
    Optional<Crs> crs = sidecars.crs(Optional::empty, "");
    String unit = sidecars.auxiliary("UnitType").orElse("");
    layout = new Layout(file.name(), crs, toCells, columns, rows, unit);
  }

  /** An .hdr has the same header, for values that are in another file. */
  static boolean accepts(SourceFile file) {
    return !file.extension().equals("hdr") && SIGN.matcher(file.head()).find();
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public float[] read(Rectangle window, int step) throws IOException {
    float[] values =
        new float[RasterTile.sampled(window.width, step) * RasterTile.sampled(window.height, step)];
    float noData = header.getOrDefault("nodata", -9999.0).floatValue();
    try (Words words = new Words(file.text())) {
      String word = words.next();
      for (; isHeaderName(word); word = words.next()) {
        words.next();
      }
      int filled = 0;
      for (long cell = 0; filled < values.length; cell++, word = words.next()) {
        if (word.isEmpty()) {
          throw new EOFException();
        }
        int column = (int) (cell % layout.columns()) - window.x;
        int row = (int) (cell / layout.columns()) - window.y;
        if (row >= 0
            && column >= 0
            && column < window.width
            && row % step == 0
            && column % step == 0) {
          float value = (float) number(word);
          values[filled++] = value == noData ? Float.NaN : value;
        }
      }
    }
    return values;
  }

  private static boolean isHeaderName(String word) {
    return HEADER_NAME.matcher(word).matches();
  }

  private double firstCentre(String axis, double cell) throws IOException {
    return header.containsKey(axis + "center")
        ? required(axis + "center")
        : required(axis + "corner") + cell / 2;
  }

  private double required(String name) throws IOException {
    double value = header.getOrDefault(name, Double.NaN);
    if (!Double.isFinite(value)) {
      throw new IOException("its header has no " + name);
    }
    return value;
  }

  /** ArcGIS writes a decimal comma where Windows is set to one. */
  private static double number(String word) throws IOException {
    try {
      return Double.parseDouble(word.replace(',', '.'));
    } catch (NumberFormatException e) {
      if (word.matches("[+-]?(nan|inf)|null|na|\\*")) {
        return Double.NaN;
      }
      throw new IOException("'" + word + "' is not a number", e);
    }
  }

  /** The words of a text in lower case, however they are spread over lines. */
  private static final class Words implements Closeable {
    private final Reader text;
    private final char[] chunk = new char[1 << 14];
    private final StringBuilder word = new StringBuilder();
    private int at;
    private int end;

    Words(Reader text) {
      this.text = text;
    }

    /** Empty at the end of the text. */
    String next() throws IOException {
      word.setLength(0);
      while (word.length() < LONGEST_WORD) {
        if (at == end) {
          at = 0;
          end = Math.max(0, text.read(chunk));
          if (end == 0) {
            break;
          }
        }
        char c = chunk[at++];
        if (c > ' ' && c != '\u00a0') {
          word.append(Character.toLowerCase(c));
        } else if (!word.isEmpty()) {
          break;
        }
      }
      return word.toString();
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
