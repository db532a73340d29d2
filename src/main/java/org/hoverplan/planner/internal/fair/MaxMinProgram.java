package org.hoverplan.planner.internal.fair;

import java.util.Arrays;
import org.hoverplan.Progress;
import org.hoverplan.planner.internal.sqp.NonlinearProgram;
import org.hoverplan.planner.internal.sqp.Sqp;

/**
 * Problems (10) to (12): maximise a floor under every user's rate. The variables are a range of the
 * model's state, and last the floor.
 */
final class MaxMinProgram implements NonlinearProgram {
  private static final int ITERATIONS = 150;
  private static final double TOLERANCE = 1e-4;

  private final RateModel model;
  private final double[] state;
  private final int from;
  private final int floor;
  private final int budgets;

  /** Rates are taken in this unit, so that those of distant users are not lost in the tolerance. */
  private final double rateUnit;

  private MaxMinProgram(RateModel model, double[] state, int from, int to) {
    this.model = model;
    this.state = state;
    this.from = from;
    floor = to - from;
    budgets = from == 0 ? model.drones() : 0;
    rateUnit = Math.max(1e-12, Math.min(1, model.worstRate(state)));
  }

  /** Problem (11). Like the others, it returns a legal state that is no worse. */
  static double[] bestPowers(RateModel model, double[] state, Progress progress) {
    return new MaxMinProgram(model, state, 0, model.heightIndex(0)).solve(progress);
  }

  /** Problem (12). */
  static double[] bestHeights(RateModel model, double[] state, Progress progress) {
    return new MaxMinProgram(model, state, model.heightIndex(0), state.length).solve(progress);
  }

  /** Problem (10). */
  static double[] bestOfBoth(RateModel model, double[] state, Progress progress) {
    return new MaxMinProgram(model, state, 0, state.length).solve(progress);
  }

  private double[] solve(Progress progress) {
    double before = model.worstRate(state);
    double[] start = Arrays.copyOfRange(state, from, from + floor + 1);
    start[floor] = before / rateUnit;
    double tolerance = TOLERANCE * weight() * start[floor];
    double[] x = Sqp.maximise(this, start, ITERATIONS, tolerance, progress::stopRequested);
    double[] found = model.withinBudgets(stateOf(x));
    return model.worstRate(found) > before ? found : state;
  }

  /** Makes the users' multipliers about 1, and so the curvature near the solver's first guess. */
  private double weight() {
    return model.users();
  }

  @Override
  public double lower(int variable) {
    if (variable == floor) {
      return Double.NEGATIVE_INFINITY;
    }
    return isPower(variable) ? RateModel.LEAST_LOG_SHARE : 0;
  }

  @Override
  public double upper(int variable) {
    if (variable == floor) {
      return Double.POSITIVE_INFINITY;
    }
    return isPower(variable) ? 0 : 1;
  }

  @Override
  public double[] values(double[] x) {
    double[] at = stateOf(x);
    double[] rates = model.rates(at);
    double[] values = new double[1 + rates.length + budgets];
    values[0] = weight() * x[floor];
    for (int user = 0; user < rates.length; user++) {
      values[1 + user] = rates[user] / rateUnit - x[floor];
    }
    for (int drone = 0; drone < budgets; drone++) {
      values[1 + rates.length + drone] = -Math.log(model.usedPower(at, drone));
    }
    return values;
  }

  @Override
  public double[][] gradients(double[] x) {
    double[] at = stateOf(x);
    double[][] ofRates = model.rateGradients(at);
    double[][] gradients = new double[1 + ofRates.length + budgets][x.length];
    gradients[0][floor] = weight();
    for (int user = 0; user < ofRates.length; user++) {
      double[] ofRate = ofRates[user];
      Arrays.setAll(gradients[1 + user], i -> i == floor ? -1 : ofRate[from + i] / rateUnit);
    }
    for (int drone = 0; drone < budgets; drone++) {
      double used = model.usedPower(at, drone);
      for (int k = 0; k < model.subchannels(); k++) {
        int index = model.powerIndex(drone, k);
        gradients[1 + ofRates.length + drone][index] = -Math.exp(at[index]) / used;
      }
    }
    return gradients;
  }

  private boolean isPower(int variable) {
    return from + variable < model.heightIndex(0);
  }

  private double[] stateOf(double[] x) {
    double[] at = state.clone();
    System.arraycopy(x, 0, at, from, floor);
    return at;
  }
}
