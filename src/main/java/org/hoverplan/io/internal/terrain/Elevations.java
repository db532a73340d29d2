package org.hoverplan.io.internal.terrain;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.Closeable;
import java.io.IOException;
import org.hoverplan.io.internal.crs.Crs;

/** A raster of elevations in its own CRS, read only where it is needed. */
interface Elevations extends Closeable {
  Crs crs();

  /** From the CRS to columns and rows, in which whole numbers are the centres of cells. */
  AffineTransform toCells();

  int columns();

  int rows();

  /** Metres, row by row, at every {@code step}th cell of the window; NaN where there is no data. */
  float[] read(Rectangle window, int step) throws IOException;
}
