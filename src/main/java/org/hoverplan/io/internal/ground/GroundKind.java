package org.hoverplan.io.internal.ground;

import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;

/** What a feature of the ground is, whatever its shape. */
public sealed interface GroundKind {
  /** Polygons, or the pieces of their outlines in any order, some of which may be missing. */
  record Patch(Surface surface) implements GroundKind {}

  /** The centre line of a street or a path. */
  record Way(Street.Kind kind, double widthM, boolean bridge) implements GroundKind {}

  /** The centre line of a river, which stands for its water where no banks are mapped. */
  record Waterway(double widthM) implements GroundKind {}

  /** A line with the sea on its right. */
  record Coastline() implements GroundKind {}
}
