package org.hoverplan.io.internal.crs;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hoverplan.BadInputException;

/** Reads a CRS from a code, a name, WKT 1, WKT 2 or PROJJSON. GeoTools starts only if it must. */
final class CrsParser {
  private static final String HORIZONTAL = "PROJCS|GEOGCS|" + Wkt2.HORIZONTAL;
  private static final String VERTICAL = "VERT_?CS|VERT(ICAL)?CRS";
  private static final int MOST_REMEMBERED = 100;

  /** The tiles of a set all name one system, and so share one object. */
  private static final Map<String, Crs> KNOWN = new ConcurrentHashMap<>();

  private CrsParser() {}

  static Crs parse(String text) {
    Crs crs = KNOWN.get(text);
    if (crs == null) {
      try {
        String definition =
            text.strip().startsWith("{")
                ? ProjJson.toWkt2(text)
                : CrsNames.mollweideWkt(text).orElse(text);
        crs = definition.contains("[") ? ofWkt(WktNode.parse(definition)) : ofName(definition);
      } catch (IllegalArgumentException e) {
        String shown =
            (text.length() > 60 ? text.substring(0, 60) + "..." : text).replaceAll("\\s+", " ");
        throw new BadInputException(
            "'" + shown + "' is no known CRS. Give an EPSG code, such as EPSG:32654, or WKT.", e);
      }
      if (KNOWN.size() < MOST_REMEMBERED) {
        KNOWN.put(text, crs);
      }
    }
    return crs;
  }

  private static Crs ofName(String name) {
    String code = CrsNames.code(name).orElseThrow(IllegalArgumentException::new);
    Crs crs =
        CrsNames.isWgs84(code)
            ? Crs.WGS84
            : TransverseMercatorCrs.ofCode(code, () -> fromDatabase(code))
                .orElseGet(() -> fromDatabase(code));
    return withVerticalUnit(
        crs,
        CrsNames.verticalCode(name)
            .flatMap(Crs::verticalUnitOf)
            .or(() -> CrsNames.arcInfoVerticalUnitM(name)));
  }

  private static Crs fromDatabase(String code) {
    return GeoToolsCrs.ofCode(code).orElseThrow(IllegalArgumentException::new);
  }

  private static Crs ofWkt(WktNode root) {
    WktNode horizontal = root.descendant(HORIZONTAL).orElseThrow(IllegalArgumentException::new);
    Optional<Double> verticalUnitM =
        root.descendant(VERTICAL)
            .or(() -> horizontal.all("AXIS").stream().skip(2).findFirst())
            .flatMap(WktNode::unit);
    Optional<String> code = CrsNames.codeOfEsriName(horizontal).or(horizontal::code);
    boolean geographic = horizontal.keyword().startsWith("GEO");
    if (code.filter(CrsNames::isWgs84).isPresent()
        || (geographic && CrsNames.isWgs84(horizontal.text(0)))) {
      return withVerticalUnit(Crs.WGS84, verticalUnitM);
    }
    String wkt1 =
        horizontal.keyword().endsWith("CRS")
            ? Wkt2.toWkt1(horizontal, root.descendant("ABRIDGEDTRANSFORMATION"))
            : withAxes(horizontal);
    Supplier<Crs> geoTools =
        () -> code.flatMap(GeoToolsCrs::ofCode).orElseGet(() -> GeoToolsCrs.ofWkt1(wkt1));
    Crs crs =
        TransverseMercatorCrs.ofWkt1(WktNode.parse(wkt1).required(HORIZONTAL), geoTools)
            .orElseGet(geoTools);
    return withVerticalUnit(
        geographic ? crs : horizontal.unit().map(crs::inUnit).orElse(crs), verticalUnitM);
  }

  private static Crs withVerticalUnit(Crs crs, Optional<Double> unitM) {
    return unitM.isEmpty() ? crs : new CrsWithUnits(crs, crs.horizontalUnitM(), unitM);
  }

  /**
   * For a grid that counts west and south, GeoTools needs EPSG's name, and the axes that Esri
   * omits.
   */
  private static String withAxes(WktNode crs) {
    String text = crs.toString();
    String named =
        text.replace(
            "Transverse_Mercator_South_Orientated", "Transverse Mercator (South Orientated)");
    return named.equals(text) || !crs.all("AXIS").isEmpty()
        ? named
        : named.substring(0, named.length() - 1) + "," + Wkt2.WEST_AND_SOUTH + "]";
  }
}
