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
  private static final double CELL_M = 48;
  private static final double MOST_CELLS = 4e6;

  /** Indexes last as long as their cities, and all of a city's channels share one. */
  private static final Map<City, WallIndex> OF_CITY = new WeakHashMap<>();

  /** Takes the walls numbered from {@code first} up to, not including, {@code end}. */
  @FunctionalInterface
  interface Visitor {
    void visit(int first, int end);
  }

  final Walls walls;
  private final Grid grid;
  private final int[] firstOfCell;

  /** For each cell, the west, south, east and north bounds of its walls. */
  private final double[] bounds;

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
    bounds = new double[4 * grid.size()];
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
    bounds[4 * cell] = box.getMinX();
    bounds[4 * cell + 1] = box.getMinY();
    bounds[4 * cell + 2] = box.getMaxX();
    bounds[4 * cell + 3] = box.getMaxY();
  }

  /**
   * Visits every wall, among some others, that an evenly rising path could touch below its top, if
   * the path is at most {@code detourM} longer on the level than the link. Such a path stays in an
   * ellipse with the link's ends as foci.
   */
  void forEachWithin(Span span, double detourM, Visitor visitor) {
    double longestM = span.groundM() + detourM;
    double halfWidthM = Math.sqrt(detourM * (detourM + 2 * span.groundM())) / 2;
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
          visitCell(cell, span, longestM, visitor);
        }
      }
    }
  }

  private void visitCell(int cell, Span span, double longestM, Visitor visitor) {
    double halfX = (bounds[4 * cell + 2] - bounds[4 * cell]) / 2;
    double halfY = (bounds[4 * cell + 3] - bounds[4 * cell + 1]) / 2;
    double centreX = bounds[4 * cell] + halfX;
    double centreY = bounds[4 * cell + 1] + halfY;
    double highX = Math.abs(span.high().x() - centreX);
    double highY = Math.abs(span.high().y() - centreY);
    double fromLowM =
        gapM(
            Math.abs(span.low().x() - centreX) - halfX, Math.abs(span.low().y() - centreY) - halfY);
    if (fromLowM + gapM(highX - halfX, highY - halfY) > longestM + 1e-6) {
      return;
    }
    double mostM = fromLowM + gapM(highX + halfX, highY + halfY);
    double lowestZ = span.zAt(fromLowM / (mostM < longestM ? mostM : longestM));
    int first = firstOfCell[cell];
    int end = walls.firstBelow(lowestZ, first, firstOfCell[cell + 1]);
    if (first < end) {
      visitor.visit(first, end);
    }
  }

  /** The length of a step, in which a negative part counts as 0. */
  private static double gapM(double x, double y) {
    double twiceX = x + Math.abs(x);
    double twiceY = y + Math.abs(y);
    return Math.sqrt(twiceX * twiceX + twiceY * twiceY) / 2;
  }

  private int column(double x) {
    return Math.max(0, Math.min(grid.columns() - 1, (int) ((x - grid.minX()) / grid.cellM())));
  }

  private int row(double y) {
    return Math.max(0, Math.min(grid.rows() - 1, (int) ((y - grid.minY()) / grid.cellM())));
  }
}
