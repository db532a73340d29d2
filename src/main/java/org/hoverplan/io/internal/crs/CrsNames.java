package org.hoverplan.io.internal.crs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the authority's code in the many ways of naming a CRS. */
final class CrsNames {
  private static final Pattern CODE =
      Pattern.compile("(?i)(EPSG|ESRI)(?:\\.xml#|[:/](?:[\\d.]*[:/])?| )\\s*(\\d{4,6})");
  private static final Pattern WKT_CODE =
      Pattern.compile("(?i)(?:AUTHORITY|ID)\\[\"(EPSG|ESRI)\",\\s*\"?(\\d+)\"?\\s*]\\s*]\\s*$");
  private static final Pattern GERMAN_UTM = Pattern.compile("(?i)adv:crs:ETRS89_UTM(3[123])");
  private static final Pattern GERMAN_GAUSS = Pattern.compile("(?i)adv:crs:DE_DHDN_3GK([2-5])");
  private static final Pattern WGS84 =
      Pattern.compile(
          "(?is)[^\\[]*CRS:?84h?|WGS[ _]?(19)?84|GEOG(CS|CRS)\\[\"(GCS_)?WGS[ _]?(19)?84.*");
  private static final Pattern WEB_MERCATOR =
      Pattern.compile(
          "(?i)Mercator_Auxiliary_Sphere|Pseudo.Mercator|:(900913|102100|102113|3785)$");

  /** National grids whose Esri WKT GeoTools misreads, or whose datum it cannot find by name. */
  private static final Map<String, String> ESRI_NAMES =
      Map.of(
          "S-JTSK_Krovak_East_North", "EPSG:5514",
          "Israel_TM_Grid", "EPSG:2039",
          "Belge_Lambert_1972", "EPSG:31370",
          "NTF_Paris_Lambert_Zone_II", "EPSG:27572");

  private CrsNames() {}

  static boolean isWgs84(String text) {
    return WGS84.matcher(text.strip()).matches()
        || code(text).filter(List.of("EPSG:4326", "EPSG:4979")::contains).isPresent();
  }

  static boolean keepsAuthorityOrder(String text) {
    return text.matches("(?i)(urn:(x-)?ogc:|https?://www.opengis.net/def/).*EPSG.*");
  }

  /** Such as "EPSG:6677". Of a compound name, the first and horizontal part. */
  static Optional<String> code(String text) {
    String name = text.strip();
    if (name.matches("\\d+")) {
      return Optional.of("EPSG:" + name);
    }
    if (WEB_MERCATOR.matcher(name).find()) {
      return Optional.of("EPSG:3857");
    }
    String national = ESRI_NAMES.get(name.replaceFirst("(?s)^PROJCS\\[\"([^\"]*)\".*", "$1"));
    if (national != null) {
      return Optional.of(national);
    }
    Matcher utm = GERMAN_UTM.matcher(name);
    Matcher gauss = GERMAN_GAUSS.matcher(name);
    Matcher code = (name.contains("[") ? WKT_CODE : CODE).matcher(name);
    if (utm.find()) {
      return Optional.of("EPSG:258" + utm.group(1));
    }
    if (gauss.find()) {
      return Optional.of("EPSG:" + (31464 + Integer.parseInt(gauss.group(1))));
    }
    return code.find()
        ? Optional.of(code.group(1).toUpperCase(Locale.ROOT) + ":" + code.group(2))
        : Optional.empty();
  }
}
