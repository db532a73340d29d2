package org.hoverplan.network;

import org.hoverplan.Setting;

/** What keeps a drone from serving more people. */
public enum DroneLimit {
  /** Unserved people hear it, and its band has no room for them. */
  BAND,
  /** Unserved people hear it, and its backhaul or the fleet's gateway is full. */
  BACKHAUL,
  /** Everyone who hears it well enough is served. */
  REACH;

  /** The name in files. */
  @Override
  public String toString() {
    return Setting.nameOf(this);
  }
}
