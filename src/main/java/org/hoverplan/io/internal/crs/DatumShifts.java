package org.hoverplan.io.internal.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;

/** Finds the shift from a CRS's datum to WGS 84, which a Shapefile's .prj never states. */
final class DatumShifts {
  private static final double MODERN_RADIUS_M = 6378137;

  /** Datums that agree with WGS 84 to a metre or two, as most others on GRS 80 do. */
  private static final Pattern MODERN = Pattern.compile("WGS|NAD.?83|1983|[EI]TR[SF]|20\\d\\d");

  private DatumShifts() {}

  /** Empty if the datum is an old one whose shift is unknown. */
  static Optional<MathTransform> toWgs84(CoordinateReferenceSystem crs) throws FactoryException {
    CoordinateReferenceSystem base =
        crs instanceof ProjectedCRS projected ? projected.getBaseCRS() : crs;
    boolean grs80 = CRS.getEllipsoid(crs).getSemiMajorAxis() == MODERN_RADIUS_M;
    try {
      boolean modern = grs80 && MODERN.matcher(base.getName().getCode()).find();
      return Optional.of(CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, modern));
    } catch (FactoryException noShift) {
      // Esri and GeoTools disagree on the unit of a prime meridian other than Greenwich.
      boolean greenwich =
          base instanceof GeographicCRS own
              && own.getDatum().getPrimeMeridian().getGreenwichLongitude() == 0;
      Optional<CoordinateReferenceSystem> twin = greenwich ? namesake(base) : Optional.empty();
      if (twin.isEmpty()) {
        return grs80
            ? Optional.of(CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, true))
            : Optional.empty();
      }
      return Optional.of(
          ConcatenatedTransform.create(
              CRS.findMathTransform(crs, twin.get(), true),
              CRS.findMathTransform(twin.get(), DefaultGeographicCRS.WGS84, true)));
    }
  }

  /** The EPSG system with the same ellipsoid and name, once Esri's prefixes are dropped. */
  private static Optional<CoordinateReferenceSystem> namesake(CoordinateReferenceSystem base) {
    String wanted = plain(base.getName().getCode());
    for (int code = 4120; code < 4904; code++) {
      try {
        String name = CRS.getAuthorityFactory(true).getDescriptionText("EPSG:" + code).toString();
        if (plain(name).equals(wanted)
            && CRS.decode("EPSG:" + code, true) instanceof GeographicCRS twin
            && Math.abs(
                    CRS.getEllipsoid(twin).getSemiMajorAxis()
                        - CRS.getEllipsoid(base).getSemiMajorAxis())
                < 1) {
          return Optional.of(twin);
        }
      } catch (FactoryException unused) {
        // The codes have gaps.
      }
    }
    return Optional.empty();
  }

  /** "GCS_OSGB_1936" and "OSGB36" both give "osgb36". */
  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst("^gcs_", "")
        .replace("deutsches_hauptdreiecksnetz", "dhdn")
        .replace("north_american", "nad")
        .replace("european", "ed")
        .replaceAll("[^a-z0-9+]", "")
        .replaceFirst("19(\\d\\d)", "$1");
  }
}
