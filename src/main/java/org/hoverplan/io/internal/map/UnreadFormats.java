package org.hoverplan.io.internal.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.io.MapFile;

/** Says what to do with a file that no reader takes. */
final class UnreadFormats {
  private static final String OGR = "ogr2ogr -t_srs EPSG:4326 city.geojson \"%s\"";

  private UnreadFormats() {}

  static BadInputException refusal(Path path, List<? extends MapFile> files) {
    String advice =
        files.stream()
            .flatMap(file -> advice(file, path).stream())
            .findFirst()
            .orElse("is in no map format that Hoverplan knows.");
    BadInputException refusal = new BadInputException(path + " " + advice);
    return advice.endsWith("knows.")
        ? refusal.onCommandLine("'hoverplan list' names them.")
        : advice.endsWith("terrain.") ? refusal.onCommandLine("Use --terrain.") : refusal;
  }

  private static Optional<String> advice(MapFile file, Path path) {
    String head = file.head();
    String extension = file.extension();
    if (file.startsWith("PAR1") || extension.endsWith("parquet")) {
      return convert("GeoParquet", OGR, path);
    }
    if (head.contains("<kml")) {
      return convert("KML", OGR, path);
    }
    if (head.contains("opengis.net/gml")
        || head.contains("\"Topology\"")
        || head.contains("esriGeometry")) {
      return convert(head.startsWith("<") ? "plain GML" : "TopoJSON or Esri JSON", OGR, path);
    }
    if (head.regionMatches(true, 0, "<!doctype html", 0, 14) || head.startsWith("<html")) {
      return Optional.of("is a web page, not a map. Download the file itself.");
    }
    if (head.startsWith("```")) {
      return Optional.of("begins with a Markdown fence. Remove the lines with ```.");
    }
    if (head.startsWith("version https://git-lfs")) {
      return Optional.of("is a Git LFS pointer, not the map. Run: git lfs pull");
    }
    if (file.startsWith("II*") || file.startsWith("MM\0*") || extension.equals("hgt")) {
      return Optional.of("is a raster, not a map of buildings. Give elevations as the terrain.");
    }
    return switch (extension) {
      case "gdbtable", "dxf", "tab", "mif", "mbtiles", "pmtiles" ->
          convert("a GIS format", OGR, path);
      case "o5m", "opl" -> convert("an OSM format", "osmium cat \"%s\" -o city.osm.pbf", path);
      case "xz", "zst", "7z", "rar", "tar", "tgz" ->
          Optional.of("is packed as " + extension + ". Unpack it first.");
      case "dbf", "shx", "prj", "cpg" ->
          Optional.of("is only part of a Shapefile. Name the .shp file.");
      case "csv", "tsv" ->
          Optional.of("has no WKT polygons, so no buildings. A map in CSV needs a column of them.");
      default -> Optional.empty();
    };
  }

  private static Optional<String> convert(String format, String command, Path path) {
    return Optional.of(
        "is %s, which Hoverplan does not read. Convert it with: %s"
            .formatted(format, command.replace("%s", path.toString())));
  }
}
