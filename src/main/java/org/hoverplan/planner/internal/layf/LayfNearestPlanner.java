package org.hoverplan.planner.internal.layf;

/** The paper's baseline, in which a user is served by its nearest drone or not at all. */
public final class LayfNearestPlanner extends MatchingPlanner {
  public LayfNearestPlanner() {
    super(
        "layf-nearest",
        "layf, with each user asking only its nearest drone",
        DeferredAcceptance.Rule.NEAREST_DRONE);
  }
}
