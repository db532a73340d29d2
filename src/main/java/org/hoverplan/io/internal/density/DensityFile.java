package org.hoverplan.io.internal.density;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.feature.Role;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.raster.RasterMosaic;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.table.PointStream;
import org.hoverplan.problem.PopulationZone;

/**
 * A file that says where people are: a raster, or polygons or points with a count.
 *
 * @param field the field of counts; empty to find it by its name
 * @param tableCrs that of a table's x and y; empty for degrees
 * @param warnings is added to as the file is read
 */
public record DensityFile(
    Path path,
    Optional<String> field,
    Optional<String> tableCrs,
    MapRules rules,
    List<String> warnings) {
  private static final Role PEOPLE =
      Role.oneLayer("people", Role.Shape.POLYGONS, "pop|people|census|density");

  /** The zones that meet the region. There is at least one. */
  public List<PopulationZone> zones(LocalFrame frame, Rect region) {
    boolean raster = RasterMosaic.isRaster(path);
    if (raster && field.isPresent()) {
      throw new BadInputException(
          path + " is a raster, and has no fields. Leave out density_field.");
    }
    List<PopulationZone> zones =
        ReadFailures.withinLimits(
            path.toString(),
            () ->
                raster
                    ? RasterZones.read(path, frame, region, rules, warnings)
                    : ofFeatures(frame, region));
    if (zones.isEmpty()) {
      throw new BadInputException(
          "%s has no people near the area, which spans %s. Check that it is of this place, and check its CRS."
              .formatted(path, frame.toGeoBox(region)));
    }
    return zones;
  }

  /** Points count only in a file that has no polygons. */
  private List<PopulationZone> ofFeatures(LocalFrame frame, Rect region) {
    CountedPoints points = new CountedPoints(this, frame, region);
    if (VectorFile.formatOf(path).isEmpty() && isTable()) {
      PointStream.read(path, tableCrs.orElse(null), frame, warnings::add, points::add);
      return points.zones();
    }
    CountedPolygons polygons = new CountedPolygons(this);
    VectorFile.read(
        path,
        PEOPLE,
        feature -> {
          polygons.add(feature);
          if (polygons.isEmpty()) {
            points.add(feature);
          }
        },
        warnings::add);
    if (polygons.isEmpty() && !points.sawAny()) {
      throw new BadInputException(
          path
              + " has no polygons or points. Give them with a count of people, or a population GeoTIFF.");
    }
    return polygons.isEmpty() ? points.zones() : polygons.zones(frame, region);
  }

  private boolean isTable() {
    return VectorFile.withFiles(
        path,
        file -> true,
        files ->
            files.stream()
                .anyMatch(
                    file ->
                        file.extension().matches("csv|tsv|txt|xyz|dat")
                            || file.name().endsWith("/workbook.xml")));
  }

  BadInputException notInItsCrs() {
    return new BadInputException(path + " is not in its CRS, or names none. Save it in WGS 84.")
        .onCommandLine("ogr2ogr -t_srs EPSG:4326 can do that.");
  }

  void warn(String message) {
    warnings.add(path + ": " + message);
  }

  /** Warns of the features with a fault, if there are any. */
  void passOver(List<String> features, String fault) {
    if (!features.isEmpty()) {
      warn(
          "no users are drawn in %d features with %s (such as %s)."
              .formatted(features.size(), fault, features.get(0)));
    }
  }
}
