package org.hoverplan.planner.internal.relays;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.Instance;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.sight.SkyMap;

/**
 * The share of the area, at a height rounded to the metre, that each user sees. It is counted on
 * the map, or else is the S-curve's mean over the area.
 */
final class LosFactors {
  private static final int MAP_SAMPLES_PER_SIDE = 100;

  /** The S-curve is smooth, so fewer will do. */
  private static final int CURVE_SAMPLES_PER_SIDE = 25;

  private final Instance instance;
  private final Grid grid;
  private final Map<Long, double[]> knownAtHeight = new HashMap<>();

  LosFactors(Instance instance) {
    this.instance = instance;
    Rect area = instance.airspace().area();
    int samples = instance.sight().isPresent() ? MAP_SAMPLES_PER_SIDE : CURVE_SAMPLES_PER_SIDE;
    grid = Grid.covering(area, Math.max(1e-3, Math.max(area.width(), area.depth()) / samples));
  }

  /** One factor for each of the users. */
  double[] of(int[] users, double heightM) {
    long wholeM = Math.round(heightM);
    double[] known = knownAtHeight.computeIfAbsent(wholeM, unused -> unknown());
    Parallel.forEach(
        users.length,
        i -> {
          if (Double.isNaN(known[users[i]])) {
            known[users[i]] = factor(instance.users().get(users[i]).position(), (double) wholeM);
          }
        });
    return Arrays.stream(users).mapToDouble(user -> known[user]).toArray();
  }

  private double[] unknown() {
    double[] factors = new double[instance.users().size()];
    Arrays.fill(factors, Double.NaN);
    return factors;
  }

  private double factor(Point3 user, double heightM) {
    Optional<LineOfSight> sight = instance.sight();
    if (sight.isPresent()) {
      SkyMap sky = SkyMap.of(sight.get(), user, grid, new double[] {heightM});
      return (double) sky.clearCount(0) / grid.size();
    }
    double sum = 0;
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        Point3 drone = instance.city().pointAt(grid.x(column), grid.y(row), heightM);
        sum += instance.channel().losProbability(drone, user);
      }
    }
    return sum / grid.size();
  }
}
