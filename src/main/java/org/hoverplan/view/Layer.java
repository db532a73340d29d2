package org.hoverplan.view;

/** What colours the ground, for a receiver at the scenario's user height. */
public enum Layer {
  /** The bare ground. */
  NONE,
  /** How many drones are in line of sight. */
  LOS,
  /** The power received from the strongest drone, which is the one that serves. */
  POWER,
  /** The signal to interference and noise ratio of the serving drone. */
  SINR,
  /** Which drone would serve, or that the ground is in outage. */
  SERVER,
  /** Not on the ground but at a height: where a drone would see the chosen user. */
  SKY
}
