package org.hoverplan.io.internal.table;

/** A row with its position in WGS 84 degrees, and the mark with which it writes fractions. */
public record LocatedRow(Row row, double lon, double lat, char decimalMark) {
  LocatedRow(Row row, double[] lonLat, char decimalMark) {
    this(row, lonLat[0], lonLat[1], decimalMark);
  }
}
