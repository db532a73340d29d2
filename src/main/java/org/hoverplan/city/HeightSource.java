package org.hoverplan.city;

/** Where a building's height came from. */
public enum HeightSource {
  /** A height field or tag. */
  STATED,
  /** The building's own 3D geometry. */
  GEOMETRY,
  /** A count of levels, times the level height. */
  LEVELS,
  /** Nothing was known, so it has the default height. */
  DEFAULT,
  /** An estimate from the heights of the map's other buildings. */
  ESTIMATED,
  /** A raster of heights, or of the surface. */
  RASTER;

  /** Whether the height was assumed or estimated, and not read from the map or a raster. */
  public boolean isGuess() {
    return this == LEVELS || this == DEFAULT || this == ESTIMATED;
  }
}
