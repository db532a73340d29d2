package org.hoverplan.sight.internal.shadow;

/**
 * Tells whether blocks of cells are all set, a band of rows at a time, while their bits go on being
 * set: one level of Greene, Kass and Miller's hierarchical visibility test.
 */
final class FullBands {
  static final int ROWS = 16;

  private final CellBits bits;
  private final int rows;

  /** For each band, the columns that were set in all of its rows when last looked at. */
  private final long[] known;

  FullBands(CellBits bits, int rows) {
    this.bits = bits;
    this.rows = rows;
    known = new long[(rows + ROWS - 1) / ROWS * bits.wordsPerRow()];
  }

  /** Whether the band is set from one column up to, not including, another. */
  boolean isFull(int band, int from, int to) {
    if (from >= to) {
      return true;
    }
    int last = (to - 1) >> 6;
    long mask = -1L << from;
    for (int word = from >> 6; word < last; word++, mask = -1) {
      if (!has(band, word, mask)) {
        return false;
      }
    }
    return has(band, last, mask & (-1L >>> -to));
  }

  private boolean has(int band, int word, long mask) {
    int at = band * bits.wordsPerRow() + word;
    if ((~known[at] & mask) == 0) {
      return true;
    }
    long common = -1;
    for (int row = band * ROWS, end = Math.min(rows, row + ROWS); row < end; row++) {
      common &= bits.word(row, word);
      if ((~common & mask) != 0) {
        return false;
      }
    }
    known[at] = common;
    return true;
  }
}
