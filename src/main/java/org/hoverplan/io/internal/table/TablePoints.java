package org.hoverplan.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.io.internal.table.Sites.Located;
import org.jspecify.annotations.Nullable;

/** The points of a table: from lon and lat, from x and y, or from a WKT column. */
final class TablePoints {
  private static final String[] X = {"x", "x_m", "easting", "point_x", "xcoord"};
  private static final String[] Y = {"y", "y_m", "northing", "point_y", "ycoord"};
  private static final String[] WKT = {"wkt", "geometry", "geom", "the_geom"};
  private static final Pattern POINT =
      Pattern.compile("(?i)POINT ?Z?M? ?\\( ?([^ )]+) ([^ )]+)[^)]*\\)");

  private TablePoints() {}

  static void read(Reader text, String name, @Nullable String crs, Consumer<Located> sink)
      throws IOException {
    Table table =
        Table.open(
            text,
            name,
            header ->
                LonLatColumns.find(header, "").isPresent() || hasXy(header) || header.has(WKT),
            "lon and lat (or x and y)");
    Header header = table.header();
    Optional<LonLatColumns> lonLat = LonLatColumns.find(header, "");
    PointCrs system = new PointCrs(crs);
    if (hasXy(header) && (crs != null || lonLat.isEmpty())) {
      LonLatColumns xy = new LonLatColumns(header.find(X), header.find(Y));
      table.forEach(row -> sink.accept(projected(row, xy, system)));
    } else if (lonLat.isEmpty()) {
      int column = header.find(WKT);
      table.forEach(row -> sink.accept(wellKnownText(row, column, system)));
    } else if (crs != null) {
      table.forEach(row -> sink.accept(projected(row, lonLat.get(), system)));
    } else {
      LonLatColumns degrees = lonLat.get();
      table.forEach(
          row -> sink.accept(new Located(row, degrees.read(row), degrees.decimalMark(row))));
    }
  }

  private static boolean hasXy(Header header) {
    return header.has(X) && header.has(Y);
  }

  private static Located projected(Row row, LonLatColumns columns, PointCrs system) {
    // Projected numbers may have grouped thousands: the decimal mark is the one that comes last.
    String typedX = row.text(columns.lonColumn());
    char mark = typedX.lastIndexOf(',') > typedX.lastIndexOf('.') ? ',' : '.';
    double x = coordinate(row, columns.lonColumn(), mark);
    double y = coordinate(row, columns.latColumn(), mark);
    return new Located(row, system.toLonLat(x, y, row), mark);
  }

  private static double coordinate(Row row, int column, char decimalMark) {
    double value = TypedNumbers.number(row.soleText(column), decimalMark);
    if (Double.isNaN(value)) {
      throw row.badCell(column, "Give a number.");
    }
    return value;
  }

  private static Located wellKnownText(Row row, int column, PointCrs system) {
    Matcher point = POINT.matcher(row.text(column));
    double x = point.matches() ? TypedNumbers.number(point.group(1), '.') : Double.NaN;
    double y = point.matches() ? TypedNumbers.number(point.group(2), '.') : Double.NaN;
    if (Double.isNaN(x + y)) {
      throw row.badCell(column, "Give a point, such as POINT (139.7 35.69).");
    }
    return new Located(row, system.toLonLat(x, y, row), '.');
  }
}
