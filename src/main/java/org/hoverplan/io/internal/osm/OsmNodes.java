package org.hoverplan.io.internal.osm;

import java.util.Arrays;
import org.hoverplan.io.internal.source.InputLimits;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Node positions by id, in OSM's own unit of 1e-7 degrees. Ids may come in any order. */
final class OsmNodes {
  private static final double SCALE = 1e7;
  private static final long EMPTY = Long.MIN_VALUE;

  /** Open addressing: an id, then its packed position. */
  private long[] slots = emptySlots(1 << 12);

  private int count;

  void put(long id, double lon, double lat) {
    if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) {
      return;
    }
    if (++count > slots.length / 3) {
      InputLimits.requireHeap(3L * Long.BYTES * slots.length);
      long[] old = slots;
      slots = emptySlots(2 * old.length);
      for (int at = 0; at < old.length; at += 2) {
        if (old[at] != EMPTY) {
          store(old[at], old[at + 1]);
        }
      }
    }
    store(id, Math.round(lon * SCALE) << 32 | (Math.round(lat * SCALE) & 0xffffffffL));
  }

  /** Null if the file lacks the node. */
  @Nullable Coordinate get(long id) {
    int at = slotOf(id);
    return slots[at] == EMPTY
        ? null
        : new Coordinate((slots[at + 1] >> 32) / SCALE, (int) slots[at + 1] / SCALE);
  }

  private void store(long id, long position) {
    int at = slotOf(id);
    slots[at] = id;
    slots[at + 1] = position;
  }

  private int slotOf(long id) {
    int at = (int) ((id * 0x9E3779B97F4A7C15L) >>> 32) & (slots.length - 2);
    while (slots[at] != EMPTY && slots[at] != id) {
      at = (at + 2) & (slots.length - 2);
    }
    return at;
  }

  private static long[] emptySlots(int length) {
    long[] slots = new long[length];
    Arrays.fill(slots, EMPTY);
    return slots;
  }
}
