package org.hoverplan.io.internal.density;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoverplan.BadInputException;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.raster.RasterMosaic;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.problem.PopulationZone;

/** Tells a population raster from a file of polygons, and reads either. */
public final class DensityFile {
  private DensityFile() {}

  /**
   * The zones that meet the region. There is at least one.
   *
   * @param field the polygons' field of counts; empty to find it by its name
   */
  public static List<PopulationZone> read(
      Path file, Optional<String> field, LocalFrame frame, Rect region, List<String> warnings) {
    boolean raster = RasterMosaic.isRaster(file);
    if (raster && field.isPresent()) {
      throw new BadInputException(
          file + " is a raster, and has no fields. Leave out density_field.");
    }
    List<PopulationZone> zones =
        ReadFailures.withinLimits(
            file.toString(),
            () ->
                raster
                    ? RasterZones.read(file, frame, region, warnings)
                    : new CountedPolygons(file, warnings).read(field, frame, region));
    if (zones.isEmpty()) {
      throw new BadInputException(
          "%s has no people near the area, which spans %s. Check that it is of this place, and check its CRS."
              .formatted(file, frame.toGeoBox(region)));
    }
    return zones;
  }
}
