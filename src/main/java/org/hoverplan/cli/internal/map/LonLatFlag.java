package org.hoverplan.cli.internal.map;

import org.hoverplan.BadInputException;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.number.TypedNumbers;

/** A flag whose value is LON,LAT. */
final class LonLatFlag {
  private LonLatFlag() {}

  /** The frame centred on the point. */
  static LocalFrame frame(String flag, String text) {
    double[] lonLat = TypedNumbers.list(text, ",");
    if (lonLat.length == 2 && Math.abs(lonLat[0]) <= 180 && Math.abs(lonLat[1]) <= 85) {
      return LocalFrame.centredOn(lonLat[0], lonLat[1]);
    }
    String problem =
        lonLat.length == 2
            ? "the longitude comes first, and the latitude lies within 85 degrees"
            : text.split(",", -1).length == 2 ? "it needs plain numbers" : "it needs two numbers";
    throw new BadInputException(
        "%s '%s' is not a point: %s. Give LON,LAT, such as 139.70,35.69."
            .formatted(flag, text, problem));
  }
}
