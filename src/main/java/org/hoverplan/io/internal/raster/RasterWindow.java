package org.hoverplan.io.internal.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.io.internal.crs.Crs;

/** The cells of one tile that lie over a region, held in memory. NaN stands for no data. */
public final class RasterWindow {
  private final String name;
  private final Crs crs;
  private final AffineTransform toCells;
  private final AffineTransform fromCells;
  private final int columns;
  private final int step;
  private final float[] values;

  /** Reads every {@code step}th cell of a rectangle of the tile. */
  RasterWindow(RasterTile tile, Crs crs, AffineTransform toTileCells, Rectangle cells, int step)
      throws IOException {
    name = tile.layout().name();
    this.crs = crs;
    this.step = step;
    toCells = AffineTransform.getScaleInstance(1.0 / step, 1.0 / step);
    toCells.translate(-cells.x, -cells.y);
    toCells.concatenate(toTileCells);
    try {
      fromCells = toCells.createInverse();
    } catch (NoninvertibleTransformException e) {
      throw new IOException("its cells have no size", e);
    }
    columns = RasterTile.sampled(cells.width, step);
    values = tile.read(cells, step);
  }

  /** The name of the tile's file. */
  public String name() {
    return name;
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return values.length / columns;
  }

  /**
   * How many of the file's cells each cell here stands for: 1 unless the file had to be thinned.
   */
  public int fileCellsPerCell() {
    return step * step;
  }

  /** NaN outside the window too. */
  public float value(int column, int row) {
    return column >= 0 && column < columns && row >= 0 && row < rows()
        ? values[row * columns + column]
        : Float.NaN;
  }

  /** Returns {longitude, latitude}. Whole numbers are the centres of cells. */
  public double[] toLonLat(double column, double row) {
    double[] point = {column, row};
    fromCells.transform(point, 0, point, 0, 1);
    crs.toLonLat(point);
    return point;
  }

  /** The north-south side of the file's own cells, in metres; NaN if the CRS fails there. */
  public double fileCellM() {
    double[] middle = toLonLat(columns / 2.0, rows() / 2.0);
    double[] below = toLonLat(columns / 2.0, rows() / 2.0 + 1);
    double[] xy = LocalFrame.centredOn(middle[0], middle[1]).toLocal(below[0], below[1]);
    return Math.hypot(xy[0], xy[1]) / step;
  }

  Crs crs() {
    return crs;
  }

  /** Replaces each value. */
  void convert(DoubleUnaryOperator conversion) {
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) conversion.applyAsDouble(values[i]);
    }
  }

  /** From the CRS to columns and rows. */
  AffineTransform toCells() {
    return toCells;
  }

  /** Whether a column and row lie in one of the cells. */
  boolean holds(double column, double row) {
    return column >= -0.5 && column < columns - 0.5 && row >= -0.5 && row < rows() - 0.5;
  }
}
