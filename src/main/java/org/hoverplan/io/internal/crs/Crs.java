package org.hoverplan.io.internal.crs;

import java.util.Optional;

/** A coordinate reference system in which x is the easting or the longitude. */
public interface Crs {
  /** Needs no GeoTools, whose start takes longer than most commands. */
  Crs WGS84 =
      new Crs() {
        @Override
        public String name() {
          return "WGS 84";
        }

        @Override
        public void toLonLat(double[] xy) {}

        @Override
        public void fromLonLat(double[] lonLat) {}

        @Override
        public boolean isUsedAt(double lon, double lat) {
          return true;
        }
      };

  /**
   * Takes an EPSG or Esri code in any spelling, WKT 1 or 2, or PROJJSON, alone or with a vertical
   * system.
   *
   * @throws BadInputException if it is unknown
   */
  static Crs named(String text) {
    return CrsParser.parse(text);
  }

  /** The unit in metres of the vertical system with this code, if there is one. */
  static Optional<Double> verticalUnitOf(String code) {
    return GeoToolsCrs.verticalUnitOf(code);
  }

  /**
   * What to pass to {@link #named} for a file that gives a code, a definition or both. A definition
   * that bears the code is preferred, since it may spare the start of GeoTools. Empty if there is
   * neither.
   */
  static String choose(String authority, int code, String definition) {
    boolean defined = definition.contains("[") && !definition.contains("Undefined");
    boolean coded = code > 0 && authority.matches("(?i)EPSG|ESRI");
    boolean bearsCode = definition.matches("(?s).*[\",]" + code + "\"?\\s*]\\s*]\\s*");
    if (defined && (bearsCode || !coded || !authority.equalsIgnoreCase("EPSG"))) {
      return definition;
    }
    return coded ? authority + ":" + code : "";
  }

  /** Whether a name promises the authority's axis order, as a URN does, and that is north first. */
  static boolean listsNorthFirst(String text) {
    return CrsNames.keepsAuthorityOrder(text) && GeoToolsCrs.isNorthFirst(text);
  }

  /** Some global data counts longitude from 0 to 360. */
  static boolean isDegrees(double lon, double lat) {
    return lon >= -181 && lon <= 360 && Math.abs(lat) <= 90;
  }

  String name();

  /** Transforms pairs in place. A point that has no image becomes NaN. */
  void toLonLat(double[] xy);

  /** The same for one point. */
  default double[] lonLat(double x, double y) {
    double[] point = {x, y};
    toLonLat(point);
    return point;
  }

  void fromLonLat(double[] lonLat);

  /** Whether the place is in or near the region that the system was made for. */
  boolean isUsedAt(double lon, double lat);

  /** The unit of x and y in metres, or 1 if they are degrees. */
  default double horizontalUnitM() {
    return 1;
  }

  /** The unit of z in metres, if the system has a vertical part. */
  default Optional<Double> statedVerticalUnitM() {
    return Optional.empty();
  }

  /** The unit of z: its own where it has one, else that of x and y, else the metre. */
  default double verticalUnitM() {
    return statedVerticalUnitM().orElse(horizontalUnitM());
  }

  /** The same projection with x and y in another unit. */
  default Crs inUnit(double unitM) {
    return Math.abs(unitM / horizontalUnitM() - 1) < 1e-7
        ? this
        : new CrsWithUnits(this, unitM, statedVerticalUnitM());
  }

  /**
   * Refuses a file in a projection whose form in GeoTools differs from PROJ's by kilometres. Only
   * the files of older plans are read without this check.
   */
  default void requireAccurate(String file) {}

  /** A reason why positions may be off. */
  default Optional<String> caveat() {
    return Optional.empty();
  }
}
