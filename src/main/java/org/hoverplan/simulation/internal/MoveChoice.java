package org.hoverplan.simulation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Parallel;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.LinkTable;
import org.hoverplan.problem.internal.evaluator.Evaluator;
import org.hoverplan.simulation.SimulationKeys;

/**
 * Decides which drones go where a new plan wants them, on what the planner knows. (1) Drones swap
 * destinations where that shortens their flights and loses nothing. (2) Those whose own move gains
 * too little stay, the least useful first. (3) The moves that are left must gain enough together.
 */
final class MoveChoice {
  private final Instance known;
  private final Evaluator evaluator;
  private final List<Point3> stations;
  private final double stayingObjective;
  private final double minGain;

  /** {@code stations} are where the drones hover, or are flying to. */
  MoveChoice(Instance known, List<Point3> stations) {
    this.known = known;
    this.stations = stations;
    evaluator = known.evaluator();
    stayingObjective = objective(stations);
    // What the towers serve alone would dwarf the gain of any move.
    double ofTowers = known.towers().isEmpty() ? 0 : known.evaluateWithoutDrones().objective();
    minGain =
        known.scenario().get(SimulationKeys.MIN_GAIN) * Math.max(0, stayingObjective - ofTowers);
  }

  /** Each drone's next station: one of the proposed positions, or its present one. */
  List<Point3> among(List<Point3> proposed) {
    if (!gainsEnough(proposed)) {
      return stations;
    }
    List<Point3> targets = withShortFlights(proposed);
    while (!targets.equals(stations)) {
      LinkTable links = LinkTable.of(known, targets);
      double[] ifStaying = new double[targets.size()];
      Parallel.forEach(
          ifStaying.length,
          drone ->
              ifStaying[drone] =
                  targets.get(drone).equals(stations.get(drone))
                      ? Double.NEGATIVE_INFINITY
                      : evaluator.bestObjective(links.moved(drone, stations.get(drone))));
      int leastUseful =
          IntStream.range(0, ifStaying.length)
              .boxed()
              .max(Comparator.comparingDouble(drone -> ifStaying[drone]))
              .orElseThrow();
      if (evaluator.bestObjective(links) - ifStaying[leastUseful] > minGain) {
        break;
      }
      targets.set(leastUseful, stations.get(leastUseful));
    }
    return gainsEnough(targets) ? targets : stations;
  }

  /** Whether hovering there gains enough over the present stations. */
  boolean gainsEnough(List<Point3> positions) {
    return objective(positions) - stayingObjective > minGain;
  }

  private List<Point3> withShortFlights(List<Point3> proposed) {
    List<Point3> targets = new ArrayList<>(proposed);
    double floor = objective(proposed) - minGain / 2 - 1e-9 * stayingObjective;
    for (boolean shortened = true; shortened; ) {
      shortened = false;
      for (int one = 0; one < targets.size(); one++) {
        for (int other = 0; other < one; other++) {
          double beforeM = flightM(targets, one) + flightM(targets, other);
          Collections.swap(targets, one, other);
          if (flightM(targets, one) + flightM(targets, other) < beforeM - 1e-6
              && objective(targets) >= floor) {
            shortened = true;
          } else {
            Collections.swap(targets, one, other);
          }
        }
      }
    }
    return targets;
  }

  private double flightM(List<Point3> targets, int drone) {
    return stations.get(drone).distanceTo(targets.get(drone));
  }

  private double objective(List<Point3> positions) {
    return evaluator.bestObjective(LinkTable.of(known, positions));
  }
}
