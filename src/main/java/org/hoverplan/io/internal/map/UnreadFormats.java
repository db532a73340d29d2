package org.hoverplan.io.internal.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.source.SourceFile;

/** Says what to do with a file that no reader takes. */
final class UnreadFormats {
  private static final String OGR = "ogr2ogr converted.gpkg \"%s\"";

  private UnreadFormats() {}

  static BadInputException refusal(Path path, List<SourceFile> files) {
    String advice =
        files.stream()
            .flatMap(file -> advice(file).stream())
            .findFirst()
            .orElse("is in no map format that Hoverplan knows.");
    BadInputException refusal = new BadInputException(path + " " + advice);
    return advice.endsWith("knows.")
        ? refusal.onCommandLine("'hoverplan list' names them.")
        : advice.endsWith("terrain.") ? refusal.onCommandLine("Use --terrain.") : refusal;
  }

  private static Optional<String> advice(SourceFile file) {
    String head = file.head();
    String extension = file.extension();

    if (head.contains("<kml")) {
      return convert("KML", OGR, file.gdalName());
    }
    if (head.contains("opengis.net/gml")
        || head.contains("\"Topology\"")
        || head.contains("esriGeometry")) {
      return convert(
          head.startsWith("<") ? "plain GML" : "TopoJSON or Esri JSON", OGR, file.gdalName());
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
    if (file.startsWith("II*") || file.startsWith("MM\0*") || extension.matches("hgt|asc")) {
      return Optional.of("is a raster, not a map of buildings. Give elevations as the terrain.");
    }
    return switch (extension) {
      case "gdbtable" ->
          convert("a file geodatabase", OGR, file.gdalName().replaceFirst("[/\\\\][^/\\\\]*$", ""));
      case "dxf", "tab", "mif", "mbtiles", "pmtiles" ->
          convert("a GIS format", OGR, file.gdalName());
      case "o5m", "opl" ->
          convert("an OSM format", "osmium cat \"%s\" -o converted.osm.pbf", file.name());
      case "xz", "zst", "7z", "rar", "tar", "tgz" ->
          Optional.of("is packed as " + extension + ". Unpack it first.");
      case "dbf", "shx", "prj", "cpg" ->
          Optional.of("is only part of a Shapefile. Name the .shp file.");
      case "csv", "tsv" ->
          Optional.of(
              head.isEmpty()
                  ? "is not plain text. Save it as \"CSV UTF-8\"."
                  : "has no WKT polygons, so no buildings. A map in CSV needs a column of them.");
      default -> Optional.empty();
    };
  }

  private static Optional<String> convert(String format, String command, String file) {
    return Optional.of(
        "is %s, which Hoverplan does not read. Convert it with: %s"
            .formatted(format, command.replace("%s", file)));
  }
}
