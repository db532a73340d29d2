package org.hoverplan.io.internal.table;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.number.TypedNumbers;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Streams a table of points that may be too long to hold, such as the grid of a whole country. */
public final class PointStream {
  /** A row of an XYZ file: three numbers, and what parts them. */
  private static final Pattern XYZ =
      Pattern.compile(
          "(?i)\\s*(-?[\\d.]+(?:e[+-]?\\d+)?) *([,;\\t| ]) *(-?[\\d.]+(?:e[+-]?\\d+)?) *\\2 *[-+.\\w]+\\s*");

  private PointStream() {}

  /**
   * Hands over each row. With no header, the columns are x, y and "value"; or the latitude first,
   * if that is nearer to the frame.
   *
   * @param crs of x and y, unless a .prj lies beside the file; null for degrees
   */
  public static void read(
      Path file,
      @Nullable String crs,
      LocalFrame frame,
      Consumer<String> warn,
      Consumer<LocatedRow> sink) {
    Path prj =
        file.resolveSibling(
            String.valueOf(file.getFileName()).replaceFirst("(?i)\\.\\w+(\\.gz)?$", "") + ".prj");
    String system = Files.isRegularFile(prj) ? TextFiles.read(prj) : crs;
    TableSource.read(
        file,
        TablePoints::isHeader,
        warn,
        (text, name) -> {
          BufferedReader in = new BufferedReader(text);
          String head = Table.peek(in);
          Matcher xyz =
              XYZ.matcher(
                  head.lines()
                      .filter(line -> !line.isBlank() && !line.startsWith("#"))
                      .findFirst()
                      .orElse(""));
          if (Table.hasHeader(head, TablePoints::isHeader) || !xyz.matches()) {
            boolean inDegrees =
                Table.hasHeader(head, header -> LonLatColumns.find(header, "").isPresent());
            TablePoints.read(in, name, inDegrees ? null : system, null, sink);
            return;
          }
          double first = TypedNumbers.number(xyz.group(1), '.');
          double second = TypedNumbers.number(xyz.group(3), '.');
          boolean inDegrees = Crs.isDegrees(first, second) || Crs.isDegrees(second, first);
          boolean latFirst =
              degreesFrom(frame, second, first) < degreesFrom(frame, first, second) / 4;
          String header =
              (!inDegrees ? "x y value" : latFirst ? "lat lon value" : "lon lat value")
                  .replace(" ", xyz.group(2));
          TablePoints.readColumns(Table.under(header, in, name), inDegrees ? null : system, sink);
        });
  }

  /** Infinite for a latitude that cannot be one. */
  private static double degreesFrom(LocalFrame frame, double lon, double lat) {
    return Math.abs(lat) > 90
        ? Double.POSITIVE_INFINITY
        : Math.hypot(Math.IEEEremainder(lon - frame.originLon(), 360), lat - frame.originLat());
  }
}
