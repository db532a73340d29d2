package org.hoverplan.io.internal.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import si.uom.SI;

/** Finds the EPSG entry of a geographic system that a file defines in its own words. */
final class EpsgLookup {
  /** The codes of the older geographic systems. That of each one's datum is 2000 more. */
  private static final int FIRST_CODE = 4120;

  private static final int LAST_CODE = 4904;

  private EpsgLookup() {}

  /** The system's own entry, or else that with its ellipsoid and its name or its datum's. */
  static Optional<CoordinateReferenceSystem> of(CoordinateReferenceSystem base) {
    // Esri and GeoTools disagree on the unit of a prime meridian other than Greenwich.
    if (!(base instanceof GeographicCRS own)
        || own.getDatum().getPrimeMeridian().getGreenwichLongitude() != 0) {
      return Optional.empty();
    }
    List<String> names =
        List.of(plain(own.getName().getCode()), plain(own.getDatum().getName().getCode()));
    return first(own.getIdentifiers().stream().map(Object::toString), own)
        .or(() -> first(codesNamed(names, EpsgLookup::systemName), own))
        .or(() -> first(codesNamed(names, EpsgLookup::datumName), own));
  }

  private static Stream<String> codesNamed(
      List<String> names, IntFunction<Optional<String>> nameOf) {
    return IntStream.range(FIRST_CODE, LAST_CODE)
        .filter(
            code -> nameOf.apply(code).map(EpsgLookup::plain).filter(names::contains).isPresent())
        .mapToObj(code -> "EPSG:" + code);
  }

  private static Optional<CoordinateReferenceSystem> first(
      Stream<String> codes, GeographicCRS own) {
    return codes
        .flatMap(code -> GeoToolsCrs.decode(code, true).stream())
        .filter(
            twin ->
                twin instanceof GeographicCRS
                    && twin.getCoordinateSystem().getDimension() == 2
                    && Math.abs(radiusM(twin) - radiusM(own)) < 1)
        .findFirst();
  }

  static double radiusM(CoordinateReferenceSystem crs) {
    Ellipsoid ellipsoid = CRS.getEllipsoid(crs);
    return ellipsoid.getAxisUnit().getConverterTo(SI.METRE).convert(ellipsoid.getSemiMajorAxis());
  }

  private static Optional<String> systemName(int code) {
    try {
      return Optional.of(
          CRS.getAuthorityFactory(true).getDescriptionText("EPSG:" + code).toString());
    } catch (FactoryException gapInTheCodes) {
      return Optional.empty();
    }
  }

  private static Optional<String> datumName(int code) {
    try {
      return Optional.of(
          ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null)
              .createDatum("EPSG:" + (code + 2000))
              .getName()
              .getCode());
    } catch (FactoryException gapInTheCodes) {
      return Optional.empty();
    }
  }

  /** "GCS_OSGB_1936" and "OSGB36" both give "osgb36". */
  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst("^(gcs|d)_", "")
        .replace("_s_american", "southamerican")
        .replaceAll("datum|geodetic|[^a-z0-9+]", "")
        .replaceFirst("19(\\d\\d)", "$1");
  }
}
