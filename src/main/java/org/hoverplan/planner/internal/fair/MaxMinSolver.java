package org.hoverplan.planner.internal.fair;

import org.hoverplan.planner.Task;
import org.hoverplan.planner.internal.sqp.TrustRegion;

/**
 * Solves problems (10) to (12) on the true channel. Each method returns a legal state that is no
 * worse. On a map, where a change of height can clear or block a link, heights move in a {@link
 * TrustRegion}.
 */
record MaxMinSolver(SmoothRates model, Task task, boolean onMap) {
  private static final double FIRST_RADIUS_M = 100;

  /** Problem (11). */
  double[] bestPowers(double[] state) {
    return solve(state, MaxMinProgram.Free.POWERS, 0);
  }

  /** Problem (12). */
  double[] bestHeights(double[] state) {
    return climb(state, (from, radiusM) -> solve(from, MaxMinProgram.Free.HEIGHTS, radiusM));
  }

  /** Problem (10). */
  double[] bestOfBoth(double[] state) {
    return climb(onMap ? bestPowers(state) : state, this::jointStep);
  }

  /** Powers that were set for a link that has since cleared or been blocked are solved again. */
  private double[] jointStep(double[] from, double radiusM) {
    double[] moved = solve(from, MaxMinProgram.Free.BOTH, radiusM);
    double promised = model.holdingLinksAt(from).worstRate(moved);
    return model.worstRate(moved) < 0.999 * promised ? bestPowers(moved) : moved;
  }

  private double[] climb(double[] state, TrustRegion.Step<double[]> step) {
    return onMap
        ? TrustRegion.improve(state, model::worstRate, step, FIRST_RADIUS_M, task)
        : step.from(state, Double.POSITIVE_INFINITY);
  }

  private double[] solve(double[] state, MaxMinProgram.Free free, double radiusM) {
    return new MaxMinProgram(model, state, free, radiusM).solve(task);
  }
}
