package org.hoverplan.io.internal.crs;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hoverplan.city.LocalFrame;

/**
 * A transverse Mercator grid on a datum that is taken as WGS 84, such as UTM and most national
 * grids of today. It is a scaled {@link LocalFrame}, so GeoTools need not start.
 */
final class TransverseMercatorCrs implements Crs {
  /** Half a UTM zone, with the usual overlap. */
  private static final double ZONE_REACH_DEGREES = 3.5;

  /** The geographic systems that EPSG ties to WGS 84 with no shift, by their and Esri's names. */
  private static final Pattern SAME_AS_WGS84 =
      Pattern.compile(
          "(gcs)?(wgs(19)?84|etrs(19)?89|nad83|northamerican1983|jgd20(00|11)|gda((19)?94|2020)|nzgd2000|sirgas2000|sweref99|hartebeesthoek(19)?94|korea2000|twd(19)?97|chinageodeticcoordinatesystem2000)");

  private static final Map<String, String> USUAL_NAMES =
      Map.of(
          "latitudeofnaturalorigin",
          "latitudeoforigin",
          "longitudeofnaturalorigin",
          "centralmeridian",
          "scalefactoratnaturalorigin",
          "scalefactor");
  private static final Set<String> PARAMETERS =
      Set.of("latitudeoforigin", "centralmeridian", "scalefactor", "falseeasting", "falsenorthing");

  private final String name;
  private final LocalFrame frame;
  private final double unitM;
  private final double unitsPerMetre;
  private final double falseEasting;
  private final double falseNorthing;
  private final Supplier<Crs> fromDatabase;

  private TransverseMercatorCrs(
      String name,
      LocalFrame frame,
      double scale,
      double unitM,
      double falseEasting,
      double falseNorthing,
      Supplier<Crs> fromDatabase) {
    this.name = name;
    this.frame = frame;
    this.unitM = unitM;
    this.unitsPerMetre = scale / unitM;
    this.falseEasting = falseEasting;
    this.falseNorthing = falseNorthing;
    this.fromDatabase = fromDatabase;
  }

  /** The UTM zone of WGS 84 or ETRS89 that has this code, if there is one. */
  static Optional<Crs> ofCode(String code, Supplier<Crs> fromDatabase) {
    if (!code.matches("EPSG:(32[67](0[1-9]|[1-5]\\d|60)|258(2[89]|3[0-7]))")) {
      return Optional.empty();
    }
    int zone = Integer.parseInt(code.substring(code.length() - 2));
    boolean south = code.startsWith("EPSG:327");
    String name =
        code
            + (code.startsWith("EPSG:258") ? " ETRS89" : " WGS 84")
            + " / UTM zone "
            + zone
            + (south ? "S" : "N");
    return Optional.of(
        new TransverseMercatorCrs(
            name,
            LocalFrame.centredOn(6.0 * zone - 183, 0),
            0.9996,
            1,
            500_000,
            south ? 10_000_000 : 0,
            fromDatabase));
  }

  /** The system that WKT 1 defines, if it is of this kind. */
  static Optional<Crs> ofWkt1(WktNode crs, Supplier<Crs> fromDatabase) {
    Map<String, Double> given = new HashMap<>();
    for (WktNode parameter : crs.all("PARAMETER")) {
      String key = plain(parameter.text(0));
      given.put(USUAL_NAMES.getOrDefault(key, key), parameter.number(1));
    }
    boolean fits =
        crs.child("PROJECTION")
                .filter(method -> plain(method.text(0)).matches("transversemercator|gausskruger"))
                .isPresent()
            && given.keySet().equals(PARAMETERS)
            && crs.all("AXIS").stream().allMatch(axis -> plain(axis.text(1)).matches("east|north"))
            && isWgs84(crs.required("GEOGCS"));
    double originLat = given.getOrDefault("latitudeoforigin", 0.0);
    if (!fits || !(Math.abs(originLat) < 89)) {
      return Optional.empty();
    }
    return Optional.of(
        new TransverseMercatorCrs(
            crs.code().map(code -> code + " ").orElse("") + crs.text(0),
            LocalFrame.centredOn(given.getOrDefault("centralmeridian", 0.0), originLat),
            given.getOrDefault("scalefactor", 1.0),
            crs.unit().orElse(1.0),
            given.getOrDefault("falseeasting", 0.0),
            given.getOrDefault("falsenorthing", 0.0),
            fromDatabase));
  }

  private static boolean isWgs84(WktNode base) {
    WktNode datum = base.required("DATUM");
    return SAME_AS_WGS84.matcher(plain(base.text(0))).matches()
        && datum.required("SPHEROID").number(1) == 6378137
        && Math.abs(datum.required("SPHEROID").number(2) - 298.25722) < 1e-4
        && datum.all("TOWGS84").stream()
            .flatMap(shift -> shift.values().stream())
            .allMatch(value -> Double.parseDouble(value) == 0)
        && base.required("PRIMEM").number(1) == 0
        && Math.abs(Math.toDegrees(base.unit().orElse(0.0)) - 1) < 1e-9;
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void toLonLat(double[] xy) {
    for (int i = 0; i < xy.length; i += 2) {
      System.arraycopy(
          frame.toLonLat(
              (xy[i] - falseEasting) / unitsPerMetre, (xy[i + 1] - falseNorthing) / unitsPerMetre),
          0,
          xy,
          i,
          2);
    }
  }

  @Override
  public void fromLonLat(double[] lonLat) {
    for (int i = 0; i < lonLat.length; i += 2) {
      double[] metres = frame.toLocal(lonLat[i], lonLat[i + 1]);
      lonLat[i] = falseEasting + metres[0] * unitsPerMetre;
      lonLat[i + 1] = falseNorthing + metres[1] * unitsPerMetre;
    }
  }

  /** The EPSG database is opened only for a place outside the zone of a system that it lists. */
  @Override
  public boolean isUsedAt(double lon, double lat) {
    boolean inZone =
        Math.abs(Math.IEEEremainder(lon - frame.originLon(), 360)) <= ZONE_REACH_DEGREES;
    boolean plausibleLat =
        frame.originLat() == 0
            ? (falseNorthing > 0 ? lat < 1 : lat > -1)
            : Math.abs(lat - frame.originLat()) < 8;
    return (inZone && plausibleLat)
        || !name.startsWith("EPSG:")
        || fromDatabase.get().isUsedAt(lon, lat);
  }

  @Override
  public double horizontalUnitM() {
    return unitM;
  }
}
