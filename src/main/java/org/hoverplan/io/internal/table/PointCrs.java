package org.hoverplan.io.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Turns the x and y of a point into degrees. With no system named, they must be degrees already.
 */
final class PointCrs {
  private static final Pattern WGS84 = Pattern.compile("(?i).*(CRS:?84|EPSG:.*\\b4326)");
  private static final Pattern EPSG = Pattern.compile("(?i)(?:[^\\[]*EPSG[^\\[]*[:/])?(\\d+)");

  private final @Nullable MathTransform toDegrees;

  /** Takes an EPSG code, its URN or WKT. Whatever the system's own order, x is the easting. */
  PointCrs(@Nullable String crs) {
    toDegrees = crs == null || WGS84.matcher(crs).matches() ? null : transform(crs.strip());
  }

  double[] toLonLat(double x, double y, Row row) {
    if (toDegrees == null) {
      return degrees(x, y, row);
    }
    try {
      double[] point = {x, y};
      toDegrees.transform(point, 0, point, 0, 1);
      return degrees(point[0], point[1], row);
    } catch (TransformException e) {
      throw new BadInputException(row.place() + ": the point lies outside its CRS. Check both.", e);
    }
  }

  private static MathTransform transform(String crs) {
    try {
      Matcher code = EPSG.matcher(crs);
      return CRS.findMathTransform(
          CRS.getHorizontalCRS(
              code.matches() ? CRS.decode("EPSG:" + code.group(1), true) : CRS.parseWKT(crs)),
          DefaultGeographicCRS.WGS84,
          true);
    } catch (FactoryException | IllegalArgumentException e) {
      throw new BadInputException(
          "'" + crs + "' is no known CRS. Give an EPSG code, such as EPSG:32654, or WKT.", e);
    }
  }

  private static double[] degrees(double x, double y, Row row) {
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
