package org.hoverplan.planner.internal.optimalgreedy;

import java.util.Arrays;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;

/** Each drone's quota of equal subchannels, as in formula (5). */
final class SubchannelQuotas {
  private final int[] quota;
  private final double[] widthHz;

  SubchannelQuotas(Instance instance) {
    quota = instance.drones().stream().mapToInt(Drone::quota).toArray();
    widthHz = instance.drones().stream().mapToDouble(d -> d.bandwidthHz() / d.quota()).toArray();
  }

  int quota(int drone) {
    return quota[drone];
  }

  double widthHz(int drone) {
    return widthHz[drone];
  }

  double meanWidthHz() {
    return Arrays.stream(widthHz).average().orElse(0);
  }
}
