package org.hoverplan.io.internal.terrain;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.Grid;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Parallel;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.raster.RasterMosaic;
import org.hoverplan.io.internal.raster.RasterWindow;

/** Resamples an elevation raster onto a grid under a city and a margin round it. */
public final class TerrainLoader {
  private static final double LEAST_MARGIN_M = 500;
  private static final double FINEST_CELL_M = 2;
  private static final double COARSEST_CELL_M = 100;
  private static final double MOST_CELLS = 1e6;

  /** Along a row, longitude and latitude are linear to within a millimetre over this length. */
  private static final double LINEAR_OVER_M = 100;

  private TerrainLoader() {}

  /**
   * The terrain under an area of the frame.
   *
   * @param mapCrs is taken for a raster that names no CRS and is not in degrees
   */
  public static Terrain read(
      Path path, LocalFrame frame, Rect area, Crs mapCrs, MapRules rules, List<String> warnings) {
    Rect region = area.grownBy(Math.max(LEAST_MARGIN_M, Math.max(area.width(), area.depth()) / 4));
    GeoBox box = frame.toGeoBox(region.grownBy(COARSEST_CELL_M + region.width() / 100));
    RasterMosaic source = RasterMosaic.readLengths(path, box, mapCrs, rules, warnings);
    double sourceCellM =
        source.windows().stream()
            .mapToDouble(RasterWindow::fileCellM)
            .filter(Double::isFinite)
            .min()
            .orElse(LEAST_MARGIN_M);
    double cellM =
        Math.max(
            Math.min(Math.max(FINEST_CELL_M, sourceCellM / 3), COARSEST_CELL_M),
            Math.sqrt(region.width() * region.depth() / MOST_CELLS));
    Grid grid = Grid.covering(region, cellM);
    float[] elevationsM = source.bilinear(lonLatOfCells(grid, frame));
    double missing = missingShare(elevationsM, grid, area.grownBy(grid.cellM()));
    if (missing == 1) {
      throw new BadInputException(
          "%s has no elevations under the map, which spans %s. Give a file that covers it."
              .formatted(path, frame.toGeoBox(area)));
    }
    if (missing > 0) {
      warnings.add(
          "%s has no data under %s of the map. The nearest elevations fill it."
              .formatted(path, Decimals.percent(missing)));
    }
    VoidFilling.fill(elevationsM, grid.columns());
    return Terrain.of(grid, elevationsM);
  }

  /** Pairs of longitude and latitude by cell index: exact every few cells, and linear between. */
  private static double[] lonLatOfCells(Grid grid, LocalFrame frame) {
    double[] lonLat = new double[2 * grid.size()];
    int step = (int) Math.max(1, LINEAR_OVER_M / grid.cellM());
    Parallel.forEach(
        grid.rows(),
        row -> {
          double[] east = frame.toLonLat(grid.x(0), grid.y(row));
          for (int first = 0; first < grid.columns(); first += step) {
            double[] west = east;
            east = frame.toLonLat(grid.x(first + step), grid.y(row));
            double lonStep = Math.IEEEremainder(east[0] - west[0], 360) / step;
            for (int i = 0; i < Math.min(step, grid.columns() - first); i++) {
              int at = 2 * (row * grid.columns() + first + i);
              lonLat[at] = west[0] + i * lonStep;
              lonLat[at + 1] = west[1] + i * (east[1] - west[1]) / step;
            }
          }
        });
    return lonLat;
  }

  private static double missingShare(float[] elevationsM, Grid grid, Rect area) {
    return IntStream.range(0, elevationsM.length)
        .filter(i -> area.contains(grid.x(i % grid.columns()), grid.y(i / grid.columns())))
        .map(i -> Float.isNaN(elevationsM[i]) ? 1 : 0)
        .average()
        .orElse(1);
  }
}
