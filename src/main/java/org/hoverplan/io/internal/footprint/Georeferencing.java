package org.hoverplan.io.internal.footprint;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.KthSelector;
import org.hoverplan.BadInputException;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.crs.Crs;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Brings outlines into degrees, whichever way round their axes were written. */
public final class Georeferencing {
  private static final double ROUND_TRIP_UNITS = 1000;

  private Georeferencing() {}

  /** The CRS that the user gave, or else the file's, or else WGS 84. */
  public static Crs system(
      String map, String declared, Optional<String> given, List<String> warnings) {
    if (given.isPresent()) {
      Crs crs = Crs.named(given.get());
      if (!declared.isEmpty() && !declared.equalsIgnoreCase(given.get())) {
        warnings.add(
            map + " names a CRS of its own, and is read as " + crs.name() + " as you asked.");
      }
      return crs;
    }
    try {
      return declared.isEmpty() ? Crs.WGS84 : Crs.named(declared);
    } catch (BadInputException e) {
      throw new BadInputException(map + ": " + e.getMessage(), e)
          .onCommandLine("--crs overrides the file's own.");
    }
  }

  /** Transforms in place. The axes are swapped if only that puts the map where its CRS is used. */
  public static void toDegrees(
      String map, List<FootprintRings> outlines, Crs crs, List<String> warnings) {
    double x = median(outlines, FootprintRings::firstX);
    double y = median(outlines, FootprintRings::firstY);
    double[] straight = {x, y};

    crs.toLonLat(straight);

    boolean swap = !fits(crs, x, y) && fits(crs, y, x);
    String numbers = Decimals.digits(x, 9) + ", " + Decimals.digits(y, 9);
    if (swap) {
      warnings.add(
          map + " lists latitude or northing first (" + numbers + "), and is read that way round.");
    } else if (!isOnTheEarth(crs, x, y)) {
      throw notIn(map, crs, "its coordinates, such as " + numbers + ", are");
    } else if (!fits(crs, x, y)) {
      warnings.add(
          map
              + " lies outside the region of "
              + crs.name()
              + ". Check it, or give the option crs.");
    } else if (straight[1] < -60) {
      warnings.add(
          map + " lies in Antarctica (" + numbers + "). Are longitude and latitude swapped?");
    }
    crs.caveat().ifPresent(caveat -> warnings.add(map + ": " + caveat));
    for (FootprintRings outline : outlines) {
      outline.forEachRing(
          ring -> {
            for (int i = 0; swap && i < ring.length; i += 2) {
              double north = ring[i];
              ring[i] = ring[i + 1];
              ring[i + 1] = north;
            }
            crs.toLonLat(ring);
          });
    }
  }

  public static BadInputException notIn(String map, Crs crs, String subject) {
    return new BadInputException(
            "%s: %s not %s. Name the map's coordinate system ."
                .formatted(
                    map,
                    subject,
                    crs.equals(Crs.WGS84) ? "longitude and latitude" : "in " + crs.name()))
        .onCommandLine("Use --crs, such as --crs EPSG:32654.");
  }

  /** The frame at the centre of the outlines, which are in degrees. Far outliers do not pull it. */
  public static LocalFrame centredFrame(List<FootprintRings> outlines) {
    double lon = median(outlines, FootprintRings::firstX);
    double lat = median(outlines, FootprintRings::firstY);
    ToDoubleFunction<FootprintRings> offset =
        o ->
            Math.max(
                Math.abs(Math.IEEEremainder(o.firstX() - lon, 360)), Math.abs(o.firstY() - lat));
    double reach = 0.01 + 3 * quantile(outlines, offset, 0.9);
    Envelope bounds = new Envelope();
    for (FootprintRings outline : outlines) {
      Envelope own = offset.applyAsDouble(outline) <= reach ? outline.boundsFrom(lon) : null;
      if (own != null && Math.max(own.getWidth(), own.getHeight()) < 0.1) {
        bounds.expandToInclude(own);
      }
    }
    Coordinate centre = bounds.isNull() ? new Coordinate(0, lat) : bounds.centre();
    // Rounded, so that one city has one frame in every format.
    return LocalFrame.centredOn(
        Math.rint((lon + centre.x) * 1e6) / 1e6, Math.rint(centre.y * 1e6) / 1e6);
  }

  private static boolean fits(Crs crs, double x, double y) {
    double[] lonLat = crs.lonLat(x, y);
    return isOnTheEarth(crs, x, y) && crs.isUsedAt(lonLat[0], lonLat[1]);
  }

  /** Far outside its domain, a projection gives degrees that do not lead back to the point. */
  private static boolean isOnTheEarth(Crs crs, double x, double y) {
    double[] point = crs.lonLat(x, y);
    boolean isDegrees = Crs.isDegrees(point[0], point[1]);
    crs.fromLonLat(point);
    return isDegrees && Math.hypot(point[0] - x, point[1] - y) < ROUND_TRIP_UNITS;
  }

  private static double median(
      List<FootprintRings> outlines, ToDoubleFunction<FootprintRings> value) {
    return quantile(outlines, value, 0.5);
  }

  private static double quantile(
      List<FootprintRings> outlines, ToDoubleFunction<FootprintRings> value, double share) {
    double[] values = outlines.stream().mapToDouble(value).filter(Double::isFinite).toArray();
    return values.length == 0
        ? Double.NaN
        : new KthSelector().select(values, null, (int) (share * (values.length - 1)));
  }
}
