package org.hoverplan.sight.internal.trace;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A list of item numbers for each cell, in rising order, stored end to end as compressed sparse
 * rows.
 */
final class CellLists {
  /** Names the cells that an item belongs to, each once. */
  @FunctionalInterface
  interface Placement {
    void place(int item, IntConsumer cells);
  }

  /** A cell's items are those from its start up to, not including, that of the next cell. */
  final int[] start;

  final int[] items;

  CellLists(int cellCount, int itemCount, Placement placement) {
    int[] ends = new int[cellCount + 1];
    IntConsumer counter = cell -> ends[cell]++;
    for (int item = 0; item < itemCount; item++) {
      placement.place(item, counter);
    }
    Arrays.setAll(ends, cell -> ends[cell] + (cell == 0 ? 0 : ends[cell - 1]));
    int[] filled = new int[ends[cellCount]];
    for (int item = itemCount - 1; item >= 0; item--) {
      int placed = item;
      placement.place(item, cell -> filled[--ends[cell]] = placed);
    }
    start = ends;
    items = filled;
  }
}
