package org.hoverplan.view;

/** What colours the ground, for a receiver at the scenario's user height. */
public enum Layer {
  NONE,
  /** How many drones are in line of sight. */
  LOS,
  /** The power received from the serving drone. */
  POWER,
  SINR,
  /** Which drone would serve. */
  SERVER,
  /** Not on the ground but at a height: where a drone would see the chosen user. */
  SKY
}
