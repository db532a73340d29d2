package org.hoverplan.study.internal;

import java.util.Locale;
import org.hoverplan.planner.Analysis;
import org.hoverplan.planner.Result;

/** The figures kept of each run, in the order of the columns of runs.csv. */
public enum Metric {
  OBJECTIVE,
  PREDICTED_OBJECTIVE,
  UPPER_BOUND,
  OBJECTIVE_P5,
  FLEET_SIZE,
  SERVED_USERS,
  SUM_RATE_BPS,
  MIN_RATE_BPS,
  JAIN_INDEX,
  LOS_SHARE,
  AIRSPACE_MOVES,
  MESSAGES,
  EXPECTED_OBJECTIVE,
  OTHER_CROWD_OBJECTIVE,
  ROUNDS,
  SOLVES,
  FAILED_SOLVES,
  EXHAUSTED_SOLVES,
  FINAL_SUM_RATE_BPS,
  SERVED_WITHOUT_DRONES,
  PEOPLE_GAINED,
  EXPECTED_PEOPLE_GAINED;

  /** Whether only a run with towers has it. */
  boolean needsTowers() {
    return compareTo(SERVED_WITHOUT_DRONES) >= 0;
  }

  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** NaN where the run has no such figure. */
  double of(Result result) {
    return switch (this) {
      case OBJECTIVE -> result.leadingObjective();
      case EXPECTED_OBJECTIVE -> result.expected().map(Analysis.Spread::mean).orElse(Double.NaN);
      case OTHER_CROWD_OBJECTIVE ->
          result
              .analysis()
              .freshCrowds()
              .filter(unused -> !result.instance().isCrowd())
              .map(Analysis.Spread::mean)
              .orElse(Double.NaN);
      case PREDICTED_OBJECTIVE -> result.predictedObjective();
      case UPPER_BOUND -> result.analysis().bound().map(Analysis.Bound::value).orElse(Double.NaN);
      case OBJECTIVE_P5 -> result.analysis().spread().map(Analysis.Spread::p5).orElse(Double.NaN);
      case FLEET_SIZE -> result.plan().positions().size();
      case SERVED_USERS -> result.evaluation().servedUsers();
      case SERVED_WITHOUT_DRONES -> servedWithoutDrones(result);
      case PEOPLE_GAINED -> result.evaluation().servedUsers() - servedWithoutDrones(result);
      case EXPECTED_PEOPLE_GAINED ->
          result
              .expected()
              .flatMap(unused -> result.analysis().headcount())
              .flatMap(Analysis.Headcount::gained)
              .map(Analysis.Spread::mean)
              .orElse(Double.NaN);
      case SUM_RATE_BPS -> result.evaluation().sumRateBps();
      case MIN_RATE_BPS -> result.evaluation().minRateBps();
      case JAIN_INDEX -> result.evaluation().jainIndex();
      case LOS_SHARE -> result.evaluation().losShare();
      case AIRSPACE_MOVES,
          MESSAGES,
          ROUNDS,
          SOLVES,
          FAILED_SOLVES,
          EXHAUSTED_SOLVES,
          FINAL_SUM_RATE_BPS ->
          result.counts().containsKey(column())
              ? result.counts().getOrDefault(column(), 0L)
              : Double.NaN;
    };
  }

  private static double servedWithoutDrones(Result result) {
    return result.servedWithoutDrones().stream().asDoubleStream().findAny().orElse(Double.NaN);
  }
}
