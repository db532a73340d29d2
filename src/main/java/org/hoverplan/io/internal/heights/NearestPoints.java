package org.hoverplan.io.internal.heights;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The points of a plane that are nearest to a query, by Bentley's k-d tree, kept in flat arrays.
 * JTS's STRtree finds the same 24 neighbours among 60,000 buildings, but takes three to nine times
 * as long.
 */
final class NearestPoints {
  private final double[][] coordinates;

  /** The tree: the middle of each range splits it, on x and y in turn. */
  private final int[] order;

  NearestPoints(double[] xs, double[] ys) {
    coordinates = new double[][] {xs, ys};
    order = IntStream.range(0, xs.length).toArray();
    split(0, order.length, 0);
  }

  /** The indices of so many nearest points, nearest first; of all, if there are fewer. */
  int[] nearest(double x, double y, int count) {
    Search search = new Search(x, y, Math.min(count, order.length));
    search.visit(0, order.length, 0);
    return search.found;
  }

  private void split(int from, int to, int axis) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle, coordinates[axis]);
      split(from, middle, 1 - axis);
      split(middle + 1, to, 1 - axis);
    }
  }

  /** Hoare's selection: puts at {@code rank} the point that sorting would put there. */
  private void select(int first, int last, int rank, double[] keys) {
    while (first < last) {
      double pivot = keys[order[rank]];
      int low = first;
      int high = last;
      while (low <= high) {
        while (keys[order[low]] < pivot) {
          low++;
        }
        while (keys[order[high]] > pivot) {
          high--;
        }
        if (low <= high) {
          int point = order[low];
          order[low++] = order[high];
          order[high--] = point;
        }
      }
      first = high < rank ? low : first;
      last = rank < low ? high : last;
    }
  }

  private final class Search {
    private final double[] query;
    private final int[] found;
    private final double[] squaredDistances;

    Search(double x, double y, int count) {
      query = new double[] {x, y};
      found = new int[count];
      squaredDistances = new double[count];
      Arrays.fill(squaredDistances, Double.POSITIVE_INFINITY);
    }

    void visit(int from, int to, int axis) {
      if (from >= to) {
        return;
      }
      int middle = (from + to) >>> 1;
      double across = query[axis] - coordinates[axis][order[middle]];
      double along = query[1 - axis] - coordinates[1 - axis][order[middle]];
      visit(across < 0 ? from : middle + 1, across < 0 ? middle : to, 1 - axis);
      if (across * across < squaredDistances[found.length - 1]) {
        offer(order[middle], across * across + along * along);
        visit(across < 0 ? middle + 1 : from, across < 0 ? to : middle, 1 - axis);
      }
    }

    private void offer(int point, double squaredDistance) {
      int slot = found.length - 1;
      if (squaredDistance < squaredDistances[slot]) {
        for (; slot > 0 && squaredDistances[slot - 1] > squaredDistance; slot--) {
          found[slot] = found[slot - 1];
          squaredDistances[slot] = squaredDistances[slot - 1];
        }
        found[slot] = point;
        squaredDistances[slot] = squaredDistance;
      }
    }
  }
}
