package org.hoverplan.planner.internal.fair;

/** The paper's first baseline. A further round only restarts the solver where it stopped. */
public final class FairJointPlanner extends FairPlanner {
  public FairJointPlanner() {
    super("fair-joint", "Dohadwalla et al.: one SQP on power and height together");
  }

  @Override
  double[] round(MaxMinSolver solver, double[] state) {
    return solver.bestOfBoth(state);
  }
}
