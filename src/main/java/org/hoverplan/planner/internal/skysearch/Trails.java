package org.hoverplan.planner.internal.skysearch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Drone;

/** Makes a search's trail read as flights. */
final class Trails {
  private Trails() {}

  /**
   * The search lets like drones swap roles, which changes no score. Here they swap back wherever
   * that shortens a step, from the end to the start. The last positions stay as they are.
   */
  static List<List<Point3>> untangled(List<List<Point3>> trail, List<Drone> drones) {
    List<List<Point3>> steps = new ArrayList<>(trail);
    for (int step = steps.size() - 2; step >= 0; step--) {
      List<Point3> from = new ArrayList<>(steps.get(step));
      List<Point3> to = steps.get(step + 1);
      for (boolean shortened = true; shortened; ) {
        shortened = false;
        for (int a = 0; a < from.size(); a++) {
          for (int b = 0; b < a; b++) {
            double keptM = from.get(a).distanceTo(to.get(a)) + from.get(b).distanceTo(to.get(b));
            double swappedM = from.get(b).distanceTo(to.get(a)) + from.get(a).distanceTo(to.get(b));
            if (swappedM < keptM - 1e-6 && areAlike(drones.get(a), drones.get(b))) {
              Collections.swap(from, a, b);
              shortened = true;
            }
          }
        }
      }
      steps.set(step, from);
    }
    return steps;
  }

  private static boolean areAlike(Drone a, Drone b) {
    return a.powerDbm() == b.powerDbm()
        && a.bandwidthHz() == b.bandwidthHz()
        && a.quota() == b.quota();
  }
}
