package org.hoverplan.problem;

import org.hoverplan.Setting;

/** What a planner sees of the channel. */
public enum Knowledge {
  /** True line of sight. */
  MAP,
  /** Only the elevation-angle S-curve. */
  STATISTICAL,
  /** Only an S-curve, but one that is fitted to the map first. */
  FITTED;

  /** The name in files and flags. */
  @Override
  public String toString() {
    return Setting.nameOf(this);
  }
}
