package org.hoverplan.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Instance;

/** Optima found by trying everything. */
public final class BruteForce {
  private BruteForce() {}

  /** The highest score over every way to give each slot one of the values 0 to values - 1. */
  public static double best(int slots, int values, ToDoubleFunction<int[]> score) {
    int[] choice = new int[slots];
    double best = Double.NEGATIVE_INFINITY;
    while (true) {
      best = Math.max(best, score.applyAsDouble(choice));
      int slot = 0;
      while (slot < slots && ++choice[slot] == values) {
        choice[slot++] = 0;
      }
      if (slot == slots) {
        return best;
      }
    }
  }

  /** The highest objective with every drone at an allowed point of the airspace's grid. */
  public static double onGrid(Instance instance) {
    Grid grid = instance.airspace().grid();
    List<Point3> points = new ArrayList<>();
    for (int cell = 0; cell < grid.size(); cell++) {
      for (double heightM : instance.airspace().gridHeightsM()) {
        points.add(
            instance
                .city()
                .pointAt(grid.x(cell % grid.columns()), grid.y(cell / grid.columns()), heightM));
      }
    }
    points.removeIf(point -> !instance.airspace().allows(point));
    return best(
        instance.drones().size(),
        points.size(),
        choice ->
            instance.evaluate(Arrays.stream(choice).mapToObj(points::get).toList()).objective());
  }
}
