package org.hoverplan.sight.internal.trace;

import java.util.Arrays;
import java.util.List;
import org.hoverplan.city.Grid;
import org.hoverplan.sight.internal.solid.Prism;

/**
 * The walls and undersides in each cell of a grid, highest first.
 *
 * <p>Tracing waits mostly on memory, so a cell lists its faces as rough sketches of one long each.
 * A sketch rules out most faces, and only the rest are fetched and tested exactly. From its top bit
 * down it holds the face's level, its number, and the x and y of both ends of a wall's stretch in
 * that cell.
 */
final class CellFaces {
  private static final int WALL_FIELDS = 4;
  private static final int TOP = 2;
  private static final int BASE = 3;
  private static final int PLACE_BITS = 6;

  /** The side of a cell in the units of a sketch. */
  static final int PLACES = (1 << PLACE_BITS) - 1;

  private static final int NUMBER_SHIFT = 4 * PLACE_BITS;
  private static final int LEVEL_SHIFT = 52;
  private static final int NUMBER_MASK = (1 << (LEVEL_SHIFT - NUMBER_SHIFT)) - 1;
  private static final int LEVELS = 2046;

  /** A link's direction is scaled so that its larger part is this. */
  static final int DIRECTION_UNITS = 1 << 16;

  /** Rounding a place moves it by half a unit each way, and so its side of a link by under this. */
  private static final int SIDE_ERROR = DIRECTION_UNITS + DIRECTION_UNITS / 16;

  final double lowestZ;
  final double levelsPerM;

  /**
   * For each corner of each ring: x, y, and the top and base z of the wall to the next; NaN for
   * none.
   */
  private final double[] walls;

  /** Their undersides are numbered first, and the walls after them. */
  private final Prism[] raised;

  private final int[] start;
  private final long[] sketches;

  CellFaces(Grid grid, List<Prism> prisms, double lowestZ) {
    this.lowestZ = lowestZ;
    levelsPerM =
        LEVELS
            / Math.max(
                1,
                prisms.stream().mapToDouble(prism -> prism.topZ).max().orElse(lowestZ) - lowestZ);
    raised = prisms.stream().filter(Prism::isRaised).toArray(Prism[]::new);
    walls = wallsOf(prisms);
    CellLists lists =
        new CellLists(
            grid.size(),
            raised.length + walls.length / WALL_FIELDS,
            (face, cells) -> {
              int at = (face - raised.length) * WALL_FIELDS;
              if (at < 0) {
                CellOverlap.inRect(grid, raised[face].bounds, cells);
              } else if (!Double.isNaN(walls[at + TOP])) {
                CellOverlap.onSegment(
                    grid, walls[at], walls[at + 1], walls[at + 4], walls[at + 5], cells);
              }
            });
    start = lists.start;
    sketches = new long[lists.items.length];
    for (int cell = 0; cell < grid.size(); cell++) {
      for (int i = start[cell]; i < start[cell + 1]; i++) {
        sketches[i] = sketch(lists.items[i], grid, cell);
      }
      Arrays.sort(sketches, start[cell], start[cell + 1]);
    }
  }

  private static double[] wallsOf(List<Prism> prisms) {
    int count = 0;
    for (Prism prism : prisms) {
      for (double[] ring : prism.rings) {
        count += ring.length / 2;
      }
    }
    double[] walls = new double[count * WALL_FIELDS];
    int at = 0;
    for (Prism prism : prisms) {
      for (double[] ring : prism.rings) {
        for (int i = 0; i < ring.length; i += 2) {
          walls[at++] = ring[i];
          walls[at++] = ring[i + 1];
          walls[at++] = i + 2 < ring.length ? prism.topZ : Double.NaN;
          walls[at++] = prism.baseZ;
        }
      }
    }
    return walls;
  }

  private long sketch(int face, Grid grid, int cell) {
    int at = (face - raised.length) * WALL_FIELDS;
    double z = at < 0 ? raised[face].baseZ : walls[at + TOP];
    long level = 1 + (long) Math.max(0, (z - lowestZ) * levelsPerM);
    long head = (-level << LEVEL_SHIFT) | ((long) face << NUMBER_SHIFT);
    if (at < 0) {
      return head;
    }
    int row = cell / grid.columns();
    double perM = 1 / grid.cellM();
    double u = (walls[at] - grid.minX()) * perM - (cell - row * grid.columns());
    double v = (walls[at + 1] - grid.minY()) * perM - row;
    double du = (walls[at + 4] - walls[at]) * perM;
    double dv = (walls[at + 5] - walls[at + 1]) * perM;
    double enter = Math.max(entry(u, du), entry(v, dv));
    double leave = 1 - Math.max(entry(u + du, -du), entry(v + dv, -dv));
    return head
        | rounded(u + enter * du)
        | (rounded(v + enter * dv) << PLACE_BITS)
        | (rounded(u + leave * du) << (2 * PLACE_BITS))
        | (rounded(v + leave * dv) << (3 * PLACE_BITS));
  }

  /** The fraction of a step at which it comes within a thousandth of the range from 0 to 1. */
  private static double entry(double from, double step) {
    double outside = Math.abs(from - 0.5) - 0.501;
    return outside > 0 ? Math.min(1, outside / Math.abs(step)) : 0;
  }

  private static long rounded(double share) {
    return Math.max(0, Math.min(PLACES, (int) (share * PLACES + 0.5)));
  }

  private static int place(int places, int index) {
    return (places >> (index * PLACE_BITS)) & PLACES;
  }

  /** The level above {@link #lowestZ} that all of a cell's faces are below. */
  int ceiling(int cell) {
    return start[cell] < start[cell + 1] ? levelOf(sketches[start[cell]]) : 0;
  }

  /** Levels are stored negated, so that the highest sorts first. */
  private static int levelOf(long sketch) {
    return -(int) (sketch >> LEVEL_SHIFT);
  }

  /**
   * Whether a rising link crosses a face of a cell.
   *
   * @param level the link is no lower in the cell
   * @param exitLevel and it leaves the cell below this one
   * @param east with {@code north}, the link's direction in {@link #DIRECTION_UNITS}
   * @param cornerSide that direction's cross product with the step, in {@link #PLACES}, from the
   *     link to the cell's south-west corner
   */
  boolean isCrossed(
      int cell,
      int level,
      int exitLevel,
      int east,
      int north,
      int cornerSide,
      double x,
      double y,
      double z,
      double dx,
      double dy,
      double dz) {
    for (int i = start[cell], end = start[cell + 1];
        i != end && levelOf(sketches[i]) > level;
        i++) {
      int places = (int) sketches[i];
      int face = (int) (sketches[i] >> NUMBER_SHIFT) & NUMBER_MASK;
      if (face < raised.length) {
        if (levelOf(sketches[i]) <= exitLevel
            && crossesUnderside(raised[face], x, y, z, dx, dy, dz)) {
          return true;
        }
        continue;
      }
      int aSide = cornerSide + east * place(places, 1) - north * place(places, 0);
      int bSide = cornerSide + east * place(places, 3) - north * place(places, 2);
      int bothLeft = (SIDE_ERROR - aSide) & (SIDE_ERROR - bSide);
      int bothRight = (SIDE_ERROR + aSide) & (SIDE_ERROR + bSide);
      if ((bothLeft | bothRight) >= 0
          && crossesWall((face - raised.length) * WALL_FIELDS, x, y, z, dx, dy, dz)) {
        return true;
      }
    }
    return false;
  }

  private boolean crossesWall(
      int at, double x, double y, double z, double dx, double dy, double dz) {
    double ax = walls[at] - x;
    double ay = walls[at + 1] - y;
    double bx = walls[at + 4] - x;
    double by = walls[at + 5] - y;
    // A corner's side is the same number in both of its walls, so no link slips between them.
    double aSide = dx * ay - dy * ax;
    double bSide = dx * by - dy * bx;
    if (aSide * bSide > 0) {
      return false;
    }
    double t = (ax * by - ay * bx) / (bSide - aSide);
    double crossingZ = z + t * dz;
    return t >= 0 && t <= 1 && crossingZ < walls[at + TOP] && crossingZ > walls[at + BASE];
  }

  private static boolean crossesUnderside(
      Prism prism, double x, double y, double z, double dx, double dy, double dz) {
    double t = (prism.baseZ - z) / dz;
    return t >= 0 && t < 1 && prism.covers(x + t * dx, y + t * dy);
  }
}
