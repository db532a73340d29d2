package org.hoverplan.io.internal.table;

import org.hoverplan.BadInputException;
import org.hoverplan.internal.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Turns the x and y of a point into degrees. With no system named, they must be degrees already.
 */
final class PointCrs {
  PointCrs(@Nullable String crs) {
    if (crs != null) {
      throw new BadInputException("Points in " + crs + " cannot be read yet. Give lon and lat.");
    }
  }

  double[] toLonLat(double x, double y, Row row) {
    if (Math.abs(x) <= 180 && Math.abs(y) <= 90) {
      return new double[] {x, y};
    }
    throw new BadInputException(
        "%s: %s, %s is no longitude and latitude. %s"
            .formatted(
                row.place(),
                Decimals.digits(x, 12),
                Decimals.digits(y, 12),
                Math.abs(y) <= 180 && Math.abs(x) <= 90
                    ? "They seem swapped: put the longitude first."
                    : "Name its system with --users-crs, such as --users-crs EPSG:32654."));
  }
}
