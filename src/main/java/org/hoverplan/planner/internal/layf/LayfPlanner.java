package org.hoverplan.planner.internal.layf;

/** The paper's own planner. */
public final class LayfPlanner extends MatchingPlanner {
  public LayfPlanner() {
    super(DeferredAcceptance.Rule.ANY_DRONE);
  }

  @Override
  public String name() {
    return "layf";
  }

  @Override
  public String description() {
    return "El Hammouti et al.: matching, K-means and best-response heights";
  }
}
