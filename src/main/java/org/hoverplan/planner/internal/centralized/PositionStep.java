package org.hoverplan.planner.internal.centralized;

import java.util.ArrayList;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.sqp.TrustRegion;
import org.hoverplan.problem.Instance;

/**
 * Moves the drones for a fixed association. On the statistical channel that is one {@link
 * PositionProgram}. On a map it is a run of them in a {@link TrustRegion}, checked on the true
 * links.
 */
record PositionStep(Instance instance, ServedUsers users, Task task) {
  private static final double FIRST_RADIUS_M = 100;

  List<Point3> from(List<Point3> positions) {
    if (instance.sight().isEmpty()) {
      return new PositionProgram(instance, users, positions, Double.POSITIVE_INFINITY).solve(task);
    }
    return TrustRegion.improve(
        positions,
        at -> users.admittedMean(users.trueGains(at)),
        this::within,
        FIRST_RADIUS_M,
        task);
  }

  /** Takes back the moves of drones that the map shows to be harmful, so the others can stand. */
  private List<Point3> within(List<Point3> positions, double radiusM) {
    List<Point3> moved =
        new ArrayList<>(new PositionProgram(instance, users, positions, radiusM).solve(task));
    double[][] before = users.trueGains(positions);
    double[][] gains = users.trueGains(moved);
    for (int drone = 0; drone < gains.length; drone++) {
      double[][] takenBack = gains.clone();
      takenBack[drone] = before[drone];
      if (users.admittedMean(takenBack) > users.admittedMean(gains)) {
        gains = takenBack;
        moved.set(drone, positions.get(drone));
      }
    }
    return moved;
  }
}
