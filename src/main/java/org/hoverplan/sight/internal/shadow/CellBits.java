package org.hoverplan.sight.internal.shadow;

import org.hoverplan.city.Grid;

/** A bit for each cell of a grid. Each row starts a new word, and its spare bits stay 0. */
public final class CellBits {
  private final int columns;
  private final int wordsPerRow;
  private final long[] words;

  CellBits(Grid grid) {
    columns = grid.columns();
    wordsPerRow = (columns + Long.SIZE - 1) / Long.SIZE;
    words = new long[wordsPerRow * grid.rows()];
  }

  static CellBits allSet(Grid grid) {
    CellBits bits = new CellBits(grid);
    for (int row = 0; row < grid.rows(); row++) {
      bits.set(row, 0, grid.columns());
    }
    return bits;
  }

  int wordsPerRow() {
    return wordsPerRow;
  }

  /** The bits of 64 columns of a row, the western one lowest. */
  long word(int row, int word) {
    return words[row * wordsPerRow + word];
  }

  void setWord(int row, int word, long bits) {
    words[row * wordsPerRow + word] = bits;
  }

  public boolean get(int cell) {
    int row = cell / columns;
    return get(cell - row * columns, row);
  }

  public boolean get(int column, int row) {
    return (word(row, column >> 6) >>> column & 1) != 0;
  }

  /** Sets a run of at least one column, up to and not including {@code to}. */
  void set(int row, int from, int to) {
    int start = row * wordsPerRow;
    int last = start + ((to - 1) >> 6);
    long mask = -1L << from;
    for (int word = start + (from >> 6); word < last; word++, mask = -1) {
      words[word] |= mask;
    }
    words[last] |= mask & (-1L >>> -to);
  }

  /**
   * The first column of a row, from one on, whose bit is 0; {@code to} or more if none is before
   * it.
   */
  public int nextUnset(int row, int from, int to) {
    for (int column = from; column < to; column = (column | 63) + 1) {
      long unset = ~word(row, column >> 6) >>> column;
      if (unset != 0) {
        return column + Long.numberOfTrailingZeros(unset);
      }
    }
    return to;
  }

  public int count() {
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    return count;
  }
}
