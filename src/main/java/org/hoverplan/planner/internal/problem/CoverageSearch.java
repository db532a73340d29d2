package org.hoverplan.planner.internal.problem;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hoverplan.Progress;
import org.hoverplan.network.Tower;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.GroundSignals;
import org.hoverplan.planner.internal.bound.LoadBound;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.evaluator.ProblemDefinition;
import org.hoverplan.problem.internal.evaluator.ServiceThreshold;

/** The search and the bound of the coverage problem. */
public final class CoverageSearch implements ProblemSearch {

  @Override
  public SurrogateObjective surrogate(Instance instance, EfficiencyTable efficiencies) {
    return new CoverageSurrogate(
        instance, efficiencies, ProblemDefinition.COVERAGE.threshold(instance.scenario()));
  }

  @Override
  public SearchBudget usualBudget(int drones, boolean severalSamples) {
    return new SearchBudget(2, 4000L * drones, 0.04 / drones);
  }

  /** Maximum coverage, in which a drone has room for everyone. The optimum is a whole count. */
  @Override
  public double upperBound(
      Instance instance, Candidates candidates, double objective, Progress progress) {
    int users = instance.users().size();
    ServiceThreshold threshold = ProblemDefinition.COVERAGE.threshold(instance.scenario());
    LoadBound.Load heads =
        new LoadBound.Load() {
          @Override
          public double capacity(Drone drone) {
            return users;
          }

          @Override
          public DoubleUnaryOperator bestQuality(int user) {
            double needed =
                leastCoveringGain(instance, threshold, user, candidates.weakestGain(user))
                    * (1 - 4 * Candidates.ROUNDING);
            return gain -> gain >= needed ? 1 : 0;
          }

          @Override
          public double capacity(Tower tower) {
            return users;
          }

          @Override
          public float towerQuality(int user, GroundSignals.TowerLink link) {
            return threshold.admitsSignal(
                    link.signalW(), 1.0001 * link.signalW() / link.backgroundW())
                ? 1
                : 0;
          }

          @Override
          public double weight(int user, float covered) {
            return 1;
          }

          @Override
          public double value(int user, float covered) {
            return covered;
          }
        };
    return Math.floor(
            new LoadBound(instance, candidates, heads).tightenedTowards(objective * users) + 1e-9)
        / users;
  }

  /** The least gain at which some drone covers the user, while the others have the given one. */
  public static double leastCoveringGain(
      Instance instance, ServiceThreshold threshold, int user, double othersGain) {
    Downlink downlink = instance.downlink();
    double[] stationsW = instance.groundSignals().powersW(user);
    double[] gains = new double[instance.drones().size()];
    Arrays.fill(gains, othersGain);
    double least = Double.POSITIVE_INFINITY;
    for (int drone = 0; drone < gains.length; drone++) {
      gains[drone] = 1;
      double forSinr = threshold.sinr() / downlink.sinr(drone, gains, stationsW);
      least = Math.min(least, Math.max(forSinr, threshold.receivedW() / downlink.powerW(drone)));
      gains[drone] = othersGain;
    }
    return least;
  }
}
