package org.hoverplan.sight;

import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;

/**
 * Which drone positions one user sees: the centres of a grid's cells, each at several heights above
 * the ground. An answer is that of {@link LineOfSight#isClear}. Immutable; it keeps one bit for a
 * position.
 */
public final class SkyMap {
  /** For each height, a bit for each cell. */
  private final long[][] clear;

  private SkyMap(long[][] clear) {
    this.clear = clear;
  }

  /**
   * Works on the calling thread. The user may be outside the grid; one inside a building sees
   * nothing.
   *
   * @param heightsM heights above the ground, in any order; a height's index is its place here
   */
  public static SkyMap of(LineOfSight sight, Point3 user, Grid grid, double[] heightsM) {
    return new SkyMap(new SkyTracer(sight, user, grid, heightsM).trace());
  }

  /** Whether the user sees the centre of the cell with this index, at one of the heights. */
  public boolean isClear(int cell, int heightIndex) {
    return (clear[heightIndex][cell >> 6] >>> cell & 1) != 0;
  }

  /** The number of cells in sight at one of the heights. */
  public int clearCount(int heightIndex) {
    int count = 0;
    for (long word : clear[heightIndex]) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /**
   * Adds 1 to the count of each cell that is in sight at one of the heights. The array has an
   * element for each cell of the grid.
   */
  public void addTo(int[] countOfCell, int heightIndex) {
    long[] words = clear[heightIndex];
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        countOfCell[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]++;
      }
    }
  }
}
