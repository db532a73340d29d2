package org.hoverplan.io.internal.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Optional;
import org.hoverplan.io.internal.crs.Crs;

/** One band of one raster file, in its own CRS. Cells are read only when they are asked for. */
interface RasterTile {
  /**
   * What a file says before its values.
   *
   * @param name the name to use in messages
   * @param crs empty if the file names none
   * @param toCells from the CRS to columns and rows, in which whole numbers are the centres of
   *     cells
   * @param unit that of the values as the file names it, or an empty string
   */
  record Layout(
      String name,
      Optional<Crs> crs,
      AffineTransform toCells,
      int columns,
      int rows,
      String unit) {}

  Layout layout();

  /**
   * The values at every {@code step}th cell of the window, row by row, with the file's scale and
   * offset applied. NaN stands for no data.
   */
  float[] read(Rectangle window, int step) throws IOException;

  /** How many of so many cells in a line are read. */
  static int sampled(int cells, int step) {
    return (cells + step - 1) / step;
  }
}
