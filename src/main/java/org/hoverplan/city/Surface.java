package org.hoverplan.city;

/**
 * What an area of the ground is. A later one lies on top of an earlier one, as a pond in a park.
 */
public enum Surface {
  /** A park, a garden, a wood or a playing field. */
  PARK,
  /** A square, a promenade or a beach. */
  SQUARE,
  /** The sea, a lake, a river or a pond. */
  WATER,
  /** A pier or a quay, on which people can stand. */
  PIER,
  /** The deck of a bridge. */
  BRIDGE
}
