package org.hoverplan.planner.internal.problem;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hoverplan.Progress;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.planner.internal.bound.BestCaseEfficiency;
import org.hoverplan.planner.internal.bound.LoadBound;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;

/** The search and the bound of the sum-rate problem. */
final class SumRateSearch implements ProblemSearch {

  @Override
  public SurrogateObjective surrogate(Instance instance, EfficiencyTable efficiencies) {
    return new SumRateSurrogate(instance, efficiencies);
  }

  @Override
  public SearchBudget usualBudget(int drones, boolean severalSamples) {
    return new SearchBudget(4, 600L * drones, 0.04 / drones);
  }

  @Override
  public double upperBound(
      Instance instance, Candidates candidates, double objective, Progress progress) {
    double widestSubchannelHz =
        instance.drones().stream()
            .mapToDouble(d -> d.bandwidthHz() / d.quota())
            .max()
            .orElseThrow();
    IntFunction<DoubleUnaryOperator> bestCases = BestCaseEfficiency.usable(instance, candidates);
    LoadBound.Load quota =
        new LoadBound.Load() {
          @Override
          public double capacity(Drone drone) {
            return drone.quota();
          }

          @Override
          public DoubleUnaryOperator bestQuality(int user) {
            return bestCases.apply(user);
          }

          @Override
          public double weight(int user, float efficiency) {
            return 1;
          }

          @Override
          public double value(int user, float efficiency) {
            return widestSubchannelHz * efficiency;
          }
        };
    return new LoadBound(instance, candidates, quota).tightenedTowards(objective);
  }
}
