package org.hoverplan.sight.internal.trace;

import java.util.Arrays;
import java.util.List;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;
import org.hoverplan.sight.internal.solid.Prism;
import org.hoverplan.sight.internal.solid.ScanlineFill;

/**
 * A raster of the height to which each cell is solid throughout. A few probes along a link, looked
 * up here, prove most blocked links to be blocked. They never show that a link is clear.
 *
 * <p>Probes start at the link's low end and spread out as it climbs. They are worked out in fixed
 * point: one long holds a level, a row and a column, so that one addition moves a probe.
 */
public final class SolidHeightRaster {
  /** Probes come in rounds of four. */
  public static final int ROUNDS = 4;

  /** A link is cut into steps. The nth probe, from 3, is n (n + 1) / 2 of them along. */
  private static final int FIRST_PROBE = 3;

  private static final double STEPS = 190;

  private static final double CELL_M = 2;

  /** The bits of a row or column, and of its fraction. A level has all that are left. */
  private static final int AXIS_BITS = 24;

  private static final int PLACE_BITS = 12;
  private static final int LEVEL_BITS = 7;
  private static final int LEVEL_SHIFT = 2 * AXIS_BITS + LEVEL_BITS;
  private static final int MOST_CELLS_ACROSS = 4000;

  /** The bits of a probe that hold its whole row and column. */
  private static final long WHOLE_CELLS = 0xfff000_fff000L;

  /** The shift that takes a cell's index out of the product in {@link #levelAt}. */
  private static final int INDEX_SHIFT = Long.SIZE - AXIS_BITS;

  /** More than rounding moves a probe over all of its steps, in cells. */
  private static final double PLACE_ERROR = (STEPS + 2) / (2 << PLACE_BITS);

  /** Adding this to a double rounds it to an integer, which is then in the sum's low bits. */
  private static final double ROUNDING_BIAS = 0x1.8p52;

  /**
   * The levels of a cell that no prism meets, of one that a prism meets, and of the highest roof.
   */
  private static final int OPEN = 0;

  private static final int GROUND = 1;
  private static final int HIGHEST = 250;

  private final Grid grid;
  private final int columns;
  private final long indexFactor;
  private final Rect area;
  private final double unitsPerM;
  private final double lowestZ;
  private final double highestZ;
  private final double levelsPerM;

  /** By cell, unsigned. */
  private final byte[] levels;

  public SolidHeightRaster(List<Prism> solids, Rect area, double lowestZ) {
    this.area = area;
    this.lowestZ = lowestZ;
    double cellM = Math.max(CELL_M, Math.max(area.width(), area.depth()) / MOST_CELLS_ACROSS);
    grid = CellOverlap.around(area, cellM, 4096 + 1024.0 * solids.size());
    columns = grid.columns();
    indexFactor =
        ((long) columns << (INDEX_SHIFT - AXIS_BITS - PLACE_BITS))
            + (1L << (INDEX_SHIFT - PLACE_BITS));
    unitsPerM = (1 << PLACE_BITS) / grid.cellM();
    highestZ = solids.stream().mapToDouble(prism -> prism.topZ).max().orElse(lowestZ);
    levelsPerM = (HIGHEST - GROUND) / Math.max(1, highestZ - lowestZ);
    levels = new byte[grid.size()];
    Painter painter = new Painter();
    for (Prism prism : solids) {
      if (prism.bounds.intersects(area)) {
        painter.paint(prism);
      }
    }
    levels[0] = OPEN;
  }

  /**
   * A cell is solid throughout if its centre is inside a prism and no wall of that prism meets it.
   */
  private final class Painter {
    private final ScanlineFill footprint = new ScanlineFill(grid);

    /** Each cell that a wall meets, shifted up a byte, with the level that it had before. */
    private long[] onWall = new long[256];

    private int count;

    void paint(Prism prism) {
      for (double[] ring : prism.rings) {
        for (int i = 0; i + 2 < ring.length; i += 2) {
          CellOverlap.nearSegment(
              grid,
              ring[i],
              ring[i + 1],
              ring[i + 2],
              ring[i + 3],
              PLACE_ERROR * grid.cellM(),
              this::remember);
        }
      }
      int level =
          GROUND + (prism.isRaised() ? 0 : (int) Math.max(0, (prism.topZ - lowestZ) * levelsPerM));
      footprint.addFootprint(prism);
      footprint.fill(
          (row, from, to) -> {
            for (int cell = row * columns + from; cell < row * columns + to; cell++) {
              levels[cell] = (byte) Math.max(levels[cell] & 0xff, level);
            }
          });
      while (count > 0) {
        long before = onWall[--count];
        levels[(int) (before >> 8)] = (byte) before;
      }
    }

    private void remember(int cell) {
      onWall = count < onWall.length ? onWall : Arrays.copyOf(onWall, 2 * count);
      onWall[count++] = (long) cell << 8 | Math.max(GROUND, levels[cell] & 0xff);
    }
  }

  /** Whether the raster shows that no prism lies over or under the point. */
  public boolean isOpen(double x, double y) {
    return area.contains(x, y) && levelAt(pack(x - grid.minX(), y - grid.minY(), 0)) == OPEN;
  }

  /** Takes the link's low end and the step to its high end. */
  public boolean surelyBlocks(double x, double y, double z, double dx, double dy, double dz) {
    double share = stepShare(x, y, z, dx, dy, dz);
    if (share == 0) {
      return false;
    }
    long start = start(x, y, z);
    long step = pack(share * dx, share * dy, share * dz);
    // Two rounds at a time with no branch on their results, so that their look-ups overlap.
    return (probe(0, start, step) | probe(1, start, step)) < 0
        || (probe(2, start, step) | probe(3, start, step)) < 0;
  }

  /**
   * The share of a link that is one step: less if it leaves the raster, and 0 if it starts off it.
   */
  public double stepShare(double x, double y, double z, double dx, double dy, double dz) {
    if (!area.contains(x, y) || z < lowestZ) {
      return 0;
    }
    for (double share = 1; share > 0.01; share /= 2) {
      if (area.contains(x + share * dx, y + share * dy) && z + share * dz < highestZ) {
        return share * (1 / STEPS);
      }
    }
    return 0;
  }

  /** A probe at a point on the raster, never too low. */
  public long start(double x, double y, double z) {
    return pack(x - grid.minX(), y - grid.minY(), z - lowestZ) + ((long) GROUND << LEVEL_SHIFT);
  }

  /** What moves a probe by so many metres. Its climb is rounded up. */
  public long pack(double dx, double dy, double dz) {
    return rounded(dx * unitsPerM)
        + (rounded(dy * unitsPerM) << AXIS_BITS)
        + (rounded(dz * levelsPerM * (1 << LEVEL_BITS) + 0.51) << (2 * AXIS_BITS));
  }

  private static long rounded(double value) {
    return (int) Double.doubleToRawLongBits(value + ROUNDING_BIAS);
  }

  /** Negative if one of a round's probes is in a solid. */
  public long probe(int round, long start, long step) {
    int n = FIRST_PROBE + 4 * round;
    long first = start + n * (n + 1) / 2 * step;
    long gap = (n + 1) * step;
    long second = first + gap;
    long third = second + gap + step;
    return headroom(first) | headroom(second) | headroom(third) | headroom(third + gap + 2 * step);
  }

  private long headroom(long probe) {
    return probe - ((long) levelAt(probe) << LEVEL_SHIFT);
  }

  /**
   * One multiplication puts {@code row * columns + column} in the top bits. Of its two other terms,
   * one overflows and the other stays below them.
   */
  private int levelAt(long probe) {
    return levels[(int) (((probe & WHOLE_CELLS) * indexFactor) >>> INDEX_SHIFT)] & 0xff;
  }
}
