package org.hoverplan.simulation;

/** How a drone's move at a given velocity ended. After a cut it hovers until the next step. */
public enum Move {
  /** It flew for the whole step. */
  COMPLETED,

  /** It stopped where going on would have left the airspace. */
  CUT_BY_AIRSPACE,

  /** It stopped where going on would have brought it within {@code separation_m} of another. */
  CUT_BY_SEPARATION
}
