package org.hoverplan.planner.internal.bound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hoverplan.network.RateModel;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;

/**
 * At least the spectral efficiency that one user can get from a gain, whichever drone gives it.
 * Every other drone must be at some candidate, so it interferes by at least the weakest one's gain.
 *
 * <p>Shannon's limit is convex in the logarithm of the gain, with or without fading, so the chords
 * between a few exact values lie above it.
 */
public final class BestCaseEfficiency {
  private static final double LOG_STEP = 0.35;

  private final double lowestLog;
  private final double[] efficiency;

  private BestCaseEfficiency(
      Instance instance, Candidates candidates, int user, List<Integer> distinctDrones) {
    double weakest = candidates.weakestGain(user);
    double strongest = candidates.strongestGain(user);
    lowestLog = Math.log(Math.max(weakest, 1e-12 * strongest) + Double.MIN_NORMAL);
    efficiency =
        new double[(int) ((Math.log(strongest + Double.MIN_NORMAL) - lowestLog) / LOG_STEP) + 2];
    Downlink downlink = instance.downlink();
    double[] stationsW = instance.groundSignals().powersW(user);
    double[] gains = new double[instance.drones().size()];
    for (int drone : distinctDrones) {
      Arrays.fill(gains, weakest * (1 - Candidates.ROUNDING));
      for (int step = 0; step < efficiency.length; step++) {
        gains[drone] = Math.exp(lowestLog + step * LOG_STEP) * (1 + Candidates.ROUNDING);
        efficiency[step] =
            Math.max(
                efficiency[step], downlink.network().shannonEfficiency(drone, gains, stationsW));
      }
    }
  }

  /** For each user, from a gain to its best case, or to 0 under {@code min_spectral_efficiency}. */
  public static IntFunction<DoubleUnaryOperator> usable(Instance instance, Candidates candidates) {
    double least = instance.scenario().get(InstanceKeys.MIN_EFFICIENCY);
    List<Integer> distinct = distinctDrones(instance);
    RateModel rateModel = instance.downlink().network().rateModel();
    return user -> {
      BestCaseEfficiency bestCase = new BestCaseEfficiency(instance, candidates, user, distinct);
      return gain -> {
        float best = roundedUp(rateModel.efficiency(bestCase.efficiency(gain)));
        return best >= least ? best : 0;
      };
    };
  }

  /** The most that the tower can give the user, which is with no drones. */
  public static float ofTower(Instance instance, int user, int tower) {
    int drones = instance.drones().size();
    return roundedUp(
        instance
            .downlink()
            .network()
            .spectralEfficiency(
                drones + tower, new double[drones], instance.groundSignals().powersW(user)));
  }

  /** One drone for each combination of power, noise and band. */
  private static List<Integer> distinctDrones(Instance instance) {
    Downlink downlink = instance.downlink();

    Map<List<Number>, Integer> first = new HashMap<>();
    for (int drone = 0; drone < instance.drones().size(); drone++) {
      first.putIfAbsent(
          List.of(downlink.powerW(drone), downlink.noiseW(drone), downlink.network().bandOf(drone)),
          drone);
    }
    return List.copyOf(first.values());
  }

  /** Rounded up by more than the error of the fading integral and of a float. */
  private float efficiency(double gain) {
    double at = Math.max(0, (Math.log(gain + Double.MIN_NORMAL) - lowestLog) / LOG_STEP);
    int step = Math.min((int) at, efficiency.length - 2);
    return (float)
        (1.0001 * (efficiency[step] + (at - step) * (efficiency[step + 1] - efficiency[step])));
  }

  /** The nearest float that is no less. */
  public static float roundedUp(double value) {
    float nearest = (float) value;
    return nearest < value ? Math.nextUp(nearest) : nearest;
  }
}
