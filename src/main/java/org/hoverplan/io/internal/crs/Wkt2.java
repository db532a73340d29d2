package org.hoverplan.io.internal.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.hoverplan.internal.number.Lengths;

/** Rewrites a horizontal CRS from WKT 2 (ISO 19162) as WKT 1, which is all that GeoTools reads. */
final class Wkt2 {
  static final String HORIZONTAL = "(PROJ(ECTED)?|GEOG(RAPHIC)?|GEOD(ETIC)?)CRS";

  static final String WEST_AND_SOUTH = "AXIS[\"Westing\",WEST],AXIS[\"Southing\",SOUTH]";

  private static final double DEGREE = Math.PI / 180;
  private static final Set<String> COORDINATE_FRAME_METHODS = Set.of("EPSG:9607", "EPSG:1032");

  private Wkt2() {}

  /** Axes come out east first. A bound CRS gives the shift from its datum to WGS 84. */
  static String toWkt1(WktNode crs, Optional<WktNode> shift) {
    Optional<WktNode> base = crs.child("BASEGEO[GD]CRS");
    if (base.isEmpty()) {
      return geographic(crs, shift, crs.unit().orElse(DEGREE));
    }
    double unitM = crs.unit().orElse(1.0);
    WktNode conversion = crs.required("CONVERSION");
    StringJoiner text = new StringJoiner(",", "PROJCS[", "]");
    text.add(quoted(crs.text(0))).add(geographic(base.get(), shift, DEGREE));
    String method = conversion.required("METHOD|PROJECTION").text(0);
    text.add("PROJECTION[" + quoted(method) + "]");
    for (WktNode parameter : conversion.all("PARAMETER")) {
      text.add("PARAMETER[" + quoted(parameter.text(0)) + "," + value(parameter, unitM) + "]");
    }
    text.add("UNIT[" + quoted(unitM == 1 ? "metre" : Lengths.unitName(unitM)) + "," + unitM + "]");
    if (method.contains("South Orientated")) {
      text.add(WEST_AND_SOUTH);
    }
    crs.child("ID")
        .ifPresent(
            id -> text.add("AUTHORITY[" + quoted(id.text(0)) + "," + quoted(id.text(1)) + "]"));
    return text.toString();
  }

  /**
   * In WKT 1, lengths are in the unit of the axes, and angles in that of the base, here degrees.
   */
  private static double value(WktNode parameter, double unitM) {
    String name = parameter.text(0).toLowerCase(Locale.ROOT);
    double wanted =
        name.contains("easting") || name.contains("northing")
            ? unitM
            : name.contains("scale") ? 1 : DEGREE;
    return converted(parameter.number(1), parameter.unit().orElse(wanted), wanted);
  }

  /** Units are written to 15 digits or so, which must not push 90 degrees past the pole. */
  private static double converted(double value, double unit, double wanted) {
    return Math.abs(unit / wanted - 1) < 1e-12 ? value : value * unit / wanted;
  }

  private static String geographic(WktNode crs, Optional<WktNode> shift, double angleUnit) {
    WktNode datum = crs.required("(GEODETIC)?DATUM|TRF|ENSEMBLE");
    WktNode ellipsoid = datum.required("ELLIPSOID|SPHEROID");
    double meridian =
        crs.child("PRIMEM(ERIDIAN)?")
            .map(node -> converted(node.number(1), node.unit().orElse(angleUnit), angleUnit))
            .orElse(0.0);
    return "GEOGCS[%s,DATUM[%s,SPHEROID[%s,%s,%s]%s],PRIMEM[%s,%s],UNIT[%s,%s]]"
        .formatted(
            quoted(crs.text(0)),
            quoted(datum.text(0).replaceFirst(" ensemble$", "")),
            quoted(ellipsoid.text(0)),
            ellipsoid.number(1) * ellipsoid.unit().orElse(1.0),
            ellipsoid.number(2),
            shift.map(Wkt2::toWgs84).orElse(""),
            quoted(meridian == 0 ? "Greenwich" : "Other"),
            meridian,
            quoted(Math.abs(angleUnit / DEGREE - 1) < 1e-9 ? "degree" : "grad"),
            angleUnit);
  }

  /** An abridged transformation has metres, arc-seconds and a ratio. Grids give nothing. */
  private static String toWgs84(WktNode shift) {
    List<WktNode> parameters = shift.all("PARAMETER");
    if (parameters.size() != 3 && parameters.size() != 7) {
      return "";
    }
    double turn =
        shift.required("METHOD").code().filter(COORDINATE_FRAME_METHODS::contains).isPresent()
            ? -1
            : 1;
    StringJoiner text = new StringJoiner(",", ",TOWGS84[", "]");
    for (int i = 0; i < parameters.size(); i++) {
      double value = parameters.get(i).number(1);
      text.add(String.valueOf(i < 3 ? value : i < 6 ? turn * value : (value - 1) * 1e6));
    }
    return text.toString();
  }

  static String quoted(String text) {
    return '"' + text.replace("\"", "") + '"';
  }
}
