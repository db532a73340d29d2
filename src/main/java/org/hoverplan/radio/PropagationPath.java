package org.hoverplan.radio;

import java.util.List;
import org.hoverplan.city.Point3;

/**
 * One way by which a link's power arrives.
 *
 * @param points its course in the local frame, from the transmitter to the receiver. Scatter has no
 *     one course, and gives only its ends.
 * @param lossDb what the link would lose between isotropic antennas if this were its only path
 */
public record PropagationPath(Kind kind, List<Point3> points, double lossDb) {
  /** What happens on the way. */
  public enum Kind {
    /** The straight line. */
    DIRECT,
    /** Diffraction over roofs or the terrain. */
    OVER_ROOFS,
    /** Diffraction round a building's vertical edge. */
    ROUND_CORNER,
    /** A specular reflection from a wall. */
    REFLECTION,
    /** All that is scattered by rough walls, vehicles and other things that no map holds. */
    SCATTER
  }

  /** Copies the points. */
  public PropagationPath {
    points = List.copyOf(points);
  }
}
