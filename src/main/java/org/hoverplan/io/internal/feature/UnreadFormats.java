package org.hoverplan.io.internal.feature;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.source.SourceFile;

/** Says what to do with a file that no reader takes. */
public final class UnreadFormats {
  private static final String OGR = "ogr2ogr converted.gpkg \"%s\"";

  private UnreadFormats() {}

  /** The refusal of a map of buildings. */
  public static BadInputException refusal(Path path, List<SourceFile> files) {
    for (SourceFile file : files) {
      if (isRaster(file)) {
        return new BadInputException(
                path + " is a raster, not a map of buildings. Give elevations as the terrain.")
            .onCommandLine("Use --terrain.");
      }
      if (isTable(file)) {
        return new BadInputException(
            path + " has no WKT polygons, so no buildings. A map in CSV needs a column of them.");
      }
      if (advice(file, "a map").isPresent()) {
        return new BadInputException(path + " " + advice(file, "a map").get());
      }
    }
    return new BadInputException(path + " is in no map format that Hoverplan knows.")
        .onCommandLine("'hoverplan list' names them.");
  }

  /** The refusal of files that were to be read in this role. */
  public static BadInputException refusal(String name, List<SourceFile> files, Role role) {
    String wanted = "a file of " + role.noun();
    String fault =
        files.stream().anyMatch(UnreadFormats::isRaster)
            ? "is a raster, not " + wanted + "."
            : files.stream().anyMatch(UnreadFormats::isTable)
                ? "is a table with no column of WKT shapes, so it gives no " + role.noun() + "."
                : "is in no format that Hoverplan reads as " + role.noun() + ".";
    return new BadInputException(
        name
            + " "
            + files.stream()
                .flatMap(file -> advice(file, wanted).stream())
                .findFirst()
                .orElse(fault + " Save it as GeoJSON, a GeoPackage, a Shapefile or KML."));
  }

  private static boolean isRaster(SourceFile file) {
    return file.startsWith("II*")
        || file.startsWith("MM\0*")
        || file.extension().matches("hgt|asc");
  }

  private static boolean isTable(SourceFile file) {
    return file.extension().matches("csv|tsv") && advice(file, "").isEmpty();
  }

  private static Optional<String> advice(SourceFile file, String wanted) {
    String head = file.head();
    String extension = file.extension();

    if (head.contains("<kml")) {
      return Optional.of(
          "is KML, which Hoverplan does not read as %s. Convert it with: %s"
              .formatted(wanted, OGR.formatted(file.gdalName())));
    }
    if (head.contains("opengis.net/gml")
        || head.contains("\"Topology\"")
        || head.contains("esriGeometry")) {
      return convert(
          head.startsWith("<") ? "plain GML" : "TopoJSON or Esri JSON", OGR, file.gdalName());
    }
    if (head.regionMatches(true, 0, "<!doctype html", 0, 14) || head.startsWith("<html")) {
      return Optional.of("is a web page, not " + wanted + ". Download the file itself.");
    }
    if (head.startsWith("```")) {
      return Optional.of("begins with a Markdown fence. Remove the lines with ```.");
    }
    if (head.startsWith("version https://git-lfs")) {
      return Optional.of("is a Git LFS pointer, not the file itself. Run: git lfs pull");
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
          head.isEmpty()
              ? Optional.of("is not plain text. Save it as \"CSV UTF-8\".")
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static Optional<String> convert(String format, String command, String file) {
    return Optional.of(
        "is %s, which Hoverplan does not read. Convert it with: %s"
            .formatted(format, command.replace("%s", file)));
  }
}
