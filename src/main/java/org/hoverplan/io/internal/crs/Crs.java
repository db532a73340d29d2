package org.hoverplan.io.internal.crs;

import java.util.Optional;

/** A coordinate reference system in which x is the easting or the longitude. */
public interface Crs {
  /** Needs no GeoTools, whose start takes longer than most commands. */
  Crs WGS84 = new LonLatCrs("WGS 84");

  /** Takes an EPSG code in any spelling, or WKT. */
  static Crs named(String text) {
    return CrsNames.isWgs84(text) ? WGS84 : GeoToolsCrs.named(text);
  }

  /** Whether a name promises the authority's axis order, as a URN does, and that is north first. */
  static boolean listsNorthFirst(String text) {
    return CrsNames.keepsAuthorityOrder(text) && GeoToolsCrs.isNorthFirst(text);
  }

  String name();

  /** Transforms pairs in place. A point that has no image becomes NaN. */
  void toLonLat(double[] xy);

  void fromLonLat(double[] lonLat);

  /** Whether the place is in or near the region that the system was made for. */
  boolean isUsedAt(double lon, double lat);

  /** The unit of z: its own where it has one, else that of x and y, else the metre. */
  double verticalUnitM();

  /** A reason why positions may be off. */
  Optional<String> caveat();
}
