package org.hoverplan.planner.internal.problem;

import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.TracedPosition;
import org.hoverplan.planner.internal.search.LoadSurrogate;
import org.hoverplan.problem.Instance;

/** The surrogate of the sum-rate problem: each drone fills its quota with the best of its queue. */
final class SumRateSurrogate extends LoadSurrogate {
  /** Just enough to keep the score from being flat where nobody is served. */
  private static final double QUALITY_WEIGHT = 1e-9;

  SumRateSurrogate(Instance instance, EfficiencyTable table) {
    super(instance, table, QUALITY_WEIGHT);
  }

  @Override
  protected double carriedBps(int moved, TracedPosition site, boolean adopted) {
    double sumBps = 0;
    for (int drone = 0; drone < drones.length; drone++) {
      sumBps += carriedBps(drone);
    }
    return sumBps;
  }

  private double carriedBps(int drone) {
    int quota = drones[drone].quota();
    int length = queueLength(drone);
    int firstServed = Math.max(0, length - quota);
    for (int from = 0, to = length; from < firstServed && firstServed < to; ) {
      int split = splitQueue(drone, from, to);
      if (split < firstServed) {
        from = split + 1;
      } else {
        to = split;
      }
    }
    double sum = 0;
    for (int place = firstServed; place < length; place++) {
      sum += efficiencyAt(drone, place);
    }
    return sum * drones[drone].bandwidthHz() / quota;
  }
}
