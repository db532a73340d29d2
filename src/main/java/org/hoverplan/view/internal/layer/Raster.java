package org.hoverplan.view.internal.layer;

import java.util.OptionalDouble;
import org.hoverplan.city.Grid;
import org.hoverplan.report.internal.Colours;

/** A layer's colours by cell, as ARGB with alpha 0 or 255, and the key that explains them. */
public final class Raster {
  private final Grid grid;
  private final int[] argb;
  private final Colours.Key key;
  private final OptionalDouble heightM;

  Raster(Grid grid, int[] argb, Colours.Key key, OptionalDouble heightM) {
    this.grid = grid;
    this.argb = argb;
    this.key = key;
    this.heightM = heightM;
  }

  public Grid grid() {
    return grid;
  }

  public int argb(int cell) {
    return argb[cell];
  }

  public Colours.Key key() {
    return key;
  }

  /** The height that it floats at; empty if it lies on the ground. */
  public OptionalDouble heightM() {
    return heightM;
  }
}
