package org.hoverplan.sight;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hoverplan.city.Grid;

/**
 * Prisms and their walls in a uniform grid, tallest first in each cell.
 *
 * <p>A rising link is blocked when it starts inside a prism, crosses a wall, or comes up through an
 * underside. It walks the cells from its low end, by Amanatides and Woo's grid traversal in fixed
 * point, and in each meets only what stands above it.
 */
final class WallGrid {
  private static final double CELL_M = 12;
  private static final int WALL_FIELDS = 6;
  private static final double TICKS = 0x1p60;

  private final Grid grid;
  private final double cellsPerM;
  private final Prism[] prisms;
  private final Prism[] raised;
  private final CellLists prismsOfCell;
  private final CellLists raisedOfCell;
  private final CellLists wallsOfCell;

  /** For each wall: top z, base z, and the x and y of both ends. */
  private final double[] walls;

  /** No wall or underside in the cell is higher. */
  private final float[] ceilingZ;

  WallGrid(List<Prism> solids) {
    prisms = solids.toArray(Prism[]::new);
    Arrays.sort(prisms, Comparator.comparingDouble(prism -> -prism.topZ));
    raised = Arrays.stream(prisms).filter(Prism::isRaised).toArray(Prism[]::new);
    grid = CellOverlap.around(Prism.boundsOf(solids), CELL_M, 4096 + 64.0 * prisms.length);
    cellsPerM = 1 / grid.cellM();
    prismsOfCell = byBounds(grid, prisms);
    raisedOfCell = byBounds(grid, raised);
    walls = wallsOf(prisms);
    wallsOfCell = byCourse(grid, walls);
    ceilingZ = new float[grid.size()];
    for (int cell = 0; cell < ceilingZ.length; cell++) {
      ceilingZ[cell] = Math.nextUp((float) highestIn(cell));
    }
  }

  private static CellLists byBounds(Grid grid, Prism[] prisms) {
    return new CellLists(
        grid.size(),
        prisms.length,
        (i, cells) -> CellOverlap.inRect(grid, prisms[i].bounds, cells));
  }

  private static CellLists byCourse(Grid grid, double[] walls) {
    return new CellLists(
        grid.size(),
        walls.length / WALL_FIELDS,
        (wall, cells) -> {
          int at = wall * WALL_FIELDS;
          CellOverlap.onSegment(
              grid, walls[at + 2], walls[at + 3], walls[at + 4], walls[at + 5], cells);
        });
  }

  private static double[] wallsOf(Prism[] prisms) {
    int count =
        Arrays.stream(prisms)
            .flatMap(prism -> Arrays.stream(prism.rings))
            .mapToInt(ring -> ring.length / 2 - 1)
            .sum();
    double[] walls = new double[count * WALL_FIELDS];
    int at = 0;
    for (Prism prism : prisms) {
      for (double[] ring : prism.rings) {
        for (int i = 0; i + 2 < ring.length; i += 2, at += WALL_FIELDS) {
          walls[at] = prism.topZ;
          walls[at + 1] = prism.baseZ;
          System.arraycopy(ring, i, walls, at + 2, 4);
        }
      }
    }
    return walls;
  }

  private double highestIn(int cell) {
    double highest = Double.NEGATIVE_INFINITY;
    if (wallsOfCell.start[cell] < wallsOfCell.start[cell + 1]) {
      highest = walls[wallsOfCell.items[wallsOfCell.start[cell]] * WALL_FIELDS];
    }
    for (int i = raisedOfCell.start[cell]; i < raisedOfCell.start[cell + 1]; i++) {
      highest = Math.max(highest, raised[raisedOfCell.items[i]].baseZ);
    }
    return highest;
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

  boolean isInside(double x, double y, double z) {
    int cell = CellOverlap.row(grid, y) * grid.columns() + CellOverlap.column(grid, x);
    for (int i = prismsOfCell.start[cell]; i < prismsOfCell.start[cell + 1]; i++) {
      if (prisms[prismsOfCell.items[i]].contains(x, y, z)) {
        return true;
      }
    }
    return false;
  }

  /** Takes the link's low end and the step to its high end, so {@code dz} is not negative. */
  boolean blocks(double x, double y, double z, double dx, double dy, double dz) {
    return crossesSurface(x, y, z, dx, dy, dz) || isInside(x, y, z);
  }

  private boolean crossesSurface(double x, double y, double z, double dx, double dy, double dz) {
    int columns = grid.columns();
    int rows = grid.rows();
    double u = (x - grid.minX()) * cellsPerM;
    double v = (y - grid.minY()) * cellsPerM;
    double perColumn = dx == 0 ? 1e30 : grid.cellM() / dx;
    double perRow = dy == 0 ? 1e30 : grid.cellM() / dy;
    // Fractions of the link. It is cut to the grid less half of the empty border cells.
    double t = 0;
    double end = 1;
    if (isOnBorder(u, v) || isOnBorder(u + dx * cellsPerM, v + dy * cellsPerM)) {
      double west = (0.5 - u) * perColumn;
      double east = (columns - 0.5 - u) * perColumn;
      double south = (0.5 - v) * perRow;
      double north = (rows - 0.5 - v) * perRow;
      t = Math.max(0, Math.max(Math.min(west, east), Math.min(south, north)));
      end = Math.min(1, Math.min(Math.max(west, east), Math.max(south, north)));
      if (!(t <= end)) {
        return false;
      }
    }
    int column = (int) (u + t * dx * cellsPerM);
    int row = (int) (v + t * dy * cellsPerM);
    // The walk counts in whole ticks, so that masks can pick each step with no branch to
    // mispredict.
    long nextColumn = ticks((column + (dx < 0 ? 0 : 1) - u) * perColumn);
    long nextRow = ticks((row + (dy < 0 ? 0 : 1) - v) * perRow);
    long columnTicks = ticks(Math.abs(perColumn));
    long rowTicks = ticks(Math.abs(perRow));
    int columnStep = dx < 0 ? -1 : 1;
    int rowStep = dy < 0 ? -columns : columns;
    int cell = row * columns + column;
    double risePerTick = dz / TICKS;
    for (long now = ticks(t), last = ticks(end); now <= last; ) {
      double lowestZ = z + now * risePerTick;
      if (lowestZ < ceilingZ[cell]
          && (crossesWall(cell, lowestZ, x, y, z, dx, dy, dz)
              || crossesUnderside(cell, lowestZ, x, y, z, dx, dy, dz))) {
        return true;
      }
      long lead = nextColumn - nextRow;
      long byColumn = lead >> 63;
      now = nextRow + (lead & byColumn);
      nextColumn += columnTicks & byColumn;
      nextRow += rowTicks & ~byColumn;
      cell += rowStep + ((columnStep - rowStep) & (int) byColumn);
    }
    return false;
  }

  /** A fraction of a link. All that lie far past its end are the same. */
  private static long ticks(double fraction) {
    return (long) ((fraction < 2 ? fraction : 2) * TICKS);
  }

  private boolean isOnBorder(double u, double v) {
    return !(u > 1 && v > 1 && u < grid.columns() - 1 && v < grid.rows() - 1);
  }

  private boolean crossesWall(
      int cell, double lowestZ, double x, double y, double z, double dx, double dy, double dz) {
    for (int i = wallsOfCell.start[cell], end = wallsOfCell.start[cell + 1]; i < end; i++) {
      int at = wallsOfCell.items[i] * WALL_FIELDS;
      if (walls[at] <= lowestZ) {
        return false;
      }
      double ax = walls[at + 2] - x;
      double ay = walls[at + 3] - y;
      double bx = walls[at + 4] - x;
      double by = walls[at + 5] - y;
      // A corner's side is the same number in both of its walls, so no link slips between them.
      double aSide = dx * ay - dy * ax;
      double bSide = dx * by - dy * bx;
      if (aSide * bSide <= 0) {
        double t = (ax * by - ay * bx) / (bSide - aSide);
        double crossingZ = z + t * dz;
        if (t >= 0 && t <= 1 && crossingZ < walls[at] && crossingZ > walls[at + 1]) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean crossesUnderside(
      int cell, double lowestZ, double x, double y, double z, double dx, double dy, double dz) {
    if (raised.length == 0) {
      return false;
    }
    for (int i = raisedOfCell.start[cell]; i < raisedOfCell.start[cell + 1]; i++) {
      Prism prism = raised[raisedOfCell.items[i]];
      if (prism.baseZ >= lowestZ && prism.baseZ < z + dz) {
        double t = (prism.baseZ - z) / dz;
        if (prism.covers(x + t * dx, y + t * dy)) {
          return true;
        }
      }
    }
    return false;
  }
}
