package org.hoverplan.planner.internal.fair;

import org.hoverplan.Progress;

/** Algorithm 2, the paper's own method. */
public final class FairIterativePlanner extends FairPlanner {
  @Override
  public String name() {
    return "fair-iterative";
  }

  @Override
  public String description() {
    return "Dohadwalla et al.: SQP on power and on height, in turn";
  }

  @Override
  double[] round(RateModel model, double[] state, Progress progress) {
    double[] powered = MaxMinProgram.bestPowers(model, state, progress);
    return MaxMinProgram.bestHeights(model, powered, progress);
  }
}
