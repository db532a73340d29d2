package org.hoverplan.problem;

import org.hoverplan.Setting;

/** What a planner sees of the channel. */
public enum Knowledge {
  /** True line of sight. */
  MAP,
  /** Only the elevation-angle S-curve. */
  STATISTICAL;

  @Override
  public String toString() {
    return Setting.nameOf(this);
  }
}
