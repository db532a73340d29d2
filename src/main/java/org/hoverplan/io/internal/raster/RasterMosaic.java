package org.hoverplan.io.internal.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hoverplan.city.GeoBox;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.source.SourceFiles;

/**
 * A region of a raster: one GeoTIFF, Esri ASCII grid or SRTM tile, or all those in a zip or folder.
 * It is held in memory, and is thinned evenly if it has over 16 million cells. Where tiles overlap,
 * the one with the finest cells counts.
 */
public final class RasterMosaic {
  /** Lengths beyond these are no-data codes that a file did not declare. */
  private static final double LOWEST_M = -500;

  private static final double HIGHEST_M = 8900;

  private final List<RasterWindow> windows;

  private final double westOfRegion;

  private RasterMosaic(List<RasterWindow> windows, GeoBox region) {
    westOfRegion = region.west();
    // In classes that double, so that tiles of one set keep the order of their names.
    this.windows =
        windows.stream()
            .sorted(Comparator.comparingInt(window -> Math.getExponent(window.fileCellM())))
            .toList();
  }

  /**
   * Reads the values as they are, such as counts of people.
   *
   * @param usualCrs for tiles that name no CRS and are not in degrees
   */
  public static RasterMosaic read(
      Path path, GeoBox region, Crs usualCrs, MapRules rules, List<String> warnings) {
    return read(
        path, new RasterFiles(region, usualCrs, rules, warnings), (tile, crs) -> value -> value);
  }

  /** Whether the path is a raster, or a zip or folder with one. One that cannot be read is not. */
  public static boolean isRaster(Path path) {
    try (SourceFiles sources = new SourceFiles(path)) {
      return sources.open(RasterFiles::isRaster).stream().anyMatch(RasterFiles::isRaster);
    } catch (IOException e) {
      return false; // Whoever reads it as something else names the fault.
    }
  }

  /** Like {@link #read}, for heights or elevations: values are turned into metres. */
  public static RasterMosaic readLengths(
      Path path, GeoBox region, Crs usualCrs, MapRules rules, List<String> warnings) {
    Set<String> doubts = new LinkedHashSet<>();
    RasterMosaic mosaic =
        read(
            path,
            new RasterFiles(region, usualCrs, rules, warnings),
            (tile, crs) -> {
              double unitM = unitM(tile, crs, doubts);
              return value ->
                  value * unitM >= LOWEST_M && value * unitM <= HIGHEST_M
                      ? value * unitM
                      : Double.NaN;
            });
    doubts.forEach(doubt -> warnings.add(path + doubt));
    return mosaic;
  }

  private static RasterMosaic read(
      Path path, RasterFiles files, RasterFiles.Conversion conversion) {
    return new RasterMosaic(files.read(path, conversion), files.region());
  }

  private static double unitM(RasterTile tile, Crs crs, Set<String> doubts) {
    Optional<Double> stated =
        Lengths.unitM(tile.layout().unit())
            .or(() -> tile.layout().crs().flatMap(Crs::statedVerticalUnitM));
    if (stated.isEmpty() && !tile.layout().unit().isEmpty()) {
      doubts.add(
          " gives its values in '"
              + tile.layout().unit()
              + "', which is no known length. They are read as metres.");
    } else if (stated.isEmpty() && crs.verticalUnitM() != 1) {
      doubts.add(
          " has coordinates in feet, and its values are read as metres. If they are feet, say so in each file with: gdal_translate -mo UNITS=ft FILE converted.tif");
    }
    return stated.orElse(1.0);
  }

  /** The command that rewrites any raster that GDAL reads as one that is read here. */
  static String conversion(SourceFile file) {
    return "gdal_translate -ot Float32 -co NBITS=32 -co COMPRESS=DEFLATE \""
        + file.gdalName()
        + "\" converted.tif";
  }

  /** The tiles' parts over the region, finest first. None if the raster lies elsewhere. */
  public List<RasterWindow> windows() {
    return windows;
  }

  /** The value of the cell that holds each pair of longitude and latitude, or NaN. */
  public float[] nearest(double[] lonLat) {
    float[] values = new float[lonLat.length / 2];
    Arrays.fill(values, Float.NaN);
    forEachWindow(
        lonLat,
        (window, point, column, row) -> {
          if (Float.isNaN(values[point])) {
            values[point] =
                window.value((int) Math.floor(column + 0.5), (int) Math.floor(row + 0.5));
          }
        });
    return values;
  }

  /**
   * The bilinear interpolation at each pair of longitude and latitude, across the seams of tiles.
   * Cells with no data are left out of the weights. NaN where no tile has data.
   */
  public float[] bilinear(double[] lonLat) {
    int count = lonLat.length / 2;
    double[] sums = new double[count];
    double[] weights = new double[count];
    BitSet covered = new BitSet(count);
    BitSet settled = new BitSet(count);
    forEachWindow(
        lonLat,
        (window, point, column, row) -> {
          if (settled.get(point)) {
            return;
          }
          double sum = 0;
          double weight = 0;
          for (int corner = 0; corner < 4; corner++) {
            int c = (int) Math.floor(column) + corner % 2;
            int r = (int) Math.floor(row) + corner / 2;
            if (!Float.isNaN(window.value(c, r))) {
              double share = (1 - Math.abs(column - c)) * (1 - Math.abs(row - r));
              sum += share * window.value(c, r);
              weight += share;
            }
          }
          boolean whole = weight > 1 - 1e-9;
          sums[point] = whole ? sum : sums[point] + sum;
          weights[point] = whole ? weight : weights[point] + weight;
          if (weights[point] > 1 - 1e-6) {
            settled.set(point);
          }
          if (window.holds(column, row)) {
            covered.set(point);
          }
        });
    float[] values = new float[count];
    for (int point = 0; point < count; point++) {
      values[point] = covered.get(point) ? (float) (sums[point] / weights[point]) : Float.NaN;
    }
    return values;
  }

  private interface Visitor {
    void visit(RasterWindow window, int point, double column, double row);
  }

  /** Visits, window by window, each point that is within a cell of the window's centres. */
  private void forEachWindow(double[] lonLat, Visitor visitor) {
    Map<Crs, double[]> projected = new HashMap<>();
    double[] cells = new double[lonLat.length];
    for (RasterWindow window : windows) {
      double[] xy =
          projected.computeIfAbsent(
              window.crs(),
              crs -> {
                double[] points = lonLat.clone();
                // Longitudes run on past 180 degrees, as those of the region do.
                for (int i = 0; i < points.length; i += 2) {
                  points[i] += points[i] < westOfRegion - 180 ? 360 : 0;
                }
                crs.fromLonLat(points);
                return points;
              });
      window.toCells().transform(xy, 0, cells, 0, xy.length / 2);
      int columns = window.columns();
      int rows = window.rows();
      for (int i = 0; i < cells.length; i += 2) {
        if (cells[i] > -1 && cells[i] < columns && cells[i + 1] > -1 && cells[i + 1] < rows) {
          visitor.visit(window, i / 2, cells[i], cells[i + 1]);
        }
      }
    }
  }
}
