package org.hoverplan.io.internal.feature;

import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.crs.Crs;

/** A file of features, or one table of a GeoPackage. Each has a CRS of its own. */
public final class Layer {
  private final String file;
  private final String format;
  private String table = "";
  private String crs = "";

  Layer(String file, String format) {
    this.file = file;
    this.format = format;
  }

  /** The table's name, or else the file's without its folder and extension. */
  public String name() {
    return table.isEmpty()
        ? file.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)\\.\\w+(\\.gz|\\.bz2)?$", "")
        : table;
  }

  /** For messages: such as "zones.zip/parks.shp" or "zones.gpkg, layer parks". */
  public String place() {
    return table.isEmpty() ? file : file + ", layer " + table;
  }

  /** Such as "geojson", "geopackage", "shapefile", "csv", "kml" or "osm-pbf". */
  public String format() {
    return format;
  }

  /**
   * What the file declares, for {@code Crs.named}; empty if nothing. GeoJSON may declare it after
   * its features, so it is certain only once the layer has been read.
   */
  public String crs() {
    return crs;
  }

  /** The CRS that it declares, or else WGS 84. A refusal names the layer. */
  public Crs resolvedCrs(MapRules rules) {
    Crs resolved;
    try {
      resolved = crs.isEmpty() ? Crs.WGS84 : Crs.named(crs);
    } catch (BadInputException e) {
      throw new BadInputException(place() + ": " + e.getMessage(), e);
    }
    rules.requireAccurate(resolved, place());
    return resolved;
  }

  public void declareCrs(String declared) {
    crs = declared.strip();
  }

  void nameTable(String name) {
    table = name;
  }
}
