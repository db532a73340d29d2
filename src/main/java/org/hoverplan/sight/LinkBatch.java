package org.hoverplan.sight;

/**
 * Answers many links in stages. Each round of {@link SolidHeightRaster} probes runs over all links
 * that are still undecided, with no branch on an answer, and only those that are left are traced,
 * tile by tile.
 */
final class LinkBatch {
  /** Links are taken in chunks, with a bit of a long for each. */
  private static final int CHUNK = Long.SIZE;

  /** So many links are probed before any is traced, so that each stage has the cache to itself. */
  private static final int BLOCK = 1 << 19;

  private static final double TILE_M = 32;
  private static final int TILES_ACROSS = 64;
  private static final int TILES = TILES_ACROSS * TILES_ACROSS;

  /** The tile of each undecided link. */
  private final short[] tiles;

  private final LineOfSight sight;
  private final SolidHeightRaster raster;
  private final double[] from;
  private final double[] to;
  private final int fromStride;
  private final int toStride;
  private final boolean[] clear;

  /** By place in the chunk: the arguments of {@link SolidHeightRaster#probe}, end to end. */
  private final long[] probes = new long[2 * CHUNK];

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
    tiles = new short[Math.min(clear.length, BLOCK)];
  }

  boolean[] answers() {
    int[] undecided = new int[Math.min(clear.length, BLOCK)];
    for (int first = 0; first < clear.length; first += BLOCK) {
      int count = probe(first, first + Math.min(BLOCK, clear.length - first), undecided);
      trace(count < TILES ? undecided : byTile(undecided, count), count);
    }
    return clear;
  }

  /** Lists the links of a range that the probes leave undecided, and returns their number. */
  private int probe(int firstLink, int endLink, int[] undecided) {
    int kept = 0;
    for (int first = firstLink; first < endLink; first += CHUNK) {
      int count = Math.min(CHUNK, endLink - first);
      for (int i = 0; i < count; i++) {
        aim(i, (first + i) * fromStride, (first + i) * toStride);
      }
      long left = -1L >>> -count;
      for (int round = 0; round < SolidHeightRaster.ROUNDS; round++) {
        left &= ~blockedIn(round, left);
      }
      for (; left != 0; left &= left - 1) {
        int link = first + Long.numberOfTrailingZeros(left);
        tiles[kept] = tileOf(link);
        undecided[kept++] = link;
      }
    }
    return kept;
  }

  /** The tile of a link's low end. The tiles repeat across the map. */
  private short tileOf(int link) {
    boolean rises = from[link * fromStride + 2] <= to[link * toStride + 2];
    double[] low = rises ? from : to;
    int at = link * (rises ? fromStride : toStride);
    int column = (int) (low[at] / TILE_M) & (TILES_ACROSS - 1);
    int row = (int) (low[at + 1] / TILE_M) & (TILES_ACROSS - 1);
    return (short) (row * TILES_ACROSS + column);
  }

  /** A counting sort, so that links which meet the same walls are traced together. */
  private int[] byTile(int[] links, int count) {
    int[] starts = new int[TILES + 1];
    for (int i = 0; i < count; i++) {
      starts[tiles[i] + 1]++;
    }
    for (int tile = 0; tile < TILES; tile++) {
      starts[tile + 1] += starts[tile];
    }
    int[] sorted = new int[count];
    for (int i = 0; i < count; i++) {
      sorted[starts[tiles[i]]++] = links[i];
    }
    return sorted;
  }

  private void trace(int[] links, int count) {
    double[] ends = new double[6 * Math.min(CHUNK, count)];
    for (int first = 0; first < count; first += CHUNK) {
      int size = Math.min(CHUNK, count - first);
      // Fetched together, so that the waits for memory overlap.
      for (int i = 0; i < size; i++) {
        int a = links[first + i] * fromStride;
        int b = links[first + i] * toStride;
        for (int axis = 0; axis < 3; axis++) {
          ends[6 * i + axis] = from[a + axis];
          ends[6 * i + 3 + axis] = to[b + axis];
        }
      }
      for (int i = 0, at = 0; i < size; i++, at += 6) {
        clear[links[first + i]] =
            sight.trace(
                ends[at], ends[at + 1], ends[at + 2], ends[at + 3], ends[at + 4], ends[at + 5]);
      }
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
