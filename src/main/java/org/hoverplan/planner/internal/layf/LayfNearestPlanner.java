package org.hoverplan.planner.internal.layf;

/** The paper's baseline, in which a user is served by its nearest drone or not at all. */
public final class LayfNearestPlanner extends MatchingPlanner {
  public LayfNearestPlanner() {
    super(DeferredAcceptance.Rule.NEAREST_DRONE);
  }

  @Override
  public String name() {
    return "layf-nearest";
  }

  @Override
  public String description() {
    return "layf, with each user asking only its nearest drone";
  }
}
