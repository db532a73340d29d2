package org.hoverplan.flight.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Route;

/**
 * Shortest paths over {@link AirColumns}, each joined to its eight neighbours, for a drone that
 * cruises at one height above the ground. It is Hart, Nilsson and Raphael's A*, and with no goal
 * Dijkstra's algorithm. One object makes one search.
 */
final class ColumnSearch {
  /**
   * A way between a point and the grid: its waypoints, from the point to the centre of the cell.
   */
  record Entry(int cell, Route route) {}

  private final AirColumns columns;
  private final HeightBand band;
  private final double cruiseM;
  private final float[] lengthsM;
  private final int[] previous;
  private final BitSet settled = new BitSet();

  /** Each item is an estimate's float bits and then its cell, so it sorts by the estimate. */
  private final PriorityQueue<Long> queue = new PriorityQueue<>();

  /** At the band's ceiling it uses every open column; lower, only those that reach down so far. */
  ColumnSearch(AirColumns columns, HeightBand band, double cruiseM) {
    this.columns = columns;
    this.band = band;
    this.cruiseM = cruiseM;
    lengthsM = new float[columns.grid.size()];
    previous = new int[lengthsM.length];
    Arrays.fill(lengthsM, Float.POSITIVE_INFINITY);
  }

  /** Finds the length from the starts to every cell, for {@link #lengthToM}. */
  ColumnSearch flood(List<Entry> starts) {
    run(starts, cell -> 0, cell -> false, Double.POSITIVE_INFINITY);
    return this;
  }

  /** The length of the path that ends by this entry; infinite if there is none. */
  double lengthToM(Entry end) {
    return lengthsM[end.cell()] + lengthOfM(end);
  }

  boolean hasReached(int cell) {
    return settled.get(cell);
  }

  /** The waypoints from one point to another; empty if no path is shorter than the limit. */
  Optional<List<Point3>> path(List<Entry> starts, List<Entry> ends, double limitM) {
    if (ends.isEmpty()) {
      return Optional.empty();
    }
    Point3 goal = ends.get(0).route().start();
    Map<Integer, Entry> endAt = new HashMap<>();
    ends.forEach(end -> endAt.put(end.cell(), end));
    int last = run(starts, cell -> octileDistanceM(cell, goal), endAt::containsKey, limitM);
    return Optional.ofNullable(endAt.get(last)).map(end -> waypoints(starts, end));
  }

  /** Returns the first goal that is settled, or -1. */
  private int run(
      List<Entry> starts, IntToDoubleFunction remainingM, IntPredicate isGoal, double limitM) {
    starts.forEach(start -> relax(start.cell(), -1, lengthOfM(start), remainingM));
    while (!queue.isEmpty()) {
      int cell = queue.remove().intValue();
      if (settled.get(cell)) {
        continue;
      }
      settled.set(cell);
      if (lengthsM[cell] + remainingM.applyAsDouble(cell) > limitM) {
        break;
      }
      if (isGoal.test(cell)) {
        return cell;
      }
      double z = cruiseZ(cell);
      for (int direction = 0; direction < 9; direction++) {
        int next = columns.neighbour(cell, direction % 3 - 1, direction / 3 - 1);
        if (columns.isOpen(next) && !settled.get(next) && columns.overlap(cell, next)) {
          double crossingZ = columns.nearestZ(next, z);
          double stepM =
              columns.grid.cellM() * (direction % 2 == 0 ? Math.sqrt(2) : 1)
                  + Math.abs(crossingZ - z)
                  + Math.abs(cruiseZ(next) - crossingZ);
          relax(next, cell, lengthsM[cell] + stepM, remainingM);
        }
      }
    }
    return -1;
  }

  private void relax(int cell, int from, double lengthM, IntToDoubleFunction remainingM) {
    if ((float) lengthM < lengthsM[cell] && cruiseZ(cell) <= wantedZ(cell)) {
      lengthsM[cell] = (float) lengthM;
      previous[cell] = from;
      float estimateM = (float) (lengthM + remainingM.applyAsDouble(cell));
      queue.add((long) Float.floatToIntBits(estimateM) << Integer.SIZE | cell);
    }
  }

  private List<Point3> waypoints(List<Entry> starts, Entry end) {
    List<Point3> backwards = new ArrayList<>(end.route().waypoints());
    int cell = end.cell();
    for (; previous[cell] >= 0; cell = previous[cell]) {
      double crossingZ = columns.nearestZ(cell, cruiseZ(previous[cell]));
      backwards.add(columns.centre(cell, cruiseZ(cell)));
      backwards.add(columns.centre(cell, crossingZ));
      backwards.add(columns.centre(previous[cell], crossingZ));
    }
    int first = cell;
    backwards.add(columns.centre(first, cruiseZ(first)));
    Collections.reverse(backwards);
    Entry start = starts.stream().filter(entry -> entry.cell() == first).findFirst().orElseThrow();
    return Stream.concat(start.route().waypoints().stream(), backwards.stream()).toList();
  }

  private double lengthOfM(Entry entry) {
    return entry.route().lengthM() + Math.abs(cruiseZ(entry.cell()) - entry.route().end().z());
  }

  private double wantedZ(int cell) {
    return band.terrain().elevationAt(columns.x(cell), columns.y(cell)) + cruiseM;
  }

  private double cruiseZ(int cell) {
    return columns.nearestZ(cell, wantedZ(cell));
  }

  /** The length of the shortest path by eight neighbours over open ground. */
  private double octileDistanceM(int cell, Point3 goal) {
    double eastM = Math.abs(columns.x(cell) - goal.x());
    double northM = Math.abs(columns.y(cell) - goal.y());
    return Math.max(eastM, northM) + (Math.sqrt(2) - 1) * Math.min(eastM, northM);
  }
}
