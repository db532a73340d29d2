package org.hoverplan.io.internal.feature;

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

  void declareCrs(String declared) {
    crs = declared.strip();
  }

  void nameTable(String name) {
    table = name;
  }
}
