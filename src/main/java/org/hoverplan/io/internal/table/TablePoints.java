package org.hoverplan.io.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.city.City;
import org.hoverplan.internal.number.NumberColumn;
import org.hoverplan.internal.number.TypedNumbers;
import org.hoverplan.io.internal.table.CoordinatePairs.Order;
import org.jspecify.annotations.Nullable;

/** The points of a table: from lon and lat, x and y, WKT, one column of both, or bare pairs. */
final class TablePoints {
  private static final String[] X = {"x", "x_m", "easting", "point_x", "xcoord"};
  private static final String[] Y = {"y", "y_m", "northing", "point_y", "ycoord"};
  private static final String[] WKT = {"wkt", "geometry", "geom", "the_geom"};
  private static final Pattern POINT =
      Pattern.compile("(?i)POINT ?Z?M? ?\\( ?([^ )]+) ([^ )]+)[^)]*\\)");

  private static final String[] LAT_LON = {"lat_lon", "lat_lng", "lat_long", "latitude_longitude"};
  private static final String[] LON_LAT = {"lon_lat", "lng_lat", "long_lat", "longitude_latitude"};
  private static final String[] PAIR = {
    "coordinates",
    "coords",
    "coordinate",
    "gps",
    "gps_coordinates",
    "geo_point_2d",
    "geo_point",
    "position",
    "location"
  };

  private TablePoints() {}

  static boolean isHeader(Header header) {
    return hasOwnColumns(header) || header.has(LAT_LON) || header.has(LON_LAT) || header.has(PAIR);
  }

  static void read(
      BufferedReader text,
      String name,
      @Nullable String crs,
      @Nullable City city,
      Consumer<LocatedRow> sink)
      throws IOException {
    String head = Table.peek(text);
    String needed = "lon and lat (or x and y)";
    if (Table.hasHeader(head, TablePoints::hasOwnColumns)) {
      readColumns(Table.open(text, name, TablePoints::hasOwnColumns, needed), crs, sink);
    } else if (!Table.hasHeader(head, TablePoints::isHeader) && PastedPoints.recognises(head)) {
      PastedPoints.read(text, name).forEach(Order.UNKNOWN, city, sink);
    } else {
      readPairs(Table.open(text, name, TablePoints::isHeader, needed), city, sink);
    }
  }

  private static boolean hasOwnColumns(Header header) {
    return LonLatColumns.find(header, "").isPresent() || hasXy(header) || header.has(WKT);
  }

  private static void readPairs(Table table, @Nullable City city, Consumer<LocatedRow> sink)
      throws IOException {
    Header header = table.header();
    Order order =
        header.has(LAT_LON) ? Order.LAT_LON : header.has(LON_LAT) ? Order.LON_LAT : Order.UNKNOWN;
    int column =
        header.find(order == Order.LAT_LON ? LAT_LON : order == Order.LON_LAT ? LON_LAT : PAIR);
    CoordinatePairs pairs = new CoordinatePairs();
    table.forEach(
        row ->
            pairs.add(
                row,
                CoordinatePairs.parse(row.soleText(column))
                    .orElseThrow(
                        () ->
                            row.badCell(
                                column,
                                "Give two angles, as in 48.8506, 2.3510, or add the columns lon and lat."))));
    pairs.forEach(order, city, sink);
  }

  static void readColumns(Table table, @Nullable String crs, Consumer<LocatedRow> sink)
      throws IOException {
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
          row -> sink.accept(new LocatedRow(row, degrees.read(row), degrees.decimalMark(row))));
    }
  }

  private static boolean hasXy(Header header) {
    return header.has(X) && header.has(Y);
  }

  private static LocatedRow projected(Row row, LonLatColumns columns, PointCrs system) {
    // Projected numbers may have grouped thousands, and x and y may also be degrees.
    String typedX = row.text(columns.lonColumn());
    char mark =
        NumberColumn.of(List.of(typedX, row.text(columns.latColumn())))
            .orFractions()
            .decimalMarkIn(typedX);
    double x = coordinate(row, columns.lonColumn(), mark);
    double y = coordinate(row, columns.latColumn(), mark);
    return new LocatedRow(row, system.toLonLat(x, y, row), mark);
  }

  private static double coordinate(Row row, int column, char decimalMark) {
    double value = TypedNumbers.number(row.soleText(column), decimalMark);
    if (Double.isNaN(value)) {
      throw row.badCell(column, "Give a number.");
    }
    return value;
  }

  private static LocatedRow wellKnownText(Row row, int column, PointCrs system) {
    Matcher point = POINT.matcher(row.text(column));
    double x = point.matches() ? TypedNumbers.number(point.group(1), '.') : Double.NaN;
    double y = point.matches() ? TypedNumbers.number(point.group(2), '.') : Double.NaN;
    if (Double.isNaN(x + y)) {
      throw row.badCell(column, "Give a point, such as POINT (139.7 35.69).");
    }
    return new LocatedRow(row, system.toLonLat(x, y, row), '.');
  }
}
