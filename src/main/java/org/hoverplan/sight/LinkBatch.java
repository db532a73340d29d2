package org.hoverplan.sight;

import java.util.Arrays;
import org.hoverplan.sight.internal.trace.SolidHeightRaster;

/**
 * Answers many links in stages. Each round of {@link SolidHeightRaster} probes runs over all links
 * that are still undecided, with no branch on an answer, and only those that are left are traced.
 */
final class LinkBatch {
  /** Links are taken in chunks, with a bit of a long for each. */
  private static final int CHUNK = Long.SIZE;

  /** So many links are probed before any is traced, so that each stage has the cache to itself. */
  private static final int BLOCK = 1 << 19;

  /** The links of a block that the probes left undecided. */
  private int[] undecided = new int[CHUNK];

  private int count;

  private final LineOfSight sight;
  private final SolidHeightRaster raster;
  private final double[] from;
  private final double[] to;
  private final int fromStride;
  private final int toStride;
  private final boolean[] clear;

  /** By place in the chunk: the arguments of {@link SolidHeightRaster#probe}, end to end. */
  private final long[] probes = new long[2 * CHUNK];

  /** By place in the chunk: the coordinates of a link that is traced. */
  private final double[] ends = new double[6 * CHUNK];

  LinkBatch(LineOfSight sight, SolidHeightRaster raster, double[] from, double[] to) {
    this.sight = sight;
    this.raster = raster;
    this.from = from;
    this.to = to;
    fromStride = from.length == 3 ? 0 : 3;
    toStride = to.length == 3 ? 0 : 3;
    if (from.length % 3 != 0
        || to.length % 3 != 0
        || (fromStride * toStride != 0 && from.length != to.length)) {
      throw new IllegalArgumentException(
          "The ends of links need x, y and z for each link, or for one shared point, but there are %d and %d numbers"
              .formatted(from.length, to.length));
    }
    clear = new boolean[(fromStride == 0 ? to.length : from.length) / 3];
  }

  boolean[] answers() {
    for (int block = 0; block < clear.length; block += BLOCK) {
      int end = block + Math.min(BLOCK, clear.length - block);
      count = 0;
      for (int first = block; first < end; first += CHUNK) {
        probe(first, Math.min(CHUNK, end - first));
      }

      for (int first = 0; first < count; first += CHUNK) {
        trace(first, Math.min(CHUNK, count - first));
      }
    }
    return clear;
  }

  private void probe(int first, int size) {
    for (int i = 0; i < size; i++) {
      aim(i, (first + i) * fromStride, (first + i) * toStride);
    }
    long left = -1L >>> -size;
    for (int round = 0; round < SolidHeightRaster.ROUNDS; round++) {
      left &= ~blockedIn(round, left);
    }
    if (count + size > undecided.length) {
      undecided = Arrays.copyOf(undecided, 2 * undecided.length);
    }
    for (; left != 0; left &= left - 1) {
      undecided[count++] = first + Long.numberOfTrailingZeros(left);
    }
  }

  private void trace(int first, int size) {
    // The ends are fetched together, so that the waits for memory overlap.
    for (int i = 0; i < size; i++) {
      int link = undecided[first + i];
      for (int axis = 0; axis < 3; axis++) {
        ends[6 * i + axis] = from[link * fromStride + axis];
        ends[6 * i + 3 + axis] = to[link * toStride + axis];
      }
    }
    for (int i = 0, at = 0; i < size; i++, at += 6) {
      clear[undecided[first + i]] =
          sight.trace(
              ends[at], ends[at + 1], ends[at + 2], ends[at + 3], ends[at + 4], ends[at + 5]);
    }
  }

  private void aim(int i, int a, int b) {
    if (from[a + 2] <= to[b + 2]) {
      aim(i, from[a], from[a + 1], from[a + 2], to[b], to[b + 1], to[b + 2]);
    } else {
      aim(i, to[b], to[b + 1], to[b + 2], from[a], from[a + 1], from[a + 2]);
    }
  }

  private void aim(int i, double x, double y, double z, double highX, double highY, double highZ) {
    LineOfSight.requireFinite(x + y + z + highX + highY + highZ);
    double dx = highX - x;
    double dy = highY - y;
    double dz = highZ - z;
    double share = raster.stepShare(x, y, z, dx, dy, dz);
    // A link that starts off the raster probes its first cell, which is never solid.
    probes[2 * i] = share == 0 ? 0 : raster.start(x, y, z);
    probes[2 * i + 1] = raster.pack(share * dx, share * dy, share * dz);
  }

  /** Those of the links that a round of probes proves blocked. */
  private long blockedIn(int round, long links) {
    long blocked = 0;
    for (long rest = links; rest != 0; rest &= rest - 1) {
      int at = 2 * Long.numberOfTrailingZeros(rest);
      long headroom = raster.probe(round, probes[at], probes[at + 1]);
      blocked |= Long.lowestOneBit(rest) & (headroom >> 63);
    }
    return blocked;
  }
}
