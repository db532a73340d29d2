package org.hoverplan.io.internal.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.measure.Unit;
import javax.measure.quantity.Length;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.projection.EqualArea;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.hoverplan.BadInputException;
import org.jspecify.annotations.Nullable;
import si.uom.SI;

/** Any CRS that GeoTools knows. Transforms only ever see its horizontal part. */
public final class GeoToolsCrs implements Crs {
  private static final double REGION_MARGIN_DEGREES = 1;

  /** Held, since a logger forgets its level once it is collected. */
  private static final List<Logger> CHATTY =
      List.of(
          Logger.getLogger("org.geotools"),
          Logger.getLogger("hsqldb.db"),
          Logger.getLogger("java.util.prefs"));

  static {
    CHATTY.stream()
        .filter(log -> log.getLevel() == null)
        .forEach(log -> log.setLevel(Level.SEVERE));
  }

  private final CoordinateReferenceSystem whole;
  private final CoordinateReferenceSystem horizontal;
  private final MathTransform forward;
  private final MathTransform inverse;
  private final boolean datumUnknown;
  private final @Nullable GeographicBoundingBox region;

  private GeoToolsCrs(CoordinateReferenceSystem crs, boolean eastFirst) {
    whole = crs;
    CoordinateReferenceSystem flat = CRS.getHorizontalCRS(crs);
    if (flat == null) {
      throw new BadInputException(
          "The CRS '" + crs.getName().getCode() + "' is not tied to the Earth's surface.");
    }
    if (CRS.getMapProjection(flat) instanceof EqualArea) {
      // GeoTools has only its form for a sphere, which is some 20 km off.
      throw new BadInputException(
          "The Equal Earth projection is not supported. Convert the file to EPSG:4326 with GDAL.");
    }
    horizontal = flat;
    region = CRS.getGeographicBoundingBox(flat);
    try {
      Optional<MathTransform> shifted = DatumShifts.toWgs84(flat);
      datumUnknown = shifted.isEmpty();
      MathTransform own =
          datumUnknown
              ? CRS.findMathTransform(flat, DefaultGeographicCRS.WGS84, true)
              : shifted.get();
      boolean swap = eastFirst && CRS.getAxisOrder(flat) == CRS.AxisOrder.NORTH_EAST;
      forward =
          swap ? ConcatenatedTransform.create(new AffineTransform2D(0, 1, 1, 0, 0, 0), own) : own;
      inverse = forward.inverse();
    } catch (FactoryException | TransformException e) {
      throw new BadInputException(
          "The CRS '" + crs.getName().getCode() + "' cannot be turned into degrees.", e);
    }
  }

  /** Empty if the code is unknown. */
  static Optional<Crs> ofCode(String code) {
    return decode(code, true).map(crs -> new GeoToolsCrs(crs, true));
  }

  /** Throws {@link IllegalArgumentException} if GeoTools cannot read it. */
  static Crs ofWkt1(String wkt) {
    try {
      return new GeoToolsCrs(CRS.parseWKT(wkt), true);
    } catch (FactoryException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static Optional<Double> verticalUnitOf(String code) {
    return code.matches("EPSG:(?!32767)\\d{4,5}")
        ? decode(code, true).map(CRS::getVerticalCRS).map(GeoToolsCrs::unitM)
        : Optional.empty();
  }

  /** The system that the source makes, with x as the easting, whatever its own order. */
  public static Crs eastFirst(Callable<CoordinateReferenceSystem> source) {
    try {
      return new GeoToolsCrs(source.call(), true);
    } catch (Exception e) {
      throw new BadInputException("The CRS cannot be read.", e);
    }
  }

  /** The system with x as its first axis, as GeoTools' own features have it. */
  public static Crs inOwnOrder(CoordinateReferenceSystem crs) {
    return new GeoToolsCrs(crs, false);
  }

  /** False for an unknown name, which is reported when the CRS is used, unless it is overridden. */
  static boolean isNorthFirst(String name) {
    return CrsNames.code(name)
        .flatMap(code -> decode(code, false))
        .filter(crs -> CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST)
        .isPresent();
  }

  private static Optional<CoordinateReferenceSystem> decode(String code, boolean eastFirst) {
    try {
      return Optional.of(CRS.decode(code.replace("ESRI", "EPSG"), eastFirst));
    } catch (FactoryException | IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  @Override
  public String name() {
    String code = whole.getIdentifiers().stream().findFirst().map(id -> id + " ").orElse("");
    return code + whole.getName().getCode();
  }

  @Override
  public void toLonLat(double[] xy) {
    transform(forward, xy);
  }

  @Override
  public void fromLonLat(double[] lonLat) {
    transform(inverse, lonLat);
  }

  @Override
  public boolean isUsedAt(double lon, double lat) {
    if (region == null) {
      return true;
    }
    double west = region.getWestBoundLongitude();
    double width = region.getEastBoundLongitude() - west;
    width += width < 0 ? 360 : 0;
    // UTM zones are often stretched over a neighbour.
    return Math.abs(Math.IEEEremainder(lon - west - width / 2, 360))
            <= width + REGION_MARGIN_DEGREES
        && lat >= region.getSouthBoundLatitude() - REGION_MARGIN_DEGREES
        && lat <= region.getNorthBoundLatitude() + REGION_MARGIN_DEGREES;
  }

  @Override
  public double horizontalUnitM() {
    return horizontal instanceof ProjectedCRS ? unitM(horizontal) : 1;
  }

  @Override
  public Optional<Double> statedVerticalUnitM() {
    return Optional.ofNullable(CRS.getVerticalCRS(whole)).map(GeoToolsCrs::unitM);
  }

  private static double unitM(CoordinateReferenceSystem crs) {
    Unit<?> unit = crs.getCoordinateSystem().getAxis(0).getUnit();
    return unit.asType(Length.class).getConverterTo(SI.METRE).convert(1.0);
  }

  @Override
  public Optional<String> caveat() {
    return datumUnknown
        ? Optional.of(
            "the shift from its datum to WGS 84 is unknown, so it may lie hundreds of metres off, or more. Give its EPSG code with the option crs.")
        : Optional.empty();
  }

  private static void transform(MathTransform transform, double[] points) {
    for (int i = 0; i < points.length; i += 2) {
      try {
        transform.transform(points, i, points, i, 1);
      } catch (TransformException | RuntimeException | AssertionError outsideItsDomain) {
        // With assertions on, GeoTools checks each projected point by projecting it back.
        Arrays.fill(points, i, i + 2, Double.NaN);
      }
    }
  }
}
