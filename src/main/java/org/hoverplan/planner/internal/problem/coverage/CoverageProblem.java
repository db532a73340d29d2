package org.hoverplan.planner.internal.problem.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.planner.internal.bound.LoadBound;
import org.hoverplan.planner.internal.search.Candidates;
import org.hoverplan.planner.internal.search.EfficiencyTable;
import org.hoverplan.planner.internal.search.SearchBudget;
import org.hoverplan.planner.internal.search.SearchableProblem;
import org.hoverplan.planner.internal.search.SurrogateObjective;
import org.hoverplan.problem.Downlink;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Evaluator;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.ObjectiveUnit;
import org.hoverplan.problem.Problem;
import org.hoverplan.problem.ServiceThreshold;
import org.hoverplan.radio.Decibels;
import org.hoverplan.radio.RadioKeys;

/** Cover as many people as possible. {@link CoverageEvaluator} states it in full. */
public final class CoverageProblem implements SearchableProblem {
  static final Setting<Double> MIN_SINR =
      Setting.number(
              "coverage.min_sinr_db", -50, 100, "coverage: the SINR at which a user is covered.")
          .withDefault("3");
  static final Setting<Double> MIN_POWER =
      Setting.number(
          "coverage.min_power_dbm",
          -200,
          50,
          "coverage: the received power that a user needs as well. Unset: any.");

  @Override
  public Problem problem() {
    return Problem.COVERAGE;
  }

  @Override
  public String objectiveName() {
    return "People covered";
  }

  @Override
  public String terms() {
    return "at a threshold of SINR and received power";
  }

  @Override
  public ObjectiveUnit unit() {
    return ObjectiveUnit.SHARE;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(MIN_SINR, MIN_POWER, RadioKeys.REUSE, InstanceKeys.STATION_DENSITY);
  }

  @Override
  public ServiceThreshold threshold(Scenario scenario) {
    return new ServiceThreshold(
        0,
        Decibels.toRatio(scenario.get(MIN_SINR)),
        scenario.find(MIN_POWER).map(Decibels::dbmToWatts).orElse(0.0));
  }

  @Override
  public Evaluator evaluator(Instance instance) {
    return new CoverageEvaluator(instance, threshold(instance.scenario()));
  }

  @Override
  public double fullScore(Instance instance) {
    return 1;
  }

  @Override
  public SurrogateObjective surrogate(Instance instance, EfficiencyTable efficiencies) {
    return new CoverageSurrogate(instance, efficiencies, threshold(instance.scenario()));
  }

  @Override
  public SearchBudget usualBudget(int drones, boolean hedged) {
    return new SearchBudget(2, 4000L * drones, 0.04 / drones);
  }

  /** Maximum coverage, in which a drone has room for everyone. The optimum is a whole count. */
  @Override
  public double upperBound(
      Instance instance, Candidates candidates, double objective, Progress progress) {
    int users = instance.users().size();
    ServiceThreshold threshold = threshold(instance.scenario());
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
  static double leastCoveringGain(
      Instance instance, ServiceThreshold threshold, int user, double othersGain) {
    Downlink downlink = instance.downlink();
    double[] stationsW = downlink.stationPowersW(instance.users().get(user).position());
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
