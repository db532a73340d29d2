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

  public static Proposal of(List<Point3> positions) {
    return new Proposal(positions, Optional.empty());
  }

  public static Proposal of(List<Point3> positions, Association association) {
    return new Proposal(positions, Optional.of(association));
  }
}
