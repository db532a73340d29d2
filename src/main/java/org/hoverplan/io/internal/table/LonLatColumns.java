package org.hoverplan.io.internal.table;

import java.util.List;
import java.util.Optional;
import org.hoverplan.internal.number.TypedAngles;

/** The two columns of a table that hold a point's longitude and latitude. */
record LonLatColumns(int lonColumn, int latColumn) {
  private static final List<String> LON = List.of("lon", "longitude", "lng", "long", "経度");
  private static final List<String> LAT = List.of("lat", "latitude", "緯度");
  private static final List<String> ENDINGS =
      List.of("", "deg", "degrees", "dd", "wgs84", "e", "n");

  /** The suffix tells the ends of a link apart: "1" finds lon1 and "Latitude 1". */
  static Optional<LonLatColumns> find(Header header, String suffix) {
    int lon = header.find(spellings(LON, suffix));
    int lat = header.find(spellings(LAT, suffix));
    return lon < 0 || lat < 0 ? Optional.empty() : Optional.of(new LonLatColumns(lon, lat));
  }

  /**
   * Returns {longitude, latitude}. A longitude may run from 0 to 360, and the letters of the
   * hemispheres outweigh the names of the columns.
   */
  double[] read(Row row) {
    double lon = TypedAngles.degrees(row.soleText(lonColumn), "EW");
    double lat = TypedAngles.degrees(row.soleText(latColumn), "NS");
    if (Double.isNaN(lon)
        && TypedAngles.isMarked(row.text(lonColumn), "NS")
        && TypedAngles.isMarked(row.text(latColumn), "EW")) {
      return new LonLatColumns(latColumn, lonColumn).read(row);
    }
    if (Math.abs(lat) > 90 && Math.abs(lat) <= 180 && Math.abs(lon) <= 90) {
      throw row.badCell(latColumn, "Longitude and latitude seem swapped: exchange them.");
    }
    if (!(lon >= -180 && lon <= 360)) {
      throw row.badCell(lonColumn, "Give a longitude in degrees, from -180 to 180.");
    }
    if (!(Math.abs(lat) <= 90)) {
      throw row.badCell(latColumn, "Give a latitude in degrees, from -90 to 90.");
    }
    return new double[] {lon > 180 ? lon - 360 : lon, lat};
  }

  /** Coordinates have no thousands, so they show how the row writes its fractions. */
  char decimalMark(Row row) {
    return row.text(lonColumn).contains(",") || row.text(latColumn).contains(",") ? ',' : '.';
  }

  private static String[] spellings(List<String> names, String suffix) {
    return ENDINGS.stream()
        .flatMap(ending -> names.stream().map(name -> name + suffix + ending))
        .toArray(String[]::new);
  }
}
