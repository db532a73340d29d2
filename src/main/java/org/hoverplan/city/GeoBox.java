package org.hoverplan.city;

import java.io.Serializable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.number.TypedNumbers;

/** A box of WGS 84 degrees. West is greater than east when it crosses the 180th meridian. */
public record GeoBox(double west, double south, double east, double north) implements Serializable {
  /**
   * Reads "W,S,E,N".
   *
   * @throws BadInputException unless they are four numbers of degrees that enclose an area
   */
  public static GeoBox parse(String text) {
    double[] v = TypedNumbers.list(text, ",");
    if (v.length != 4) {
      throw refusal(text, "it needs four numbers");
    }
    if (!(Math.max(Math.abs(v[0]), Math.abs(v[2])) <= 180
        && Math.max(Math.abs(v[1]), Math.abs(v[3])) <= 90)) {
      throw refusal(text, "longitudes lie within 180 degrees and latitudes within 90");
    }
    boolean crossesDateLine = v[0] > 90 && v[2] < -90;
    if (v[1] >= v[3] || (v[0] >= v[2] && !crossesDateLine)) {
      throw refusal(text, "west must be less than east, and south less than north");
    }
    return new GeoBox(v[0], v[1], v[2], v[3]);
  }

  /** The degrees of longitude from west to east, across the 180th meridian if need be. */
  public double widthDeg() {
    return east - west + (east < west ? 360 : 0);
  }

  private static BadInputException refusal(String text, String reason) {
    return new BadInputException(
        "'%s' is not an area: %s. Give W,S,E,N in degrees, such as 139.69,35.68,139.70,35.69."
            .formatted(text, reason));
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return DoubleStream.of(west, south, east, north)
        .mapToObj(degrees -> Decimals.places(degrees, 9))
        .collect(Collectors.joining(","));
  }
}
