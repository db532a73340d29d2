package org.hoverplan.io.internal.crs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geotools.api.metadata.extent.Extent;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.metadata.extent.GeographicExtent;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.metadata.iso.quality.PositionalAccuracyImpl;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import si.uom.SI;

/**
 * The ways from a CRS to WGS 84. An old datum has a shift for each region in which it was used, and
 * a Shapefile's .prj states none. GeoTools takes one for the whole datum. Outside the region of
 * that one, the most accurate shift whose region holds the place is taken.
 */
final class DatumShifts {
  private static final double MODERN_RADIUS_M = 6378137;

  /** Datums that agree with WGS 84 to a metre or two, as most others on GRS 80 do. */
  private static final Pattern MODERN = Pattern.compile("WGS|NAD.?83|1983|[EI]TR[SF]|20\\d\\d");

  /** Shifts that use no grid are no better than this, so the usual one is kept. */
  private static final double SAME_SHIFT_M = 2;

  /** GeoTools offers shifts whose grid files it lacks, and these give nonsense. */
  private static final double LARGEST_GAP_M = 1000;

  private static final Pattern NEEDS_NO_SHIFT =
      Pattern.compile("WGS.?(19)?84|NAD.?83|American_1983|[EI]TR[SF]");

  /**
   * EPSG's shift for Korea is in Molodensky and Badekas's form, which GeoTools lacks. This is its
   * Helmert form.
   */
  private static final String KOREAN_1985 =
      "GEOGCS[\"Korea\",DATUM[\"Korea\",SPHEROID[\"Bessel 1841\",6377397.155,299.1528128],"
          + "TOWGS84[-115.80,474.99,674.11,1.16,-2.31,-1.63,6.43]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.017453292519943295]]";

  /** A transform to WGS 84, and back. */
  record Way(MathTransform forward, MathTransform inverse) {
    Way(MathTransform forward) {
      this(forward, inverseOf(forward));
    }
  }

  private record Regional(GeographicBoundingBox region, double accuracyM, Way way) {}

  private final Way usual;
  private final List<Regional> regional = new ArrayList<>();
  private final boolean known;

  /** {@code axes} leads from x and y to the CRS's own order. */
  DatumShifts(CoordinateReferenceSystem crs, MathTransform axes) throws FactoryException {
    CoordinateReferenceSystem base =
        crs instanceof ProjectedCRS projected ? projected.getBaseCRS() : crs;
    boolean shifted = !NEEDS_NO_SHIFT.matcher(base.getName().getCode()).find();
    Optional<CoordinateReferenceSystem> twin = shifted ? EpsgLookup.of(base) : Optional.empty();
    // A shift that the file spells out is obeyed.
    boolean spelledOut = base.getIdentifiers().isEmpty() && base.toString().contains("TOWGS84");
    Optional<MathTransform> found = toWgs84(crs, base, twin, spelledOut);
    known = found.isPresent();
    usual = new Way(ConcatenatedTransform.create(axes, known ? found.get() : unshifted(crs, base)));
    if (known && twin.isPresent() && !spelledOut && !isKorean(twin.get())) {
      addRegional(ConcatenatedTransform.create(axes, onto(crs, base, twin.get())), twin.get());
    }
  }

  /** False for an old datum whose shift is unknown. */
  boolean isKnown() {
    return known;
  }

  /** The way that is right to some hundreds of metres anywhere, and so finds the place. */
  Way usual() {
    return usual;
  }

  Way at(double lon, double lat) {
    for (Regional each : regional) {
      GeographicBoundingBox box = each.region();
      if (lat >= box.getSouthBoundLatitude()
          && lat <= box.getNorthBoundLatitude()
          && (lon - box.getWestBoundLongitude() + 720) % 360 <= widthDegrees(box)) {
        return each.way();
      }
    }
    return usual;
  }

  static double widthDegrees(GeographicBoundingBox box) {
    double width = box.getEastBoundLongitude() - box.getWestBoundLongitude();
    return width < 0 ? width + 360 : width;
  }

  private void addRegional(MathTransform toTwin, CoordinateReferenceSystem twin)
      throws FactoryException {
    for (CoordinateOperation shift :
        CRS.getCoordinateOperationFactory(true).findOperations(twin, DefaultGeographicCRS.WGS84)) {
      Extent extent = shift.getDomainOfValidity();
      if (extent != null
          && !shift
              .getCoordinateOperationAccuracy()
              .contains(PositionalAccuracyImpl.DATUM_SHIFT_OMITTED)) {
        for (GeographicExtent each : extent.getGeographicElements()) {
          if (each instanceof GeographicBoundingBox region) {
            Way way = new Way(ConcatenatedTransform.create(toTwin, shift.getMathTransform()));
            double gapM = gapFromUsualM(way, region);
            if (gapM < LARGEST_GAP_M) {
              regional.add(
                  new Regional(
                      region,
                      AbstractCoordinateOperation.getAccuracy(shift),
                      gapM < SAME_SHIFT_M ? usual : way));
            }
          }
        }
      }
    }
    // The database also lists withdrawn shifts, so the usual one comes first.
    regional.sort(
        Comparator.comparing((Regional each) -> !each.way().equals(usual))
            .thenComparingDouble(Regional::accuracyM)
            .thenComparingDouble(each -> widthDegrees(each.region()))
            .thenComparingDouble(each -> each.region().getSouthBoundLatitude()));
  }

  private double gapFromUsualM(Way way, GeographicBoundingBox region) {
    double lon = region.getWestBoundLongitude() + widthDegrees(region) / 2;
    double lat = (region.getSouthBoundLatitude() + region.getNorthBoundLatitude()) / 2;
    double[] point = {lon, lat};
    GeoToolsCrs.transform(way.inverse(), point, 0);
    GeoToolsCrs.transform(usual.forward(), point, 0);
    return 111e3
        * Math.hypot(
            Math.IEEEremainder(point[0] - lon, 360) * Math.cos(Math.toRadians(lat)),
            point[1] - lat);
  }

  private static MathTransform inverseOf(MathTransform forward) {
    try {
      return forward.inverse();
    } catch (TransformException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** The projection undone and the axes matched, with no shift. */
  private static MathTransform onto(
      CoordinateReferenceSystem crs, CoordinateReferenceSystem base, CoordinateReferenceSystem twin)
      throws FactoryException {
    GeographicCRS relabelled =
        new DefaultGeographicCRS(
            "twin",
            ((GeographicCRS) base).getDatum(),
            ((GeographicCRS) twin).getCoordinateSystem());
    return CRS.findMathTransform(crs, relabelled, true);
  }

  /** Empty if the datum is an old one whose shift is unknown. */
  private static Optional<MathTransform> toWgs84(
      CoordinateReferenceSystem crs,
      CoordinateReferenceSystem base,
      Optional<CoordinateReferenceSystem> twin,
      boolean spelledOut)
      throws FactoryException {
    if (!CRS.getEllipsoid(crs).getAxisUnit().equals(SI.METRE)) {
      return Optional.empty(); // GeoTools would shift by so many feet or links.
    }
    if (twin.filter(DatumShifts::isKorean).isPresent() && !spelledOut) {
      CoordinateReferenceSystem korean = CRS.parseWKT(KOREAN_1985);
      return Optional.of(
          ConcatenatedTransform.create(
              onto(crs, base, korean), CRS.findMathTransform(korean, DefaultGeographicCRS.WGS84)));
    }
    boolean grs80 = EpsgLookup.radiusM(crs) == MODERN_RADIUS_M;
    if (!grs80 && !spelledOut && twin.isPresent() && !movesLongitudes(twin.get())) {
      return Optional.empty();
    }
    try {
      boolean modern = grs80 && MODERN.matcher(base.getName().getCode()).find();
      return Optional.of(CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, modern));
    } catch (FactoryException noShift) {
      if (twin.isPresent()) {
        return Optional.of(
            ConcatenatedTransform.create(
                onto(crs, base, twin.get()),
                CRS.findMathTransform(twin.get(), DefaultGeographicCRS.WGS84, true)));
      }
      return grs80
          ? Optional.of(CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, true))
          : Optional.empty();
    }
  }

  /** Where GeoTools has no shift that it can apply, it only changes the ellipsoid. */
  private static boolean movesLongitudes(CoordinateReferenceSystem twin) throws FactoryException {
    double[] point = {10, 10};
    GeoToolsCrs.transform(CRS.findMathTransform(twin, DefaultGeographicCRS.WGS84, true), point, 0);
    return !(Math.abs(point[0] - 10) < 1e-9);
  }

  private static boolean isKorean(CoordinateReferenceSystem twin) {
    return twin.getName().getCode().equals("Korean 1985");
  }

  /** The datum's own degrees from Greenwich, taken as those of WGS 84. */
  private static MathTransform unshifted(
      CoordinateReferenceSystem crs, CoordinateReferenceSystem base) throws FactoryException {
    boolean greenwich =
        base instanceof GeographicCRS own
            && own.getDatum().getPrimeMeridian().getGreenwichLongitude() == 0;
    return greenwich
        ? onto(crs, base, DefaultGeographicCRS.WGS84)
        : CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, true);
  }
}
