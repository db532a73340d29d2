package org.hoverplan.sight;

import java.util.OptionalInt;

/**
 * What a link runs into.
 *
 * @param building the building's number in the city, or empty for the terrain
 * @param fraction where the link enters it: 0 at the start and 1 at the far end
 */
public record Obstruction(OptionalInt building, double fraction) {
  /** Whether the link runs into the ground, and not into a building. */
  public boolean isTerrain() {
    return building.isEmpty();
  }
}
