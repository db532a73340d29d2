package org.hoverplan.planner.internal.fair;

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
  double[] round(MaxMinSolver solver, double[] state) {
    return solver.bestHeights(solver.bestPowers(state));
  }
}
