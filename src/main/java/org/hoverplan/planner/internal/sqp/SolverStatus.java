package org.hoverplan.planner.internal.sqp;

import org.hoverplan.planner.Result;
import org.hoverplan.planner.Task;

/** How a numerical solve ended. */
public enum SolverStatus {
  /** At a local optimum, to the tolerance. */
  CONVERGED,
  /** The budget of iterations or nodes ran out first. */
  EXHAUSTED,
  /** No step helped, or the constraints could not be met. */
  FAILED,
  /** The user asked to stop. */
  STOPPED;

  /** Adds one solve that ended in this way to the plan's counts. */
  public void countIn(Task task) {
    task.count(Result.SOLVES, 1);
    task.count(Result.EXHAUSTED_SOLVES, this == EXHAUSTED ? 1 : 0);
    task.count(Result.FAILED_SOLVES, this == FAILED ? 1 : 0);
  }
}
