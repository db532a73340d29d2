package org.hoverplan.planner.internal.problem.demand;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hoverplan.Progress;
import org.hoverplan.Setting;
import org.hoverplan.planner.internal.bound.BestCaseEfficiency;
import org.hoverplan.planner.internal.bound.LoadBound;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.EfficiencyTable;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.planner.internal.search.SearchableProblem;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Evaluator;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.ObjectiveUnit;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.User;
import org.hoverplan.radio.RadioKeys;

/** Serve as much demand as the bandwidth allows. {@link DemandEvaluator} states it in full. */
public final class DemandProblem implements SearchableProblem {
  @Override
  public Problem problem() {
    return Problem.DEMAND;
  }

  @Override
  public String objectiveName() {
    return "Served demand";
  }

  @Override
  public String terms() {
    return "under bandwidth limits";
  }

  @Override
  public ObjectiveUnit unit() {
    return ObjectiveUnit.BIT_RATE;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        InstanceKeys.DEMAND,
        InstanceKeys.MAX_DEMAND,
        InstanceKeys.MIN_EFFICIENCY,
        RadioKeys.REUSE,
        InstanceKeys.STATION_DENSITY);
  }

  @Override
  public Evaluator evaluator(Instance instance) {
    return new DemandEvaluator(instance);
  }

  @Override
  public SurrogateObjective surrogate(Instance instance, EfficiencyTable efficiencies) {
    return new DemandSurrogate(instance, efficiencies);
  }

  @Override
  public SearchBudget usualBudget(int drones, boolean hedged) {
    return new SearchBudget(2, 4000L * drones, 0.04 / drones);
  }

  @Override
  public double fullScore(Instance instance) {
    return instance.users().stream().mapToDouble(User::demandBps).sum();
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
          public double weight(int user, float efficiency) {
            return demandBps[user] / efficiency;
          }

          @Override
          public double value(int user, float efficiency) {
            return demandBps[user];
          }
        };
    return new LoadBound(instance, candidates, bandwidth).tightenedTowards(objective);
  }
}
