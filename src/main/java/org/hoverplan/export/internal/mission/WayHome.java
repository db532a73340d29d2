package org.hoverplan.export.internal.mission;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a failsafe's straight return to launch would meet.
 *
 * @param fromHover what blocks it from the hover, at either autopilot's default height, in words
 *     such as "the building w12"
 * @param fromRoute the same, from anywhere on the route
 * @param leastHeightM the least height of return above the pad, in whole metres, that is clear from
 *     everywhere on the route; empty if none is
 * @param underCeiling whether every climb to that height leaves the drone under {@code
 *     max_height_m}
 * @param highestM how far above the ground that return gets, since it is level while the ground may
 *     fall
 */
public record WayHome(
    Optional<String> fromHover,
    Optional<String> fromRoute,
    OptionalInt leastHeightM,
    boolean underCeiling,
    double highestM) {

  /**
   * A tethered drone has no straight way: a climb to the height of return may pull on its cable.
   */
  static WayHome downTheCable(double hoverHeightM) {
    Optional<String> cable = Optional.of("its cable");
    return new WayHome(cable, cable, OptionalInt.empty(), false, hoverHeightM);
  }

  /** The height of return to set; empty if the drone must follow its route home instead. */
  public OptionalInt safeHeightM() {
    return underCeiling ? leastHeightM : OptionalInt.empty();
  }
}
