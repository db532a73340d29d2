package org.hoverplan.planner.internal.sqp;

/**
 * Maximise a smooth objective within bounds, while every constraint is at least 0. The variables
 * should be in units in which 1 is a fair step. The objective and constraints may have any scale.
 */
public interface NonlinearProgram {
  /** May be infinite. */
  double lower(int variable);

  double upper(int variable);

  /** The objective, and then each constraint. */
  double[] values(double[] x);

  /** The gradient of each of the {@link #values}. */
  double[][] gradients(double[] x);
}
