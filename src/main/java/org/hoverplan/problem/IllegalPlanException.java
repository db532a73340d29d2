package org.hoverplan.problem;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Door;

/** A plan breaks a constraint of its problem. The message says which, and where. */
public final class IllegalPlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that can be shown as it is. */
  public IllegalPlanException(String message) {
    super(message);
  }

  /** Not offered: throws unless there is one position for each drone. */
  @Door
  public static void requireOneEach(List<Point3> positions, List<?> drones) {
    if (positions.size() != drones.size()) {
      throw new IllegalPlanException(
          "There are %d positions for %d drones.".formatted(positions.size(), drones.size()));
    }
  }
}
