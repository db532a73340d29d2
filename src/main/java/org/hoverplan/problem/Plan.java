package org.hoverplan.problem;

import java.util.List;
import org.hoverplan.city.Point3;

/** Where each drone hovers, in the fleet's order, and whom it serves. */
public record Plan(List<Point3> positions, Association association) {
  public Plan {
    positions = List.copyOf(positions);
  }
}
