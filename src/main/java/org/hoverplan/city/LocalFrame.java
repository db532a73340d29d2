package org.hoverplan.city;

import java.io.Serializable;

/**
 * Metres east and north of an origin: the transverse Mercator projection of WGS 84 with scale 1 on
 * the origin's meridian. Lengths are true to 1 part in a million within 9 km of that meridian.
 *
 * <p>Krüger's series is evaluated here, and tested against GeoTools, because loading GeoTools'
 * referencing takes longer than most whole commands.
 */
public final class LocalFrame implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final double FLATTENING = 1 / 298.257223563;
  private static final double ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));
  private static final double N = FLATTENING / (2 - FLATTENING);
  private static final double N2 = N * N;
  private static final double N3 = N2 * N;
  private static final double N4 = N3 * N;
  private static final double RADIUS_M = 6378137 / (1 + N) * (1 + N2 / 4 + N4 / 64);
  private static final double[] FORWARD = {
    N / 2 - 2 * N2 / 3 + 5 * N3 / 16 + 41 * N4 / 180,
    13 * N2 / 48 - 3 * N3 / 5 + 557 * N4 / 1440,
    61 * N3 / 240 - 103 * N4 / 140,
    49561 * N4 / 161280
  };
  private static final double[] INVERSE = {
    -(N / 2 - 2 * N2 / 3 + 37 * N3 / 96 - N4 / 360),
    -(N2 / 48 + N3 / 15 - 437 * N4 / 1440),
    -(17 * N3 / 480 - 37 * N4 / 840),
    -(4397 * N4 / 161280)
  };

  private final double originLon;
  private final double originLat;
  private final double originNorthingM;

  private LocalFrame(double originLon, double originLat) {
    this.originLon = originLon;
    this.originLat = originLat;
    this.originNorthingM = project(0, originLat)[1];
  }

  /** The frame whose origin is at this WGS 84 longitude and latitude, in degrees. */
  public static LocalFrame centredOn(double lon, double lat) {
    return new LocalFrame(Math.IEEEremainder(lon, 360), lat);
  }

  /** In degrees, from -180 to 180. */
  public double originLon() {
    return originLon;
  }

  /** In degrees. */
  public double originLat() {
    return originLat;
  }

  /** Takes WGS 84 degrees, and returns {x, y} in metres. */
  public double[] toLocal(double lon, double lat) {
    double[] xy = project(Math.IEEEremainder(lon - originLon, 360), lat);
    xy[1] -= originNorthingM;
    return xy;
  }

  /** The largest rectangle whose corners lie in the box, whose own edges are slightly askew. */
  public Rect toLocal(GeoBox box) {
    double[] sw = toLocal(box.west(), box.south());
    double[] se = toLocal(box.east(), box.south());
    double[] nw = toLocal(box.west(), box.north());
    double[] ne = toLocal(box.east(), box.north());
    return new Rect(
        Math.max(sw[0], nw[0]),
        Math.max(sw[1], se[1]),
        Math.min(se[0], ne[0]),
        Math.min(nw[1], ne[1]));
  }

  /** Takes metres, and returns {longitude, latitude} in degrees, the longitude from -180 to 180. */
  public double[] toLonLat(double x, double y) {
    double[] sphere = series(INVERSE, x / RADIUS_M, (y + originNorthingM) / RADIUS_M);
    double sinhEast = Math.sinh(sphere[0]);
    double cosNorth = Math.cos(sphere[1]);
    double conformal = Math.sin(sphere[1]) / Math.sqrt(sinhEast * sinhEast + cosNorth * cosNorth);
    double tanLat = conformal;
    for (int i = 0; i < 5; i++) {
      tanLat += (conformal - conformalTangent(tanLat)) / (1 - ECCENTRICITY * ECCENTRICITY);
    }
    double lon = originLon + Math.toDegrees(Math.atan2(sinhEast, cosNorth));
    return new double[] {Math.IEEEremainder(lon, 360), Math.toDegrees(Math.atan(tanLat))};
  }

  /** The smallest box that holds the rectangle's corners. */
  public GeoBox toGeoBox(Rect rect) {
    double[] sw = toLonLat(rect.minX(), rect.minY());
    double[] se = toLonLat(rect.maxX(), rect.minY());
    double[] nw = toLonLat(rect.minX(), rect.maxY());
    double[] ne = toLonLat(rect.maxX(), rect.maxY());
    return new GeoBox(
        Math.min(sw[0], nw[0]),
        Math.min(sw[1], se[1]),
        Math.max(se[0], ne[0]),
        Math.max(nw[1], ne[1]));
  }

  private static double[] project(double lonFromOrigin, double lat) {
    double lon = Math.toRadians(lonFromOrigin);
    double conformal = conformalTangent(Math.tan(Math.toRadians(lat)));
    double cosLon = Math.cos(lon);
    double sinhEast = Math.sin(lon) / Math.sqrt(conformal * conformal + cosLon * cosLon);
    double east = Math.log(sinhEast + Math.sqrt(1 + sinhEast * sinhEast));
    double[] plane = series(FORWARD, east, Math.atan2(conformal, cosLon));
    return new double[] {RADIUS_M * plane[0], RADIUS_M * plane[1]};
  }

  private static double conformalTangent(double tanLat) {
    double secant = Math.sqrt(1 + tanLat * tanLat);
    double eSinLat = ECCENTRICITY * tanLat / secant;
    double grown = Math.pow((1 + eSinLat) / (1 - eSinLat), ECCENTRICITY / 2);
    double sinh = (grown - 1 / grown) / 2;
    return tanLat * Math.sqrt(1 + sinh * sinh) - sinh * secant;
  }

  /** Adds the terms c sin(2k(north + i east)), each angle built from the one before. */
  private static double[] series(double[] coefficients, double east, double north) {
    double sinStep = Math.sin(2 * north);
    double cosStep = Math.cos(2 * north);
    double expStep = Math.exp(2 * east);
    double sin = 0;
    double cos = 1;
    double exp = 1;
    double[] sum = {east, north};
    for (double coefficient : coefficients) {
      double nextSin = sin * cosStep + cos * sinStep;
      cos = cos * cosStep - sin * sinStep;
      sin = nextSin;
      exp *= expStep;
      sum[0] += coefficient * cos * (exp - 1 / exp) / 2;
      sum[1] += coefficient * sin * (exp + 1 / exp) / 2;
    }
    return sum;
  }
}
