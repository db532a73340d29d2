package org.hoverplan.io.internal.crs;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.internal.number.Lengths;

/** Finds the authority's code in the many ways of naming a CRS. */
final class CrsNames {
  private static final Pattern CODE =
      Pattern.compile("(?i)(EPSG|ESRI)(?:\\.xml#|[:/](?:[\\d.]*[:/])?| )\\s*(\\d{4,6})");
  private static final Pattern VERTICAL_CODE =
      Pattern.compile(
          "(?i)\\d{4}\\s*(?:\\+\\s*(?:EPSG:)?|[,&].*EPSG[:/](?:[\\d.]*[:/])?)(\\d{4,5})\\s*$");
  private static final Pattern UTM =
      Pattern.compile("(?is)(?=.*UTM).*?(?:zone|UTM)[ _=\\t]*(-?\\d{1,2})(?!\\d)[ _]?([NS]\\b)?.*");
  private static final Pattern ARC_INFO_Z_UNIT = Pattern.compile("(?im)^Zunits\\s+(\\w+)");
  private static final Pattern GERMAN_UTM = Pattern.compile("(?i)adv:crs:ETRS89_UTM(3[123])");
  private static final Pattern GERMAN_GAUSS = Pattern.compile("(?i)adv:crs:DE_DHDN_3GK([2-5])");
  private static final Pattern WGS84 =
      Pattern.compile(
          "(?is).*CRS:?84h?|EPSG:(4326|4979)|(GCS_)?WGS[ _]?(19)?84|(Projection\\s+GEOGRAPHIC|\\+proj=longlat)\\s.*(WGS84|NAD83|ETRS89).*");
  private static final Pattern WEB_MERCATOR =
      Pattern.compile(
          "(?i)\\+proj=merc \\+a=6378137 \\+b=6378137|Mercator_Auxiliary_Sphere|Pseudo.Mercator|:(900913|102100|102113|3785)$");

  /** National grids whose Esri WKT GeoTools misreads, or whose datum it cannot find by name. */
  private static final Map<String, String> ESRI_NAMES =
      Map.of(
          "S-JTSK_Krovak_East_North",
          "EPSG:5514",
          "S-JTSK_Krovak",
          "EPSG:5513",
          "Israel_TM_Grid",
          "EPSG:2039",
          "Belge_Lambert_1972",
          "EPSG:31370",
          "NTF_Paris_Lambert_Zone_II",
          "EPSG:27572");

  /** What files call national grids, in lower case and with no spaces. */
  private static final Map<String, Integer> COMMON_NAMES =
      Map.ofEntries(
          Map.entry("ch1903", 21781),
          Map.entry("ch1903lv03", 21781),
          Map.entry("lv03", 21781),
          Map.entry("ch1903+", 2056),
          Map.entry("ch1903+lv95", 2056),
          Map.entry("lv95", 2056),
          Map.entry("osgb36", 27700),
          Map.entry("osgb:bng", 27700),
          Map.entry("bng", 27700),
          Map.entry("britishnationalgrid", 27700),
          Map.entry("rdnew", 28992),
          Map.entry("amersfoortrdnew", 28992),
          Map.entry("lambert93", 2154),
          Map.entry("rgf93lambert93", 2154),
          Map.entry("ignf:lamb93", 2154),
          Map.entry("sweref99tm", 3006),
          Map.entry("etrstm35fin", 3067));

  private CrsNames() {}

  static boolean isWgs84(String text) {
    return WGS84.matcher(text.strip()).matches();
  }

  static boolean keepsAuthorityOrder(String text) {
    return text.matches("(?i)(urn:(x-)?ogc:|https?://www.opengis.net/def/).*EPSG.*");
  }

  /** Such as "EPSG:6677". Of a compound name, the first and horizontal part. */
  static Optional<String> code(String text) {
    String name = text.strip();
    if (name.matches("\\d+(\\+\\d+)?")) {
      return Optional.of("EPSG:" + name.replaceFirst("\\+.*", ""));
    }
    if (WEB_MERCATOR.matcher(name).find()) {
      return Optional.of("EPSG:3857");
    }
    if (isWgs84(name)) {
      return Optional.of("EPSG:4326");
    }
    Integer common = COMMON_NAMES.get(name.toLowerCase(Locale.ROOT).replaceAll("[ _/-]", ""));
    if (common != null) {
      return Optional.of("EPSG:" + common);
    }
    Matcher utm = GERMAN_UTM.matcher(name);
    Matcher gauss = GERMAN_GAUSS.matcher(name);
    Matcher code = CODE.matcher(name);
    if (utm.find()) {
      return Optional.of("EPSG:258" + utm.group(1));
    }
    if (gauss.find()) {
      return Optional.of("EPSG:" + (31464 + Integer.parseInt(gauss.group(1))));
    }
    return code.find()
        ? Optional.of(code.group(1).toUpperCase(Locale.ROOT) + ":" + code.group(2))
        : utmCode(name);
  }

  /**
   * A zone in words, in a PROJ string or in Arc/Info's .prj, if it is in metres on a known datum.
   */
  private static Optional<String> utmCode(String name) {
    Matcher utm = UTM.matcher(name);
    String text = name.toUpperCase(Locale.ROOT);
    if (!utm.matches() || text.matches("(?s).*\\bUNITS\\W+(FEET|FT|US).*")) {
      return Optional.empty();
    }
    int zone = Integer.parseInt(utm.group(1));
    boolean south =
        zone < 0
            || "S".equalsIgnoreCase(utm.group(2))
            || text.matches("(?s).*(SOUTH|YSHIFT\\s+10000000).*");
    int first =
        text.matches("(?s).*WGS[ _]?(19)?84.*")
            ? (south ? 32700 : 32600)
            : south
                ? 0
                : text.contains("ETRS")
                    ? 25800
                    : text.contains("NAD83") ? 26900 : text.contains("NAD27") ? 26700 : 0;
    return first == 0
            || zone == 0
            || Math.abs(zone) > (first / 100 == 269 || first / 100 == 267 ? 22 : 60)
        ? Optional.empty()
        : Optional.of("EPSG:" + (first + Math.abs(zone)));
  }

  /**
   * The WKT of Mollweide's projection, if the text is its name or a PROJ string of it in metres.
   */
  static Optional<String> mollweideWkt(String text) {
    if (!text.strip().matches("(?is)(World.)?Mollweide|\\+proj=moll\\b(?!.*\\+units=(?!m\\b)).*")) {
      return Optional.empty();
    }
    // The projection takes only the semi-major axis, so the flattening does not matter.
    return Optional.of(
        """
        PROJCS["World_Mollweide",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",%s,298.257223563]],
        PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Mollweide"],
        PARAMETER["central_meridian",%s],PARAMETER["false_easting",%s],PARAMETER["false_northing",%s],UNIT["metre",1]]"""
            .formatted(
                projParameter(text, "[aR]", "6378137"),
                projParameter(text, "lon_0", "0"),
                projParameter(text, "x_0", "0"),
                projParameter(text, "y_0", "0")));
  }

  private static String projParameter(String text, String name, String otherwise) {
    Matcher value = Pattern.compile("\\+" + name + "=(\\S+)").matcher(text);
    return value.find() ? value.group(1) : otherwise;
  }

  /** The second code of a compound name, such as "EPSG:2263+6360". */
  static Optional<String> verticalCode(String name) {
    Matcher code = VERTICAL_CODE.matcher(name);
    return code.find() ? Optional.of("EPSG:" + code.group(1)) : Optional.empty();
  }

  /** The unit of z that Arc/Info's .prj gives, in metres. */
  static Optional<Double> arcInfoVerticalUnitM(String text) {
    Matcher unit = ARC_INFO_Z_UNIT.matcher(text);
    return unit.find() ? Lengths.unitM(unit.group(1)) : Optional.empty();
  }

  /** The code of a system whose WKT GeoTools would get wrong. */
  static Optional<String> codeOfEsriName(WktNode crs) {
    return WEB_MERCATOR.matcher(crs.toString()).find()
        ? Optional.of("EPSG:3857")
        : Optional.ofNullable(ESRI_NAMES.get(crs.text(0)));
  }
}
