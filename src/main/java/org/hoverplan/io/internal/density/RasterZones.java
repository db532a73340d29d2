package org.hoverplan.io.internal.density;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.footprint.PolygonAssembler;
import org.hoverplan.io.internal.raster.RasterMosaic;
import org.hoverplan.io.internal.raster.RasterWindow;
import org.hoverplan.problem.PopulationZone;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Makes a zone of each cell of a population raster that has people. Fine cells are summed into
 * square blocks.
 */
final class RasterZones {
  private static final double MOST_ZONES = 100_000;

  private RasterZones() {}

  static List<PopulationZone> read(
      Path file, LocalFrame frame, Rect region, MapRules rules, List<String> warnings) {
    List<RasterWindow> windows =
        RasterMosaic.read(file, frame.toGeoBox(region), Crs.WGS84, rules, warnings).windows();
    double cells =
        windows.stream().mapToDouble(window -> (double) window.columns() * window.rows()).sum();
    int side = (int) Math.ceil(Math.sqrt(cells / MOST_ZONES));
    List<PopulationZone> zones = new ArrayList<>();
    for (RasterWindow window : windows) {
      for (int row = 0; row < window.rows(); row += side) {
        for (int column = 0; column < window.columns(); column += side) {
          Envelope block =
              new Envelope(
                  column,
                  Math.min(column + side, window.columns()),
                  row,
                  Math.min(row + side, window.rows()));
          double people = peopleIn(block, window);
          if (people > 0) {
            zones.add(new PopulationZone(outline(block, window, frame), people));
          }
        }
      }
    }
    return zones;
  }

  /** A negative value is a code for no data. The block's far edges are not in it. */
  private static double peopleIn(Envelope block, RasterWindow window) {
    double people = 0;
    for (int row = (int) block.getMinY(); row < block.getMaxY(); row++) {
      for (int column = (int) block.getMinX(); column < block.getMaxX(); column++) {
        float value = window.value(column, row);
        people += value > 0 && value < Float.MAX_VALUE ? value : 0;
      }
    }
    return people * window.fileCellsPerCell();
  }

  private static Polygon outline(Envelope block, RasterWindow window, LocalFrame frame) {
    PolygonAssembler ring = new PolygonAssembler();
    for (int corner = 0; corner < 4; corner++) {
      double column = corner < 2 ? block.getMinX() : block.getMaxX();
      double row = corner == 0 || corner == 3 ? block.getMinY() : block.getMaxY();
      double[] lonLat = window.toLonLat(column - 0.5, row - 0.5);
      double[] xy = frame.toLocal(lonLat[0], lonLat[1]);
      ring.add(xy[0], xy[1], Double.NaN);
    }
    return PolygonAssembler.polygon(List.of(ring.close()));
  }
}
