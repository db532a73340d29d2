package org.hoverplan.io.internal.terrain;

import java.util.BitSet;

/** Fills the NaN cells of a raster from their rim inwards. */
final class VoidFilling {
  private VoidFilling() {}

  /**
   * Each void cell takes the mean of its filled neighbours. At least one cell must have a value.
   */
  static void fill(float[] cells, int columns) {
    BitSet reached = new BitSet();
    int[] queue = new int[cells.length];
    int end = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      if (!Float.isNaN(cells[cell])) {
        reached.set(cell);
        queue[end++] = cell;
      }
    }
    for (int next = 0; next < end; next++) {
      int cell = queue[next];
      int column = cell % columns;
      double sum = 0;
      int count = 0;
      for (int near :
          new int[] {
            cell - columns,
            cell + columns,
            column > 0 ? cell - 1 : -1,
            column < columns - 1 ? cell + 1 : -1
          }) {
        if (near < 0 || near >= cells.length) {
          continue;
        }
        if (!Float.isNaN(cells[near])) {
          sum += cells[near];
          count++;
        } else if (!reached.get(near)) {
          reached.set(near);
          queue[end++] = near;
        }
      }
      if (Float.isNaN(cells[cell])) {
        cells[cell] = (float) (sum / count);
      }
    }
  }
}
