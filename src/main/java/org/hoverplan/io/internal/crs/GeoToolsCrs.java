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
import org.geotools.referencing.operation.projection.CylindricalEqualArea;
import org.geotools.referencing.operation.projection.EqualArea;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.Robinson;
import org.geotools.referencing.operation.projection.WorldVanDerGrintenI;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.hoverplan.BadInputException;
import org.jspecify.annotations.Nullable;
import si.uom.SI;

/** Any CRS that GeoTools knows. Transforms only ever see its horizontal part. */
public final class GeoToolsCrs implements Crs {

  private static final double REGION_MARGIN_DEGREES = 1;

  /** Held, since a logger forgets its level once it is collected. */
  private static final List<Logger> NOISY_LOGGERS =
      List.of(
          Logger.getLogger("org.geotools"),
          Logger.getLogger("hsqldb.db"),
          Logger.getLogger("java.util.prefs"));

  static {
    NOISY_LOGGERS.stream()
        .filter(log -> log.getLevel() == null)
        .forEach(log -> log.setLevel(Level.SEVERE));
    // Under -ea, as in a caller's tests, this class trips on a harmless identity step of some
    // systems.
    CRS.class
        .getClassLoader()
        .setClassAssertionStatus(
            "org.geotools.referencing.operation.AuthorityBackedFactory", false);
  }

  private final CoordinateReferenceSystem whole;
  private final CoordinateReferenceSystem horizontal;

  private final DatumShifts shifts;
  private final @Nullable GeographicBoundingBox region;

  private GeoToolsCrs(CoordinateReferenceSystem crs, boolean eastFirst) {
    whole = crs;

    CoordinateReferenceSystem flat = CRS.getHorizontalCRS(crs);
    if (flat == null) {
      throw new BadInputException(
          "The CRS '" + crs.getName().getCode() + "' is not tied to the Earth's surface.");
    }
    MapProjection projection = CRS.getMapProjection(flat);
    if (projection instanceof EqualArea || projection instanceof CylindricalEqualArea) {
      // GeoTools has only their forms for a sphere, which are 20 km off or more.
      throw new BadInputException(
          "The Equal Earth and cylindrical equal-area projections are not supported. Convert the file to EPSG:4326 with GDAL.");
    }
    horizontal = flat;
    region = CRS.getGeographicBoundingBox(flat);
    try {
      boolean swap = eastFirst && CRS.getAxisOrder(flat) == CRS.AxisOrder.NORTH_EAST;
      shifts =
          new DatumShifts(
              flat, swap ? new AffineTransform2D(0, 1, 1, 0, 0, 0) : IdentityTransform.create(2));
    } catch (FactoryException | IllegalArgumentException e) {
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
    } catch (NoClassDefFoundError e) {
      throw new BadInputException(
          "Its projection is not supported. Convert the file to EPSG:4326 with GDAL.", e);
    }
  }

  static Optional<Double> verticalUnitOf(String code) {
    return code.matches("EPSG:(?!32767)\\d{4,5}")
        ? decode(code, true).map(CRS::getVerticalCRS).map(GeoToolsCrs::unitM)
        : Optional.empty();
  }

  /**
   * The WKT of the system that the source makes. One that GeoTools builds from a GeoTIFF's keys
   * names its unit and then projects into metres, so it must be read again.
   */
  public static String wktOf(Callable<CoordinateReferenceSystem> source) {
    try {
      return source.call().toString();
    } catch (Exception | NoClassDefFoundError e) {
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

  static Optional<CoordinateReferenceSystem> decode(String code, boolean eastFirst) {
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
    for (int i = 0; i < xy.length; i += 2) {
      double[] rough = {xy[i], xy[i + 1]};
      transform(shifts.usual().forward(), rough, 0);
      DatumShifts.Way way = shifts.at(rough[0], rough[1]);
      if (way.equals(shifts.usual())) {
        System.arraycopy(rough, 0, xy, i, 2);
      } else {
        transform(way.forward(), xy, i);
      }
    }
  }

  @Override
  public void fromLonLat(double[] lonLat) {
    for (int i = 0; i < lonLat.length; i += 2) {
      transform(shifts.at(lonLat[i], lonLat[i + 1]).inverse(), lonLat, i);
    }
  }

  @Override
  public boolean isUsedAt(double lon, double lat) {
    if (region == null) {
      return true;
    }
    double west = region.getWestBoundLongitude();
    double width = DatumShifts.widthDegrees(region);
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
  public void requireAccurate(String file) {
    MapProjection projection = CRS.getMapProjection(horizontal);
    if (projection instanceof Robinson || projection instanceof WorldVanDerGrintenI) {
      throw new BadInputException(
          file
              + " has a CRS in Robinson's or Van der Grinten's projection, which Hoverplan would place kilometres off. Convert it to EPSG:4326 with GDAL.");
    }
  }

  @Override
  public Optional<String> caveat() {
    return !shifts.isKnown()
        ? Optional.of(
            "the shift from its datum to WGS 84 is unknown, so it may lie hundreds of metres off, or more. Give its EPSG code with the option crs.")
        : Optional.empty();
  }

  /** Transforms the pair at an index in place. One that has no image becomes NaN. */
  static void transform(MathTransform transform, double[] points, int at) {
    try {
      transform.transform(points, at, points, at, 1);
    } catch (TransformException | RuntimeException | AssertionError outsideItsDomain) {
      // With assertions on, GeoTools checks each projected point by projecting it back.
      Arrays.fill(points, at, at + 2, Double.NaN);
    }
  }
}
