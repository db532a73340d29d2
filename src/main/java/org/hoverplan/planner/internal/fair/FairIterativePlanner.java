package org.hoverplan.planner.internal.fair;

/** Algorithm 2, the paper's own method. */
public final class FairIterativePlanner extends FairPlanner {
  public FairIterativePlanner() {
    super("fair-iterative", "Dohadwalla et al.: SQP on power and on height, in turn");
  }

  @Override
  double[] round(MaxMinSolver solver, double[] state) {
    return solver.bestHeights(solver.bestPowers(state));
  }
}
