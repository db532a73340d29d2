package org.hoverplan.planner.internal.problem;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hoverplan.Progress;
import org.hoverplan.network.Tower;
import org.hoverplan.network.internal.EfficiencyTable;
import org.hoverplan.network.internal.GroundSignals;
import org.hoverplan.planner.internal.bound.BestCaseEfficiency;
import org.hoverplan.planner.internal.bound.LoadBound;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.User;
import org.hoverplan.problem.internal.evaluator.BackhaulLimits;

/** The search and the bound of the demand problem. */
final class DemandSearch implements ProblemSearch {

  @Override
  public SurrogateObjective surrogate(Instance instance, EfficiencyTable efficiencies) {
    return instance.towers().isEmpty()
        ? new DemandSurrogate(instance, efficiencies)
        : new TowerDemandSurrogate(instance, efficiencies);
  }

  @Override
  public SearchBudget usualBudget(int drones, boolean severalSamples) {
    return new SearchBudget(2, 4000L * drones, 0.04 / drones);
  }

  @Override
  public double upperBound(
      Instance instance, Candidates candidates, double objective, Progress progress) {
    double[] demandBps = instance.users().stream().mapToDouble(User::demandBps).toArray();
    IntFunction<DoubleUnaryOperator> bestCases = BestCaseEfficiency.usable(instance, candidates);
    LoadBound.Load bandwidth =
        new LoadBound.Load() {
          @Override
          public double capacity(Drone drone) {
            return drone.bandwidthHz();
          }

          @Override
          public DoubleUnaryOperator bestQuality(int user) {
            return bestCases.apply(user);
          }

          @Override
          public double capacity(Tower tower) {
            return tower.bandwidthHz();
          }

          @Override
          public float towerQuality(int user, GroundSignals.TowerLink link) {
            return BestCaseEfficiency.ofTower(instance, user, link.tower());
          }

          @Override
          public double weight(int user, float efficiency) {
            return demandBps[user] / efficiency;
          }

          @Override
          public double value(int user, float efficiency) {
            return demandBps[user];
          }
        };
    LoadBound bound = new LoadBound(instance, candidates, bandwidth);
    double underBackhaul = bound.ofTowersAlone() + new BackhaulLimits(instance).fleetBps();
    return Math.min(underBackhaul, bound.tightenedTowards(objective));
  }
}
