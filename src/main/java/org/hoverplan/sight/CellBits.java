package org.hoverplan.sight;

import java.util.Arrays;

/**
 * A bit for each cell, set and tested by runs, which are never empty and exclude their end. Threads
 * may share it if each keeps to its own words of 64 cells.
 */
final class CellBits {
  private final long[] words;

  CellBits(int cells) {
    words = new long[(cells + Long.SIZE - 1) / Long.SIZE];
  }

  boolean get(int cell) {
    return (words[cell >> 6] >>> cell & 1) != 0;
  }

  void set(int from, int to) {
    int last = (to - 1) >> 6;
    long mask = -1L << from;
    for (int word = from >> 6; word < last; word++, mask = -1) {
      words[word] |= mask;
    }
    words[last] |= mask & (-1L >>> -to);
  }

  boolean hasAll(int from, int to) {
    int last = (to - 1) >> 6;
    long mask = -1L << from;
    for (int word = from >> 6; word < last; word++, mask = -1) {
      if ((~words[word] & mask) != 0) {
        return false;
      }
    }
    return (~words[last] & mask & (-1L >>> -to)) == 0;
  }

  int count() {
    return Arrays.stream(words).mapToInt(Long::bitCount).sum();
  }
}
