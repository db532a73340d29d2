package org.hoverplan.planner.internal.layf;

/** The paper's own planner. */
public final class LayfPlanner extends MatchingPlanner {
  public LayfPlanner() {
    super(
        "layf",
        "El Hammouti et al.: matching, K-means and best-response heights",
        DeferredAcceptance.Rule.ANY_DRONE);
  }
}
