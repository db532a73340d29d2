package org.hoverplan.cli.internal.map;

import org.hoverplan.BadInputException;
import org.hoverplan.city.LocalFrame;

/** A flag whose value is LON,LAT. */
final class LonLatFlag {
  private LonLatFlag() {}

  /** The frame centred on the point. */
  static LocalFrame frame(String flag, String text) {
    String[] parts = text.split(",", -1);
    String problem = "it needs two numbers";
    try {
      if (parts.length == 2) {
        double lon = Double.parseDouble(parts[0]);
        double lat = Double.parseDouble(parts[1]);
        if (Math.abs(lon) <= 180 && Math.abs(lat) <= 85) {
          return LocalFrame.centredOn(lon, lat);
        }
        problem = "the longitude comes first, and the latitude lies within 85 degrees";
      }
    } catch (NumberFormatException e) {
      problem = "it needs plain numbers";
    }
    throw new BadInputException(
        "%s '%s' is not a point: %s. Give LON,LAT, such as 139.70,35.69."
            .formatted(flag, text, problem));
  }
}
