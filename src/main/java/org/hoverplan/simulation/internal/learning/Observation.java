package org.hoverplan.simulation.internal.learning;

/** One part of what an agent observes. Each has a row for every drone, of values from -1 to 1. */
public enum Observation {
  /**
   * East, north and height within the airspace; the last step's velocity as an action; the share of
   * the people that it serves; whether its move was cut short; the share of the episode left.
   */
  DRONES,
  /**
   * The highest roof or the ground in each cell, relative to the drone, in units of the ceiling.
   */
  HEIGHTS,
  /** The people in each cell, as log(1 + count) / log(1 + all). */
  USERS,
  /** The same for those with no service. */
  UNSERVED,
  /** 1 where a cell's centre, at the drone's z, is outside the area or in a no-fly zone. */
  NO_FLY
}
