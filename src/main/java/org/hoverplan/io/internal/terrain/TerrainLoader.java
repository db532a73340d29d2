package org.hoverplan.io.internal.terrain;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Parallel;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.source.SourceFiles;
import org.hoverplan.io.internal.text.TextFiles;

/** Resamples an elevation file onto a grid under a city and a margin round it. */
public final class TerrainLoader {
  private static final double LEAST_MARGIN_M = 500;
  private static final double FINEST_CELL_M = 2;
  private static final double MOST_CELLS = 1e6;
  private static final double MOST_SOURCE_CELLS = 16e6;

  /** Values beyond the Earth's land are no-data codes that the file did not declare. */
  private static final double LOWEST_M = -500;

  private static final double HIGHEST_M = 8900;

  private TerrainLoader() {}

  public static Terrain read(Path path, City city, List<String> warnings) {
    try (SourceFiles container = new SourceFiles(path);
        Elevations source = open(path, container.open(), warnings)) {
      Rect area = city.area();
      Rect region =
          area.grownBy(Math.max(LEAST_MARGIN_M, Math.max(area.width(), area.depth()) / 4));
      double cellM =
          Math.max(
              Math.max(FINEST_CELL_M, sourceCellM(source, city.frame()) / 3),
              Math.sqrt(region.width() * region.depth() / MOST_CELLS));
      Grid grid = Grid.covering(region, Math.min(cellM, LEAST_MARGIN_M / 5));
      float[] elevationsM = resample(source, grid, city.frame());
      double missing = missingShare(elevationsM, grid, area.grownBy(grid.cellM()));
      if (missing == 1) {
        throw new BadInputException(
            "%s has no elevations under the map, which spans %s. Give a file that covers it."
                .formatted(path, city.frame().toGeoBox(area)));
      }
      if (missing > 0) {
        warnings.add(
            "%s has no data under %s of the map. The nearest elevations fill it."
                .formatted(path, Decimals.percent(missing)));
      }
      VoidFilling.fill(elevationsM, grid.columns());
      return Terrain.of(grid, elevationsM);
    } catch (FileSystemException e) {
      throw TextFiles.cannotRead(path.toString(), e);
    } catch (IOException e) {
      throw ReadFailures.damaged(path.toString(), e);
    }
  }

  private static Elevations open(Path path, List<SourceFile> files, List<String> warnings)
      throws IOException {
    List<SourceFile> rasters =
        files.stream().filter(file -> isTiff(file) || file.extension().equals("hgt")).toList();
    if (rasters.size() != 1) {
      throw new BadInputException(
          rasters.isEmpty()
              ? "%s is no GeoTIFF or SRTM .hgt. Convert it with: gdal_translate \"%1$s\" terrain.tif"
                  .formatted(path)
              : path + " holds several rasters. Unpack one, or join them with gdalwarp.");
    }
    if (!isTiff(rasters.get(0))) {
      return new SrtmTile(rasters.get(0));
    }
    GeoTiffElevations tiff = new GeoTiffElevations(rasters.get(0));
    if (tiff.crs().verticalUnitM() != 1 && !tiff.statesUnit()) {
      warnings.add(
          path
              + " has coordinates in feet, and its elevations are read as metres. If they are feet, say so with: gdal_edit.py -units ft");
    }
    return tiff;
  }

  private static boolean isTiff(SourceFile file) {
    return Stream.of("II*\0", "II+\0", "MM\0*", "MM\0+").anyMatch(file::startsWith)
        && !file.extension().equals("ovr");
  }

  private static double sourceCellM(Elevations source, LocalFrame frame) {
    double[] origin = cellOf(source, frame, 0, 0);
    double[] north = cellOf(source, frame, 0, 1);
    double cellM = 1 / Math.hypot(north[0] - origin[0], north[1] - origin[1]);
    return Double.isFinite(cellM) ? cellM : LEAST_MARGIN_M;
  }

  private static double[] cellOf(Elevations source, LocalFrame frame, double x, double y) {
    double[] point = frame.toLonLat(x, y);
    source.crs().fromLonLat(point);
    source.toCells().transform(point, 0, point, 0, 1);
    return point;
  }

  private static float[] resample(Elevations source, Grid grid, LocalFrame frame)
      throws IOException {
    Rectangle2D whole = new Rectangle2D.Double(-0.5, -0.5, source.columns(), source.rows());
    double[][] cells = new double[grid.size()][];
    Parallel.forEach(
        cells.length,
        i ->
            cells[i] =
                cellOf(source, frame, grid.x(i % grid.columns()), grid.y(i / grid.columns())));
    Rectangle needed = new Rectangle(0, 0, -1, -1);
    for (double[] cell : cells) {
      if (whole.contains(cell[0], cell[1])) {
        needed.add(new Rectangle((int) cell[0], (int) cell[1], 2, 2));
      }
    }
    float[] elevationsM = new float[cells.length];
    Arrays.fill(elevationsM, Float.NaN);
    if (needed.isEmpty()) {
      return elevationsM;
    }
    Rectangle window = needed.intersection(new Rectangle(source.columns(), source.rows()));
    int step =
        (int) Math.ceil(Math.sqrt((double) window.width * window.height / MOST_SOURCE_CELLS));
    float[] samples = source.read(window, step);
    int width = (window.width + step - 1) / step;
    for (int i = 0; i < cells.length; i++) {
      if (whole.contains(cells[i][0], cells[i][1])) {
        elevationsM[i] =
            bilinear(
                samples, width, (cells[i][0] - window.x) / step, (cells[i][1] - window.y) / step);
      }
    }
    return elevationsM;
  }

  /** Corners with no data are left out of the weights. */
  private static float bilinear(float[] samples, int width, double column, double row) {
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int c = (int) Math.floor(column) + corner % 2;
      int r = (int) Math.floor(row) + corner / 2;
      float sample =
          c >= 0 && c < width && r >= 0 && r < samples.length / width
              ? samples[r * width + c]
              : Float.NaN;
      if (sample >= LOWEST_M && sample <= HIGHEST_M) {
        double weight = (1 - Math.abs(column - c)) * (1 - Math.abs(row - r));
        sum += weight * sample;
        weights += weight;
      }
    }
    return (float) (sum / weights);
  }

  private static double missingShare(float[] elevationsM, Grid grid, Rect area) {
    return IntStream.range(0, elevationsM.length)
        .filter(i -> area.contains(grid.x(i % grid.columns()), grid.y(i / grid.columns())))
        .map(i -> Float.isNaN(elevationsM[i]) ? 1 : 0)
        .average()
        .orElse(1);
  }
}
