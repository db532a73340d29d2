package org.hoverplan.city;

/** Where a building's height came from, in short. {@link HeightOrigin} tells more. */
public enum HeightSource {
  /** A height field or tag. */
  STATED,
  /** The building's own 3D geometry. */
  GEOMETRY,
  /** A count of levels, times the level height. */
  LEVELS,
  /** Nothing was known, so it has the default height or an estimate. */
  DEFAULT;

  /** Whether the map gave no height for the building. */
  public boolean isGuess() {
    return this == LEVELS || this == DEFAULT;
  }
}
