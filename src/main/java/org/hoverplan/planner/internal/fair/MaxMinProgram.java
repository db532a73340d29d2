package org.hoverplan.planner.internal.fair;

import java.util.Arrays;
import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.sqp.NonlinearProgram;
import org.hoverplan.planner.internal.sqp.Sqp;

/**
 * Problems (10) to (12): maximise a floor under every user's rate. The variables are a range of the
 * model's state, and last the floor. Rates enter by their logarithms, which leaves the optimum
 * where it is and puts users whose rates differ a thousandfold on one scale.
 */
final class MaxMinProgram implements NonlinearProgram {
  /** What the program may change. */
  enum Free {
    POWERS,
    HEIGHTS,
    BOTH
  }

  private static final int ITERATIONS = 2000;

  /** As a share of the worst rate. A looser one stops on the plateau around a saddle point. */
  private static final double TOLERANCE = 1e-6;

  /** Keeps the logarithm finite for a user whom nothing reaches. */
  private static final double LEAST_RATE = 1e-30;

  private final SmoothRates model;
  private final double[] state;
  private final double radiusM;
  private final int from;
  private final int floor;
  private final int budgets;

  /** No height moves further than the radius. The links are held as they are in the state. */
  MaxMinProgram(SmoothRates model, double[] state, Free free, double radiusM) {
    this.model = model.holdingLinksAt(state);
    this.state = state;
    this.radiusM = radiusM;
    from = free == Free.HEIGHTS ? model.heightIndex(0) : 0;
    floor = (free == Free.POWERS ? model.heightIndex(0) : state.length) - from;
    budgets = free == Free.HEIGHTS ? 0 : model.drones();
  }

  /** A legal state that is no worse while the links are held. The solve is counted in the task. */
  double[] solve(Task task) {
    double before = model.worstRate(state);
    double[] start = Arrays.copyOfRange(state, from, from + floor + 1);
    start[floor] = Math.log(before + LEAST_RATE);
    Sqp.Solution solution =
        Sqp.maximise(this, start, ITERATIONS, TOLERANCE, task.progress()::stopRequested);
    solution.status().countIn(task);
    double[] found = model.withinBudgets(stateOf(solution.x()));
    return model.worstRate(found) > before ? found : state;
  }

  @Override
  public double lower(int variable) {
    if (variable == floor) {
      return Double.NEGATIVE_INFINITY;
    }
    return isPower(variable)
        ? SmoothRates.LEAST_LOG_SHARE
        : Math.max(0, shifted(variable, -radiusM));
  }

  @Override
  public double upper(int variable) {
    if (variable == floor) {
      return Double.POSITIVE_INFINITY;
    }
    return isPower(variable) ? 0 : Math.min(1, shifted(variable, radiusM));
  }

  @Override
  public double[] values(double[] x) {
    double[] at = stateOf(x);
    double[] rates = model.rates(at);
    double[] values = new double[1 + rates.length + budgets];
    values[0] = x[floor];
    for (int user = 0; user < rates.length; user++) {
      values[1 + user] = Math.log(rates[user] + LEAST_RATE) - x[floor];
    }
    for (int drone = 0; drone < budgets; drone++) {
      values[1 + rates.length + drone] = -Math.log(model.usedPower(at, drone));
    }
    return values;
  }

  @Override
  public double[][] gradients(double[] x) {
    double[] at = stateOf(x);
    double[] rates = model.rates(at);
    double[][] ofRates = model.rateGradients(at);
    double[][] gradients = new double[1 + rates.length + budgets][x.length];
    gradients[0][floor] = 1;
    for (int user = 0; user < rates.length; user++) {
      double[] ofRate = ofRates[user];
      double rate = rates[user] + LEAST_RATE;
      Arrays.setAll(gradients[1 + user], i -> i == floor ? -1 : ofRate[from + i] / rate);
    }
    for (int drone = 0; drone < budgets; drone++) {
      double used = model.usedPower(at, drone);
      for (int k = 0; k < model.subchannels(); k++) {
        int index = model.powerIndex(drone, k);
        gradients[1 + rates.length + drone][index] = -Math.exp(at[index]) / used;
      }
    }
    return gradients;
  }

  private boolean isPower(int variable) {
    return from + variable < model.heightIndex(0);
  }

  /** A height variable's starting share, moved by these metres. */
  private double shifted(int variable, double metres) {
    double spanM = model.spanM(from + variable - model.heightIndex(0));
    return state[from + variable] + (spanM > 0 ? metres / spanM : 0);
  }

  private double[] stateOf(double[] x) {
    double[] at = state.clone();
    System.arraycopy(x, 0, at, from, floor);
    return at;
  }
}
