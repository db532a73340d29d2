package org.hoverplan.sight.internal.trace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hoverplan.city.Grid;
import org.hoverplan.sight.internal.solid.Prism;

/**
 * Prisms and their faces in a uniform grid.
 *
 * <p>A rising link is blocked when it starts inside a prism, crosses a wall, or comes up through an
 * underside. It walks the grid from its low end by a digital differential analyser in fixed point:
 * a line of cells at a time along its major axis, and in each line one or two cells. There it meets
 * only what stands above it.
 */
public final class WallGrid {
  private static final double CELL_M = 8;
  private static final int PLACE_BITS = 38;
  private static final int LEVEL_BITS = 16;

  /** Links are cut this many cells inside the grid, where it is still empty. */
  private static final double BORDER = 2.5;

  private final Grid grid;
  private final double cellsPerM;
  private final Prism[] prisms;
  private final CellLists prismsOfCell;
  private final CellFaces faces;

  /** By cell: its {@linkplain CellFaces#ceiling ceiling}. */
  private final short[] ceilingOfCell;

  /**
   * By cell: the higher ceiling of it and the cell to its north, and of it and that to its east.
   */
  private final short[] withNorth;

  private final short[] withEast;

  /** A link that is below {@code lowestZ} may be missed. */
  public WallGrid(List<Prism> solids, double lowestZ) {
    prisms = solids.toArray(Prism[]::new);
    Arrays.sort(prisms, Comparator.comparingDouble(prism -> -prism.topZ));
    Grid tight = CellOverlap.around(Prism.boundsOf(solids), CELL_M, 4096 + 64.0 * prisms.length);
    // A wider empty border, because a walk may overshoot by a cell.
    grid = Grid.covering(tight.bounds().grownBy(2 * tight.cellM()), tight.cellM());
    cellsPerM = 1 / grid.cellM();
    prismsOfCell =
        new CellLists(
            grid.size(),
            prisms.length,
            (i, cells) -> CellOverlap.inRect(grid, prisms[i].bounds, cells));
    faces = new CellFaces(grid, solids, lowestZ);
    ceilingOfCell = new short[grid.size()];
    withNorth = new short[grid.size()];
    withEast = new short[grid.size()];
    for (int cell = 0; cell + grid.columns() < grid.size(); cell++) {
      ceilingOfCell[cell] = (short) faces.ceiling(cell);
      withNorth[cell] = (short) Math.max(faces.ceiling(cell), faces.ceiling(cell + grid.columns()));
      withEast[cell] = (short) Math.max(faces.ceiling(cell), faces.ceiling(cell + 1));
    }
  }

  /** Visits, once each, the prisms that may lie over or under a segment. */
  void forEachAlong(double x0, double y0, double x1, double y1, Consumer<Prism> visitor) {
    IntStream.Builder found = IntStream.builder();
    CellOverlap.onSegment(
        grid,
        x0,
        y0,
        x1,
        y1,
        cell -> {
          for (int i = prismsOfCell.start[cell]; i < prismsOfCell.start[cell + 1]; i++) {
            found.add(prismsOfCell.items[i]);
          }
        });
    int previous = -1;
    for (int prism : found.build().sorted().toArray()) {
      if (prism != previous) {
        visitor.accept(prisms[prism]);
      }
      previous = prism;
    }
  }

  public boolean isInside(double x, double y, double z) {
    int cell = CellOverlap.row(grid, y) * grid.columns() + CellOverlap.column(grid, x);
    for (int i = prismsOfCell.start[cell]; i < prismsOfCell.start[cell + 1]; i++) {
      if (prisms[prismsOfCell.items[i]].contains(x, y, z)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a link crosses a wall or an underside. Takes its low end and the step to its high end,
   * so {@code dz} is not negative.
   *
   * @param from with {@code upTo}, the fractions of the link outside which it is known to be clear
   */
  public boolean isCrossed(
      double x, double y, double z, double dx, double dy, double dz, double from, double upTo) {
    double u = (x - grid.minX()) * cellsPerM;
    double v = (y - grid.minY()) * cellsPerM;
    double du = dx * cellsPerM;
    double dv = dy * cellsPerM;
    // Fractions of the link. It is cut to the grid less most of the empty border.
    double start = from;
    double end = upTo;
    if (isOnBorder(u, v) || isOnBorder(u + du, v + dv)) {
      double approach = Math.max(entry(u, du, grid.columns()), entry(v, dv, grid.rows()));
      double overshoot =
          Math.max(entry(u + du, -du, grid.columns()), entry(v + dv, -dv, grid.rows()));
      start = Math.max(from, approach);
      end = Math.min(upTo, 1 - overshoot);
      if (!(start <= end)
          || isOffGrid(u + start * du, v + start * dv)
          || isOffGrid(u + end * du, v + end * dv)) {
        return false;
      }
    }
    boolean alongRow = Math.abs(du) >= Math.abs(dv);
    double major = alongRow ? u : v;
    double minor = alongRow ? v : u;
    double majorStep = alongRow ? du : dv;
    double minorStep = alongRow ? dv : du;
    int majorStride = alongRow ? 1 : grid.columns();
    int minorStride = alongRow ? grid.columns() : 1;
    short[] ceilings = alongRow ? withNorth : withEast;
    int line = (int) (major + start * majorStep);
    int lines = Math.abs((int) (major + end * majorStep) - line);
    int backward = (int) (Double.doubleToRawLongBits(majorStep) >>> 63);
    int lineStep = 1 - 2 * backward;
    double perLine = 1 / (Math.abs(majorStep) + 1e-200);
    double unitsPerM = CellFaces.DIRECTION_UNITS * cellsPerM * perLine;
    // The cross product that says on which side of the link a cell's corner lies is linear in the
    // cell's row and column.
    int east = (int) (dx * unitsPerM);
    int north = (int) (dy * unitsPerM);
    double originSide = (dy * u - dx * v) * unitsPerM * CellFaces.PLACES;
    double sidePerLine = (alongRow ? -dy : dx) * unitsPerM * CellFaces.PLACES;
    double sidePerAcross = (alongRow ? dx : -dy) * unitsPerM * CellFaces.PLACES;
    // Where the link leaves its first line, and what each further line adds.
    double leaves = Math.abs(line + 1 - backward - major) * perLine;
    long leavesAt = (long) ((minor + leaves * minorStep) * (1L << PLACE_BITS));
    long leavesLevel = level(z + leaves * dz);
    long placePerLine = (long) (perLine * minorStep * (1L << PLACE_BITS));
    long climbPerLine = levelsIn(perLine * dz);
    int entered = (int) (minor + start * minorStep);
    int level = (int) (level(z + start * dz) >> LEVEL_BITS);
    int passed = 0;
    while (true) {
      int left = (int) ((leavesAt + passed * placePerLine) >> PLACE_BITS);
      int at = line + passed * lineStep;
      int exitLevel = (int) ((leavesLevel + passed * climbPerLine) >> LEVEL_BITS) + 2;
      for (int across = entered; ; across = left) {
        int cell = at * majorStride + across * minorStride;
        if (level < ceilingOfCell[cell]
            && faces.isCrossed(
                cell,
                level,
                exitLevel,
                east,
                north,
                (int) (originSide + at * sidePerLine + across * sidePerAcross),
                x,
                y,
                z,
                dx,
                dy,
                dz)) {
          return true;
        }
        if (across == left) {
          break;
        }
      }
      passed +=
          linesPassedOver(
              ceilings,
              (at + lineStep) * majorStride,
              lineStep * majorStride,
              minorStride,
              leavesAt + passed * placePerLine + Math.min(0, placePerLine),
              placePerLine,
              leavesLevel + passed * climbPerLine,
              climbPerLine,
              lines - passed);
      if (passed == lines) {
        return false;
      }
      entered = (int) ((leavesAt + passed * placePerLine) >> PLACE_BITS);
      level = (int) ((leavesLevel + passed * climbPerLine) >> LEVEL_BITS);
      passed++;
    }
  }

  /**
   * How many consecutive lines of cells, up to a limit, the link clears by passing above their
   * ceilings.
   */
  private static int linesPassedOver(
      short[] ceilings,
      int firstCell,
      int lineStride,
      int minorStride,
      long firstPlace,
      long placePerLine,
      long firstLevel,
      long climbPerLine,
      int limit) {
    int cell = firstCell;
    long place = firstPlace;
    long level = firstLevel;
    int lines = 0;
    while (lines != limit
        && (level >> LEVEL_BITS) >= ceilings[cell + (int) (place >> PLACE_BITS) * minorStride]) {
      lines++;
      cell += lineStride;
      place += placePerLine;
      level += climbPerLine;
    }
    return lines;
  }

  /** In fixed point, and never too high. */
  private long level(double z) {
    return Math.max(0, levelsIn(z - faces.lowestZ)) - 1L;
  }

  private int levelsIn(double heightM) {
    return (int) (heightM * faces.levelsPerM * (1 << LEVEL_BITS));
  }

  private boolean isOnBorder(double u, double v) {
    return !(u > BORDER && v > BORDER && u < grid.columns() - BORDER && v < grid.rows() - BORDER);
  }

  private boolean isOffGrid(double u, double v) {
    return !(u > 2 && v > 2 && u < grid.columns() - 2 && v < grid.rows() - 2);
  }

  /** The fraction of a step at which it is first inside the border, if it heads that way. */
  private static double entry(double from, double step, int cells) {
    double outside = Math.abs(from - cells / 2.0) - (cells / 2.0 - BORDER);
    return outside > 0 ? outside / Math.abs(step) : 0;
  }
}
