package org.hoverplan.city;

/**
 * Where a building's height came from, in full. Later releases may add constants, so a switch over
 * it needs a default. {@link HeightSource} is the coarser answer, and stays as it is.
 */
public enum HeightOrigin {
  /** A height field or tag. */
  STATED(HeightSource.STATED),
  /** The building's own 3D geometry. */
  GEOMETRY(HeightSource.GEOMETRY),
  /** A count of levels, times the level height. */
  LEVELS(HeightSource.LEVELS),
  /** Nothing was known, so it has the default height. */
  DEFAULT(HeightSource.DEFAULT),
  /** An estimate from the heights of the map's other buildings. */
  ESTIMATED(HeightSource.DEFAULT),
  /** A raster of heights, or of the surface. */
  RASTER(HeightSource.STATED);

  private final HeightSource source;

  HeightOrigin(HeightSource source) {
    this.source = source;
  }

  /** An estimate counts as {@code DEFAULT}, and a raster as {@code STATED}. */
  public HeightSource source() {
    return source;
  }

  /** Whether the height was assumed or estimated, and not read from the map or a raster. */
  public boolean isGuess() {
    return source.isGuess();
  }
}
