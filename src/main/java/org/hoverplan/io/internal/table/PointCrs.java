package org.hoverplan.io.internal.table;

import org.hoverplan.BadInputException;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.crs.Crs;
import org.jspecify.annotations.Nullable;

/**
 * Turns the x and y of a point into degrees. With no system named, they must be degrees already.
 */
final class PointCrs {
  private final Crs crs;

  /** Takes an EPSG code, its URN or WKT. Whatever the system's own order, x is the easting. */
  PointCrs(@Nullable String crs) {
    this.crs = crs == null ? Crs.WGS84 : Crs.named(crs);
    this.crs.requireAccurate("A file of points");
  }

  double[] toLonLat(double x, double y, Row row) {

    double[] point = {x, y};
    crs.toLonLat(point);
    if (Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 90) {
      return point;
    }
    if (!crs.equals(Crs.WGS84)) {
      throw new BadInputException(row.place() + ": the point lies outside its CRS. Check both.");
    }
    String fault =
        "%s: %s, %s is no longitude and latitude."
            .formatted(row.place(), Decimals.digits(x, 12), Decimals.digits(y, 12));
    if (Math.abs(y) <= 180 && Math.abs(x) <= 90) {
      throw new BadInputException(fault + " They seem swapped: put the longitude first.");
    }
    throw new BadInputException(
            fault
                + " Save the file in WGS 84 or, unless it is of no-fly zones, name its system in users_crs.")
        .onCommandLine("For example: --users-crs EPSG:32654.");
  }
}
