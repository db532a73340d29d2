package org.hoverplan.planner.internal.optimalgreedy;

import static org.hoverplan.problem.Association.UNSERVED;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Point3;
import org.hoverplan.planner.internal.Receivers;
import org.hoverplan.problem.Association;
import org.hoverplan.problem.Instance;

/**
 * The state of Algorithm 4: drones are deployed one by one, and each permanently takes the best of
 * the users that are left. Only deployed drones interfere.
 */
final class SequentialDeployment {
  /** A signal this far below the noise is in the linear part of the spectral efficiency. */
  private static final double FAINT = 1e-6;

  private final Instance instance;
  private final Receivers receivers;
  private final SubchannelQuotas subchannels;
  private final double[][] gains;
  private final int[] droneOf;

  SequentialDeployment(Instance instance) {
    this.instance = instance;
    receivers = new Receivers(instance);
    subchannels = new SubchannelQuotas(instance);
    droneOf = new int[instance.users().size()];
    Arrays.fill(droneOf, UNSERVED);
    gains = new double[instance.drones().size()][droneOf.length];
  }

  /** Line 2: by decreasing quota. */
  List<Integer> order() {
    return IntStream.range(0, gains.length)
        .boxed()
        .sorted(Comparator.comparingInt(drone -> -subchannels.quota(drone)))
        .toList();
  }

  int[] usersLeft() {
    return IntStream.range(0, droneOf.length).filter(user -> droneOf[user] == UNSERVED).toArray();
  }

  /** What a drone that is not yet deployed would give the user at this gain, or 0 if too little. */
  double efficiencyAt(int drone, int user, double gain) {
    gains[drone][user] = gain;
    double efficiency = receivers.admittedEfficiency(drone, user, gains);
    gains[drone][user] = 0;
    return efficiency;
  }

  /**
   * The user's mean SINR for each unit of gain from a drone that is not yet deployed. By Jensen's
   * inequality, Shannon's formula on that mean bounds the efficiency under any fading.
   */
  double sinrPerGain(int drone, int user) {
    double gain = FAINT * instance.downlink().noiseW(drone) / instance.downlink().powerW(drone);
    gains[drone][user] = gain;
    double efficiency = receivers.shannonEfficiency(drone, user, gains);
    gains[drone][user] = 0;
    return efficiency * Math.log(2) / gain;
  }

  /** Lines 8 to 10: places the drone and gives it the best users left, up to its quota. */
  void deploy(int drone, Point3 position) {
    gains[drone] = receivers.gainsFrom(position);
    double[] efficiency = new double[droneOf.length];
    Arrays.setAll(efficiency, user -> receivers.admittedEfficiency(drone, user, gains));
    Arrays.stream(usersLeft())
        .filter(user -> efficiency[user] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(user -> -efficiency[user]))
        .limit(subchannels.quota(drone))
        .forEach(user -> droneOf[user] = drone);
  }

  /** Without the users whom later drones pushed below the least spectral efficiency. */
  Association association() {
    return Association.of(
        IntStream.range(0, droneOf.length)
            .map(user -> rateBps(user) > 0 ? droneOf[user] : UNSERVED)
            .toArray());
  }

  double sumRateBps() {
    return IntStream.range(0, droneOf.length).mapToDouble(this::rateBps).sum();
  }

  private double rateBps(int user) {
    int drone = droneOf[user];
    return drone == UNSERVED
        ? 0
        : subchannels.widthHz(drone) * receivers.admittedEfficiency(drone, user, gains);
  }
}
