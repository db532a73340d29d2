package org.hoverplan.radio.internal.rays;

import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Rect;
import org.locationtech.jts.geom.Envelope;

/**
 * A city's walls in a uniform grid, tallest first in each cell, for finding those that a link could
 * touch on a short detour. Each wall is in one cell only, that of its middle. Immutable.
 */
final class WallIndex {
  private static final double CELL_M = 72;
  private static final double MOST_CELLS = 4e6;
  private static final double ROUNDING_M = 1e-6;

  /** Indexes last as long as their cities, and all of a city's channels share one. */
  private static final Map<City, WallIndex> OF_CITY = new WeakHashMap<>();

  /**
   * Takes a cell's walls, tallest first, from {@code first} up to, not including, {@code end}. No
   * path passes there below {@code lowestZ}, so it may stop at the first wall that is lower.
   */
  @FunctionalInterface
  interface Visitor {
    void visit(int first, int end, double lowestZ);
  }

  final Walls walls;
  private final Grid grid;
  private final int[] firstOfCell;

  /** For each cell, the x, y and radius of a circle that holds its walls. */
  private final double[] circles;

  private WallIndex(City city) {
    Rect area = city.area().grownBy(1);
    grid =
        Grid.covering(area, Math.max(CELL_M, Math.sqrt(area.width() * area.depth() / MOST_CELLS)));
    Walls tallestFirst = Walls.of(city);
    int[] cells = new int[tallestFirst.count()];
    Arrays.setAll(cells, wall -> cellOf(tallestFirst, wall));
    firstOfCell = new int[grid.size() + 1];
    for (int cell : cells) {
      firstOfCell[cell + 1]++;
    }
    Arrays.parallelPrefix(firstOfCell, Integer::sum);
    int[] next = firstOfCell.clone();
    int[] order = new int[cells.length];
    for (int wall = 0; wall < cells.length; wall++) {
      order[next[cells[wall]]++] = wall;
    }
    walls = tallestFirst.inOrder(order);
    circles = new double[3 * grid.size()];
    for (int cell = 0; cell < grid.size(); cell++) {
      measure(cell);
    }
  }

  static WallIndex of(City city) {
    synchronized (OF_CITY) {
      return OF_CITY.computeIfAbsent(city, WallIndex::new);
    }
  }

  private int cellOf(Walls all, int wall) {
    double halfM = all.lengthM(wall) / 2;
    return row(all.y(wall) + halfM * all.unitY(wall)) * grid.columns()
        + column(all.x(wall) + halfM * all.unitX(wall));
  }

  private void measure(int cell) {
    Envelope box = new Envelope();
    for (int wall = firstOfCell[cell]; wall < firstOfCell[cell + 1]; wall++) {
      box.expandToInclude(walls.x(wall), walls.y(wall));
      box.expandToInclude(walls.endX(wall), walls.endY(wall));
    }
    double x = (box.getMinX() + box.getMaxX()) / 2;
    double y = (box.getMinY() + box.getMaxY()) / 2;
    double radiusM = 0;
    for (int wall = firstOfCell[cell]; wall < firstOfCell[cell + 1]; wall++) {
      radiusM = Math.max(radiusM, Span.length(walls.x(wall) - x, walls.y(wall) - y));
      radiusM = Math.max(radiusM, Span.length(walls.endX(wall) - x, walls.endY(wall) - y));
    }
    circles[3 * cell] = x;
    circles[3 * cell + 1] = y;
    circles[3 * cell + 2] = radiusM + ROUNDING_M;
  }

  /**
   * Visits every wall, among some others, that an evenly rising path could touch below its top, if
   * the path is at most {@code detourM} longer on the level than the link. Such a path stays in an
   * ellipse with the link's ends as foci.
   */
  void forEachWithin(Span span, double detourM, Visitor visitor) {
    double longestM = span.groundM() + detourM;
    double halfWidthM = span.furthestAsideM(detourM);
    double middleX = span.low().x() + span.dx() / 2;
    double middleY = span.low().y() + span.dy() / 2;
    double overhangM = Walls.LONGEST_M / 2;
    double reachX = Math.sqrt(halfWidthM * halfWidthM + span.dx() * span.dx() / 4) + overhangM;
    double reachY = Math.sqrt(halfWidthM * halfWidthM + span.dy() * span.dy() / 4) + overhangM;
    // The ellipse lies in its bounding box, and in a strip along the link, which is this wide in x.
    double eastPerNorth = span.dx() / span.dy();
    double stripM =
        (halfWidthM + overhangM) * span.groundM() / Math.abs(span.dy())
            + Math.abs(eastPerNorth) * grid.cellM() / 2;
    int lastRow = row(middleY + reachY);
    for (int row = row(middleY - reachY); row <= lastRow; row++) {
      double west = middleX - reachX;
      double east = middleX + reachX;
      // The outer rows also hold any walls beyond the grid.
      if (Double.isFinite(stripM) && row > 0 && row < grid.rows() - 1) {
        double x = middleX + eastPerNorth * (grid.y(row) - middleY);
        west = Math.max(west, x - stripM);
        east = Math.min(east, x + stripM);
      }
      int last = row * grid.columns() + column(east);
      for (int cell = row * grid.columns() + column(west); cell <= last; cell++) {
        if (firstOfCell[cell] < firstOfCell[cell + 1]) {
          visitCell(cell, span, longestM, halfWidthM, visitor);
        }
      }
    }
  }

  private void visitCell(int cell, Span span, double longestM, double halfWidthM, Visitor visitor) {
    double x = circles[3 * cell] - span.low().x();
    double y = circles[3 * cell + 1] - span.low().y();
    double radiusM = circles[3 * cell + 2];
    double fromLowM = Span.length(x, y);
    double byCentreM = fromLowM + Span.length(span.dx() - x, span.dy() - y);
    if (byCentreM - 2 * radiusM <= longestM
        && Math.abs(x * span.dy() - y * span.dx()) <= (halfWidthM + radiusM) * span.groundM()) {
      // A path is lowest here when its first leg is shortest and its second longest.
      double fraction = (fromLowM - radiusM) / (byCentreM < longestM ? byCentreM : longestM);
      visitor.visit(
          firstOfCell[cell],
          firstOfCell[cell + 1],
          fraction > 0 ? span.zAt(fraction) : span.low().z());
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(grid.columns() - 1, (int) ((x - grid.minX()) / grid.cellM())));
  }

  private int row(double y) {
    return Math.max(0, Math.min(grid.rows() - 1, (int) ((y - grid.minY()) / grid.cellM())));
  }
}
