package org.hoverplan.planner;

import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.problem.Association;

/** A planner's answer: a position for each drone and, if it chose one, the association. */
public record Proposal(List<Point3> positions, Optional<Association> association) {
  public Proposal {
    positions = List.copyOf(positions);
  }

  /** Positions in the fleet's order, whose users the planner's association rule then chooses. */
  public static Proposal of(List<Point3> positions) {
    return new Proposal(positions, Optional.empty());
  }

  /**
   * Positions with their association. That is dropped if a position has to move, and for a crowd.
   */
  public static Proposal of(List<Point3> positions, Association association) {
    return new Proposal(positions, Optional.of(association));
  }
}
